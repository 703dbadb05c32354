package org.nmtsp.exact.violating;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.testkit.BruteForce;

class MinimumViolatingSetTest {
  /** Weights from a random range, which makes anything from no triangle to most of them violate. */
  private static Graph random(long seed, int n, boolean wide) {
    SplittableRandom random = new SplittableRandom(seed);
    int least = random.nextInt(12);
    long[][] w = new long[n][n];
    for (long[] row : w) {
      Arrays.setAll(row, v -> random.nextLong(least, 25) << (wide ? 40 : 0));
    }
    return MatrixGraph.tabulate(n, 0, (u, v) -> w[Math.min(u, v)][Math.max(u, v)]);
  }

  private static int[] validSet(Graph graph, Measurement q) {
    ImmutableIntArray set = q.violatingSet().orElseThrow();
    assertThat(BruteForce.violatingTriangles(graph))
        .allMatch(t -> Arrays.stream(t).anyMatch(set::contains));
    assertThat(q.upper()).contains(BigDecimal.valueOf(set.length()));
    return set.toArray();
  }

  private static void assertExact(Graph graph, Measurement q) {
    assertThat(q.value())
        .contains(BigDecimal.valueOf(BruteForce.minimumViolatingSet(graph).length));
    validSet(graph, q);
  }

  @Property(tries = 300, seed = "1")
  void matchesBruteForce(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int n, @ForAll boolean wide) {
    Graph graph = random(seed, n, wide);
    assertExact(graph, new MinimumViolatingSet().measure(graph, Context.create()));
  }

  @Property(tries = 200, seed = "2")
  void aTinyPoolStillGivesTrueBounds(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 12) int n,
      @ForAll @IntRange(min = 1, max = 30) int capacity,
      @ForAll @IntRange(max = 100_000) int steps,
      @ForAll boolean wide) {
    Graph graph = random(seed, n, wide);
    Measurement q =
        MinimumViolatingSet.measure(
            graph,
            capacity,
            MinimumViolatingSet.effort(Budget.unlimited()).part(1, steps),
            Context.create());
    assertThat(BruteForce.minimumViolatingSet(graph).length)
        .isBetween(q.lower().intValueExact(), validSet(graph, q).length);
  }

  @Property(tries = 20, seed = "5")
  void hubsAreProvedMinimumFromASampleOfTheirTriangles(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int hubs) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] side = random.ints(60, 0, 2).toArray();
    // Only a hub has light edges, and any two of them make a violating triangle.
    Graph graph =
        MatrixGraph.tabulate(
            60, 0, (u, v) -> (u < hubs && side[v] == 1) || (v < hubs && side[u] == 1) ? 1 : 10);
    Measurement q =
        MinimumViolatingSet.measure(
            graph, 100, MinimumViolatingSet.effort(Budget.unlimited()), Context.create());
    assertThat(q.value()).contains(BigDecimal.valueOf(hubs));
    assertThat(validSet(graph, q)).containsExactly(IntStream.range(0, hubs).toArray());
  }

  @Property(tries = 50, seed = "3")
  void anExpiredBudgetStillGivesAValidSet(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int n, @ForAll boolean wide) {
    Graph graph = random(seed, n, wide);
    Measurement q =
        new MinimumViolatingSet()
            .measure(graph, Context.create().withBudget(Budget.of(Duration.ZERO)));
    assertThat(BruteForce.minimumViolatingSet(graph).length)
        .isBetween(q.lower().intValueExact(), validSet(graph, q).length);
  }

  @Property(tries = 10, seed = "6")
  void clustersNeverProveMoreThanTheMinimum(@ForAll long seed) {
    IntStream.Builder corners = IntStream.builder();
    int minimum = 0;
    for (int block = 0; block < 9; block++) {
      Graph graph = random(seed + block, 10, false);
      int offset = 10 * block;
      BruteForce.violatingTriangles(graph)
          .forEach(t -> Arrays.stream(t).forEach(v -> corners.add(offset + v)));
      minimum += BruteForce.minimumViolatingSet(graph).length;
    }
    assertThat(
            ClusterBound.of(
                Hypergraph.ofTriples(90, corners.build().toArray()),
                MinimumViolatingSet.effort(Budget.unlimited())))
        .isBetween(minimum / 2, minimum);
  }

  @Property(tries = 400, seed = "4")
  void branchingAloneFindsAndProvesTheMinimum(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 15) int n) {
    Graph graph = random(seed, n, false);
    List<int[]> triangles = BruteForce.violatingTriangles(graph);
    BitSet all = new BitSet();
    all.set(0, n);
    List<Integer> proved = new ArrayList<>();
    BitSet set =
        new BranchAndReduce(MinimumViolatingSet.effort(Budget.unlimited()))
            .minimise(
                Hypergraph.ofTriples(n, triangles.stream().flatMapToInt(Arrays::stream).toArray()),
                all,
                proved::add);
    assertExact(
        graph,
        Measurement.between(Collections.max(proved), set.cardinality())
            .withViolatingSet(set.stream().toArray()));
  }
}
