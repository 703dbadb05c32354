package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.Nmtsp;

class DefinitionTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final Settings MINE =
      Settings.defaults().withAlgorithm("metric").with(Kind.METRIC_ORACLE, "mine");

  /** It claims far too much, at any size. */
  private static final class InOrder implements MetricTspOracle {
    @Override
    public Tour tour(Graph graph, Context context) {
      return Tour.identity(graph.size());
    }

    @Override
    public Optional<Ratio> ratio() {
      return Optional.of(Ratio.of(1.5));
    }

    @Override
    public boolean needsMatrix() {
      return false;
    }
  }

  @Test
  void aLambdaDecidesTheTourByItsOption() {
    Definition stride =
        Definition.of(
                MetricTspOracle.class,
                "mine",
                "Every so many",
                options ->
                    (graph, context) ->
                        Tour.of(
                            IntStream.range(0, 7)
                                .map(v -> v * Integer.parseInt(options.get("step")) % 7)
                                .toArray()))
            .withOption("step", int.class, "1", "");
    Nmtsp own = NMTSP.with(List.of(stride));
    Graph graph = NMTSP.generate("euclidean", 7, 0, 1).graph();
    assertThat(own.solve(graph, MINE.withOption("step", "3")).weight())
        .isEqualByComparingTo(graph.toUnits(Tour.of(0, 3, 6, 2, 5, 1, 4).weight(graph)));
    assertThatThrownBy(() -> own.solve(graph, MINE.withOption("step", "x")))
        .hasMessageContaining("whole number");
    assertThatThrownBy(() -> NMTSP.solve(graph, MINE))
        .hasMessageContaining("unknown metric-oracle 'mine'");
    assertThatThrownBy(() -> own.with(List.of(stride))).hasMessageContaining("duplicate");
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 20_001})
  void aFalseRatioIsRefutedWithAndWithoutAMatrix(int n) {
    Nmtsp own =
        NMTSP.with(
            List.of(Definition.of(MetricTspOracle.class, "mine", "", options -> new InOrder())));
    Result result =
        own.solve(NMTSP.generate("points", n, 0, 1).graph(), MINE.with(Kind.MATCHER, "greedy"));
    assertThat(result.guarantee()).isEmpty();
    assertThat(result.audit().refuted()).extracting(Audit.Finding::id).containsExactly("mine");
    assertThat(result.audit().unused()).extracting(Audit.Finding::id).containsExactly("greedy");
  }
}
