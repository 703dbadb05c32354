package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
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
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.network.ShortestPaths;
import org.nmtsp.core.repair.Repairs;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.testkit.BruteForce;

class RoutesTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  private static Instance instance(long[][] w) {
    return new TinyProblem(w, 0, Route.TOUR).instance();
  }

  private static long[][] draw(SplittableRandom random, int largest, int mostFifthsMissing) {
    int n = 1 + random.nextInt(largest);
    boolean directed = random.nextBoolean();
    int missing = random.nextInt(mostFifthsMissing + 1);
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
    long[][] w = draw(random, 7, 2);
    TinyProblem problem = TinyProblem.anyShape(w, 0, random);
    Route route = problem.route();
    OptionalLong optimum = problem.optimum();
    Supplier<Result> solve =
        () ->
            NMTSP.solve(
                instance(w), Settings.defaults().withRoute(route), Context.create().withThreads(1));
    if (optimum.isEmpty()) {
      assertThatThrownBy(solve::get)
          .isInstanceOf(NoTourException.class)
          .hasMessageStartingWith("there is no");
      return;
    }
    Result result = solve.get();
    assertThat(result.weight().longValueExact())
        .isEqualTo(problem.weight(result.tour().toArray()).orElseThrow())
        .isEqualTo(optimum.orElseThrow());
    assertThat(result.provenOptimal()).isTrue();
    assertThat(NMTSP.verify(instance(w), route, Claims.of(result)))
        .returns(ImmutableList.of(), Verdict::faults)
        .returns(ImmutableList.of(), Verdict::unchecked);
  }

  @Property(seed = "2", tries = 300)
  void missingPairsGetTheirShortestPathsAndGivenOnesStay(@ForAll long seed) {
    long[][] w = draw(new SplittableRandom(seed), 40, 4);
    Graph filled = ShortestPaths.fill(instance(w), Context.create()).graph();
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
  void theVertexThatClosesAPathIsInNoParameter() {
    Result path =
        NMTSP.solve(
            Family.EUCLIDEAN.generate(12, 0, 1).graph(),
            Settings.defaults().withAlgorithm("alg4").withRoute(Route.PATH));
    assertThat(path.construction().facts()).isEmpty();
    assertThat(path.construction().explanation()).contains("one more vertex");
  }

  @Test
  void endsCanBeGivenInEitherOrder() {
    assertThat(Route.PATH.to(2).from(1)).isEqualTo(Route.PATH.from(1).to(2));
    assertThat(Route.PATH.to(2).from(2)).isEqualTo(Route.PATH.from(2).to(2));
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
