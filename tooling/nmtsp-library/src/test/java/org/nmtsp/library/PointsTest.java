package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.points.PointTrees;
import org.nmtsp.core.tree.Matchings;
import org.nmtsp.core.tree.SpanningTree;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.fixtures.Tries;

/** On small instances, points without a matrix give what their matrix does. */
class PointsTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  private static Source tsplib(String type, int n, int side, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String lines =
        IntStream.rangeClosed(1, n)
            .mapToObj(
                v ->
                    v
                        + " "
                        + random.nextInt(side)
                        + "."
                        + random.nextInt(6)
                        + " "
                        + random.nextInt(side)
                        + (type.endsWith("3D") ? " " + random.nextInt(side) : ""))
            .collect(Collectors.joining("\n"));
    return Sources.of(
        "t.tsp",
        new ByteArrayInputStream(
            ("TYPE: TSP\nDIMENSION: "
                    + n
                    + "\nEDGE_WEIGHT_TYPE: "
                    + type
                    + "\nNODE_COORD_SECTION\n"
                    + lines
                    + "\nEOF\n")
                .getBytes(StandardCharsets.UTF_8)));
  }

  private static void assertAlike(PointGraph points, long seed) {
    MatrixGraph matrix = MatrixGraph.of(points);
    Context context = Context.create();
    assertThat(PointTrees.of(points, context).weight(points))
        .isEqualTo(SpanningTree.of(matrix).edges().weight(matrix));
    long reach = 1 + points.maxWeight() * OneTree.precisionFor(points) / 10;
    long[] potentials = new SplittableRandom(seed).longs(points.size(), -reach, reach).toArray();
    assertThat(new OneTree(points, potentials, 0).value())
        .isEqualTo(new OneTree(matrix, potentials, 0).value());
    int[] all = IntStream.range(0, points.size()).toArray();
    MatchingOracle matcher =
        new Wiring(NMTSP.catalog(), Settings.defaults()).chosen(MatchingOracle.class);
    assertThat(Matchings.on(points, all, matcher, context).weight(points))
        .isEqualTo(Matchings.on(matrix, all, matcher, context).weight(matrix));
  }

  @Test
  void treesBoundsAndMatchingsAgreeWithAndWithoutExceptions() {
    for (int seed = 0; seed < Tries.of(200); seed++) {
      assertAlike(
          (PointGraph) NMTSP.generate("points", 4 + 2 * (seed % 60), seed % 4, seed).graph(), seed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 9",
    "EUC_3D, 999",
    "MAN_2D, 99",
    "MAX_3D, 99",
    "CEIL_2D, 99",
    "FLOOR_2D, 20",
    "ATT, 999",
    "GEO, 80",
    "GEOM, 80"
  })
  void soTheyDoForEachKindOfDistanceWhoseSlackHolds(String type, int side) {
    PointGraph points =
        ((PointGraph)
                NMTSP
                    .read(tsplib(type, PointGraph.MOST_FOR_A_MATRIX + 1, side, 1), Monitor.SILENT)
                    .graph())
            .induced(IntStream.range(0, 120).toArray());
    assertAlike(points, 1);
    assertThat(TriangleCensus.of(MatrixGraph.of(points.lifted()), Context.create()).p()).isZero();
    assertThat(Arrays.stream(points.nearest(7, 9)).mapToLong(v -> points.weight(7, v)).toArray())
        .isEqualTo(
            Arrays.stream(MatrixGraph.of(points).nearest(7, 9))
                .mapToLong(v -> points.weight(7, v))
                .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "auto, false, -1, -1",
    "auto, true, -1, -1",
    "auto, true, 5, -1",
    "auto, true, -1, 5",
    "auto, true, 9, 5",
    "walk, false, 3, -1"
  })
  void aLargeRunIsVerifiedAndAForgedBoundIsNot(String algorithm, boolean open, int start, int end) {
    Instance instance = NMTSP.generate("points", 20_001, 2, 1);
    Route route =
        new Route(
            open,
            IntStream.of(start).filter(v -> v >= 0).findAny(),
            IntStream.of(end).filter(v -> v >= 0).findAny());
    Result result =
        NMTSP.solve(
            instance,
            Settings.defaults()
                .withAlgorithm(algorithm)
                .withRoute(route)
                .with(Kind.IMPROVER, Settings.NONE),
            Context.create()
                .withBudget(
                    Budget.unlimited()
                        .withWork(algorithm.equals("walk") ? Long.MAX_VALUE : 200_000_000)));
    Claims claims = Claims.of(result);
    assertThat(NMTSP.verify(instance, route, claims))
        .returns(true, Verdict::valid)
        .returns(ImmutableList.of(), Verdict::unchecked);
    assertThat(result.gap().orElseThrow()).isLessThan(BigDecimal.ONE);
    assertThat(
            NMTSP
                .verify(
                    instance,
                    route,
                    new Claims(
                        claims.tour(),
                        claims.weight(),
                        Optional.of(result.lowerBound().add(BigDecimal.ONE)),
                        Optional.empty(),
                        false,
                        Optional.empty(),
                        claims.certificate()))
                .valid())
        .isFalse();
  }

  @Test
  void windowsImproveATourAlikeAtAnyThreadCount() {
    Graph points = ((PointGraph) NMTSP.generate("points", 500, 2, 1).graph()).withMatrixLimit(499);
    Settings path =
        Settings.defaults().withRoute(new Route(true, OptionalInt.of(3), OptionalInt.of(4)));
    List<Result> runs =
        Stream.of(1, 3)
            .map(threads -> NMTSP.solve(points, path, Context.create().withThreads(threads)))
            .toList();
    assertThat(runs.get(0).tour()).isEqualTo(runs.get(1).tour());
    assertThat(runs.get(0).gap().orElseThrow()).isLessThan(new BigDecimal("0.06"));
  }

  @Test
  void whatNeedsAMatrixIsRefusedByName() {
    assertThatThrownBy(
            () ->
                NMTSP.solve(
                    NMTSP.generate("points", 20_001, 0, 1),
                    Settings.defaults().withAlgorithm("alg2"),
                    Context.create()))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("'alg2'", "auto, walk, or metric");
  }
}
