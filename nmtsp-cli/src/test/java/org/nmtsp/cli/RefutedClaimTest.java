package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.text.ResultText;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.fixtures.Liars;

class RefutedClaimTest {
  private static final Nmtsp NMTSP =
      Nmtsp.create(
          List.of(
              Liars.Metric.class, Liars.Exact.class, Liars.Matcher.class, Liars.Algorithm.class));

  @ParameterizedTest
  @CsvSource({
    "metric,METRIC_ORACLE,0",
    "alg1,METRIC_ORACLE,3",
    "metric,MATCHER,0",
    "exact,EXACT_ORACLE,3",
    "liar,ALGORITHM,3"
  })
  void theTextNamesWhoWasRefuted(String algorithm, Kind kind, int badVertices) {
    Graph graph =
        (badVertices == 0 ? Family.EUCLIDEAN : Family.CAMPUS).generate(40, badVertices, 1).graph();
    Result result =
        NMTSP.solve(graph, Settings.defaults().withAlgorithm(algorithm).with(kind, "liar"));
    assertThat(ResultText.of(Instance.of("x", graph), result)).contains(kind + " 'liar'");
  }
}
