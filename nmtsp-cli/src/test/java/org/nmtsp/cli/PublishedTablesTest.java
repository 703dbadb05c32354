package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.fixtures.KnownAnswers;

/** Tables as people saved them. */
@org.junit.jupiter.api.condition.EnabledIf("org.nmtsp.fixtures.KnownAnswers#present")
class PublishedTablesTest {
  static Stream<KnownAnswers> tables() throws IOException {
    return KnownAnswers.in("tables");
  }

  private static Map<String, String> hints(KnownAnswers row) {
    List<String> words =
        Splitter.on(' ').omitEmptyStrings().splitToList(row.cells().getOrDefault("flags", ""));
    return IntStream.range(0, words.size() / 2)
        .boxed()
        .collect(Collectors.toMap(i -> words.get(2 * i).substring(2), i -> words.get(2 * i + 1)));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void sizeTrianglesAndOptimumMatchUnderTheFlags(KnownAnswers row) {
    Graph graph =
        Nmtsp.create()
            .read(Sources.withHints(Sources.of(row.file()), hints(row)), Monitor.SILENT)
            .graph();
    assertThat(row.number("n")).contains(BigDecimal.valueOf(graph.size()));
    if (row.number("p").isPresent()) {
      TriangleCensus census = TriangleCensus.of(graph, Context.create());
      assertThat(row.number("violating_triangles"))
          .contains(BigDecimal.valueOf(census.violatingTriangles()));
      assertThat(row.number("p")).contains(BigDecimal.valueOf(census.p()));
    }
    List<Object> command = new ArrayList<>(List.of("solve", row.file(), "--json"));
    hints(row).forEach((name, value) -> command.addAll(List.of("--" + name, value)));
    BigDecimal weight = Cli.run(command.toArray()).json().get("weight").decimalValue();
    row.number("optimum").ifPresent(optimum -> assertThat(weight).isEqualByComparingTo(optimum));
  }

  static Stream<KnownAnswers> flagged() throws IOException {
    return tables().filter(row -> !hints(row).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("flagged")
  void withoutFlagsThereIsATourOrAChoiceToMake(KnownAnswers row) {
    Cli run = Cli.run("solve", row.file(), "--json");
    if (hints(row).containsKey("weight")) {
      run.assertFails(2, "--weight", hints(row).get("weight"));
    } else {
      assertThat(row.number("n")).contains(BigDecimal.valueOf(run.json().get("tour").size()));
    }
  }
}
