package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.reduce.Repairs;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.testkit.BruteForce;

class RoutesTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  /** A weight of -1 is a missing pair. */
  private static Instance instance(long[][] w) {
    WeightTable table = new WeightTable("t", w.length);
    for (int u = 0; u < w.length; u++) {
      for (int v = 0; v < w.length; v++) {
        if (w[u][v] < 0) {
          table.setMissing(u, v);
        } else {
          table.set(u, v, w[u][v], 0);
        }
      }
    }
    return Instance.of("t", table.build(Monitor.SILENT));
  }

  private static long[][] draw(SplittableRandom random) {
    int n = 1 + random.nextInt(7);
    boolean directed = random.nextBoolean();
    int missing = random.nextInt(3);
    int range = random.nextBoolean() ? 3 : 100;
    LongSupplier weight = () -> random.nextInt(5) < missing ? -1 : random.nextInt(range);
    long[][] w = new long[n][n];
    Graphs.forEachPair(
        n,
        (u, v) -> {
          w[u][v] = weight.getAsLong();
          w[v][u] = directed ? weight.getAsLong() : w[u][v];
        });
    return w;
  }

  @Property(seed = "1", tries = 1500)
  void everyShapeOnEveryKindOfTableMatchesBruteForceAndVerifies(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[][] w = draw(random);
    int n = w.length;
    Route shape = random.nextBoolean() ? Route.TOUR : Route.PATH;
    shape = random.nextBoolean() ? shape : shape.from(random.nextInt(n));
    Route route = random.nextInt(3) > 0 ? shape : shape.to(random.nextInt(n));
    Map<Tour, Long> answers = new HashMap<>();
    BruteForce.permutations(
        IntStream.range(0, n).toArray(),
        order -> {
          long[] legs =
              IntStream.range(0, route.open() ? n - 1 : n)
                  .mapToLong(i -> w[order[i]][order[(i + 1) % n]])
                  .toArray();
          if (LongStream.of(legs).allMatch(leg -> leg >= 0)
              && route.start().orElse(order[0]) == order[0]
              && route.end().orElse(order[n - 1]) == order[n - 1]) {
            answers.put(Tour.of(order), LongStream.of(legs).sum());
          }
        });
    Supplier<Result> solve =
        () ->
            NMTSP.solve(
                instance(w), Settings.defaults().withRoute(route), Context.create().withThreads(1));
    if (answers.isEmpty()) {
      assertThatThrownBy(solve::get)
          .isInstanceOf(NoTourException.class)
          .hasMessageStartingWith("there is no");
      return;
    }
    Result result = solve.get();
    assertThat(result.weight().longValueExact())
        .isEqualTo(answers.get(result.tour()))
        .isEqualTo(Collections.min(answers.values()));
    assertThat(result.provenOptimal()).isTrue();
    assertThat(NMTSP.verify(instance(w), route, Claims.of(result)))
        .returns(ImmutableList.of(), Verdict::faults)
        .returns(ImmutableList.of(), Verdict::unchecked);
  }

  @Property(seed = "2", tries = 300)
  void missingPairsGetTheirShortestPathsAndGivenOnesStay(@ForAll long seed) {
    long[][] w = draw(new SplittableRandom(seed));
    Graph filled = Repairs.withShortestPaths(instance(w), Monitor.SILENT).graph();
    long[][] shortest =
        Arrays.stream(w)
            .map(row -> Arrays.stream(row).map(x -> x < 0 ? 9999 : x).toArray())
            .toArray(long[][]::new);
    for (int via = 0; via < w.length; via++) {
      for (long[] row : shortest) {
        for (int v = 0; v < w.length; v++) {
          row[v] = Math.min(row[v], row[via] + shortest[via][v]);
        }
      }
    }
    Graphs.forEachPair(
        w.length,
        (v, u) ->
            assertThat(filled.isMissing(u, v) ? 9999 : filled.weight(u, v))
                .isEqualTo(w[u][v] < 0 ? shortest[u][v] : w[u][v]));
  }

  @ParameterizedTest
  @CsvSource({"MIN, 1", "MAX, 4", "MEAN, 2.5"})
  void symmetrizingUsesTheDirectionThatIsThere(Repairs.Symmetry rule, String expected) {
    Graph graph =
        Repairs.symmetrized(
                instance(new long[][] {{0, 1, -1}, {4, 0, -1}, {7, -1, 0}}), rule, Monitor.SILENT)
            .graph();
    assertThat(graph.toUnits(graph.weight(1, 0))).isEqualTo(expected);
    assertThat(graph.toUnits(graph.weight(0, 2))).isEqualTo("7");
    assertThat(graph.isMissing(2, 1)).isTrue();
  }

  @Test
  void directedDoublesAreRoundedOnlyInTheirLastPlaces() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] w =
        Stream.generate(() -> random.doubles(8).toArray()).limit(8).toArray(double[][]::new);
    Graph graph = Graphs.of(w);
    assertThat(NMTSP.solve(graph).weight())
        .isCloseTo(graph.toUnits(BruteForce.optimum(graph)), within(new BigDecimal("1e-12")));
  }

  @Test
  void thePapersAlgorithmsRefuseADirectedTable() {
    assertThatThrownBy(
            () ->
                NMTSP.solve(
                    Graphs.of(new int[][] {{0, 1}, {2, 0}}),
                    Settings.defaults().withAlgorithm("alg2")))
        .hasMessageContainingAll("1 to 2", "--symmetrize");
  }
}
