package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.tsplib.TourFile;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.fixtures.KnownAnswers;
import org.nmtsp.fixtures.Tries;

@org.junit.jupiter.api.condition.EnabledIf("org.nmtsp.fixtures.KnownAnswers#present")
class PublishedInstancesTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  static Stream<KnownAnswers> scanned() throws IOException {
    return Stream.concat(KnownAnswers.in("tsplib"), KnownAnswers.in("planted"))
        .filter(row -> row.number("p").isPresent() && isTried(row));
  }

  /** The quick tries leave out the large instances, whose scans are cubic. */
  private static boolean isTried(KnownAnswers row) {
    return Tries.full() || row.number("n").orElseThrow().intValue() <= 600;
  }

  static Stream<KnownAnswers> withTours() throws IOException {
    return KnownAnswers.in("tsplib").filter(row -> Files.exists(tourOf(row)));
  }

  static Stream<KnownAnswers> solved() throws IOException {
    return KnownAnswers.in("tsplib")
        .filter(
            row ->
                row.toString().endsWith(".tsp")
                    && row.number("optimum").isPresent()
                    && row.number("n").orElseThrow().intValue() <= 1100
                    && isTried(row));
  }

  @ParameterizedTest
  @MethodSource("solved")
  void boundLiesAtMostThreePercentBelowThePublishedOptimum(KnownAnswers row) throws IOException {
    long optimum = row.number("optimum").orElseThrow().longValueExact();
    assertThat(OneTree.heldKarp(graph(row), Context.create()).bound())
        .isBetween(optimum * 97 / 100, optimum);
  }

  private static Path tourOf(KnownAnswers row) {
    return row.file().resolveSibling(row.toString().replaceFirst("\\..*", ".opt.tour"));
  }

  private static Graph graph(KnownAnswers row) {
    return NMTSP.read(row.file()).graph();
  }

  @ParameterizedTest
  @MethodSource("scanned")
  void trianglesAndBadVerticesMatch(KnownAnswers row) throws IOException {
    TriangleCensus census = TriangleCensus.of(graph(row), Context.create());
    assertThat(row.number("violating_triangles"))
        .contains(BigDecimal.valueOf(census.violatingTriangles()));
    assertThat(row.number("p")).contains(BigDecimal.valueOf(census.p()));
    if (row.number("sigma").isPresent()) {
      assertThat(row.number("sigma"))
          .contains(BigDecimal.valueOf(Excess.of(graph(row), Context.create()).sum()));
    }
  }

  static Stream<KnownAnswers> withQ() throws IOException {
    return scanned().filter(row -> row.number("q").isPresent());
  }

  @ParameterizedTest
  @MethodSource("withQ")
  void minimumViolatingSetsMatch(KnownAnswers row) throws IOException {
    Graph graph = graph(row);
    Measurement q =
        new Wiring(NMTSP.catalog(), Settings.defaults())
            .named(Parameter.class, "q")
            .measure(graph, Context.create());
    assertThat(q.value()).isEqualTo(row.number("q"));
    ImmutableIntArray set = q.violatingSet().orElseThrow();
    Graph rest =
        MatrixGraph.of(graph)
            .induced(IntStream.range(0, graph.size()).filter(v -> !set.contains(v)).toArray());
    assertThat(row.number("q")).contains(BigDecimal.valueOf(graph.size() - rest.size()));
    assertThat(TriangleCensus.of(rest, Context.create()).violatingTriangles()).isZero();
  }

  @ParameterizedTest
  @MethodSource("withTours")
  void optimalToursWeighThePublishedOptimum(KnownAnswers row) throws IOException {
    Graph graph = graph(row);
    assertThat(row.number("optimum"))
        .contains(
            graph.toUnits(TourFile.read(Sources.of(tourOf(row)), graph.size()).weight(graph)));
  }
}
