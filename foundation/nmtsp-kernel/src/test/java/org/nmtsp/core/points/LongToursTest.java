package org.nmtsp.core.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.tree.DisjointSets;

/** The first tour and the first bound of points. */
class LongToursTest {
  private static PointGraph points(int n, IntFunction<double[]> place) {
    double[][] at = IntStream.range(0, n).mapToObj(place).toArray(double[][]::new);
    PointGraph.Norm norm = (x, y, z) -> (long) Math.ceil(Math.sqrt(x * x + y * y));
    Graph distances =
        new Graph() {
          @Override
          public int size() {
            return n;
          }

          @Override
          public long weight(int u, int v) {
            return norm.atLeast(at[u][0] - at[v][0], at[u][1] - at[v][1], 0);
          }
        };
    return PointGraph.of(new PointGraph.Space(distances, v -> at[v], norm, 0));
  }

  private static PointGraph scattered(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return points(
        4 + random.nextInt(80),
        v -> new double[] {random.nextInt(1 << 30), random.nextInt(1 << 24), 0});
  }

  @Property(seed = "1", tries = 100)
  void theNeighborsHoldTheNearestOfEachQuadrant(@ForAll long seed) {
    PointGraph graph = scattered(seed);
    int[][] neighbors = graph.neighbors(Context.create());
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < graph.size(); v++) {
        int from = u;
        int to = v;
        assertThat(
                u == v
                    || Arrays.stream(neighbors[u])
                        .filter(near -> quadrant(graph, from, near) == quadrant(graph, from, to))
                        .anyMatch(near -> graph.weight(from, near) <= graph.weight(from, to)))
            .isTrue();
      }
    }
  }

  private static int quadrant(PointGraph graph, int u, int v) {
    return (graph.coordinate(v, 0) > graph.coordinate(u, 0) ? 1 : 0)
        + (graph.coordinate(v, 1) > graph.coordinate(u, 1) ? 2 : 0);
  }

  @Test
  void theGreedyTourIsAboutAsLightAsTheOneFromAllPairs() {
    double sum = 0;
    for (int seed = 0; seed < 40; seed++) {
      PointGraph graph = scattered(seed);
      sum += (double) GreedyTour.of(graph, Context.create()).weight(graph) / greedy(graph);
    }
    assertThat(sum / 40).isBetween(0.95, 1.05);
  }

  private static long greedy(Graph graph) {
    int n = graph.size();
    List<Edge> pairs = new ArrayList<>();
    IntStream.range(0, n)
        .forEach(u -> IntStream.range(0, u).forEach(v -> pairs.add(new Edge(u, v))));
    pairs.sort(Comparator.comparingLong(pair -> graph.weight(pair.from(), pair.to())));
    DisjointSets paths = new DisjointSets(n);
    int[] degree = new int[n];
    long weight = 0;
    for (Edge pair : pairs) {
      if (degree[pair.from()] < 2 && degree[pair.to()] < 2 && paths.union(pair.from(), pair.to())) {
        degree[pair.from()]++;
        degree[pair.to()]++;
        weight += graph.weight(pair.from(), pair.to());
      }
    }
    int[] ends = IntStream.range(0, n).filter(v -> degree[v] < 2).toArray();
    return weight + graph.weight(ends[0], ends[1]);
  }

  private static long firstBound(PointGraph graph) {
    Ascent ascent = Ascent.onNearest(graph);
    ascent.step(Context.create());
    return ascent.best().orElseThrow().bound();
  }

  @Test
  void theBoundOfALineIsNearlyThereAndBack() {
    SplittableRandom random = new SplittableRandom(1);
    PointGraph line =
        points(1000, v -> new double[] {v == 1 ? 0 : v == 2 ? 1e6 : random.nextInt(1000000), 0, 0});
    assertThat(firstBound(line)).isBetween(1_950_000L, 2_000_000L);
  }

  @Test
  void theBoundOfTightClustersGoesAroundThem() {
    SplittableRandom random = new SplittableRandom(1);
    PointGraph corners =
        points(
            1000,
            v ->
                new double[] {
                  v % 2 * 1e7 + random.nextInt(1000), v / 2 % 2 * 1e7 + random.nextInt(1000), 0
                });
    assertThat(firstBound(corners)).isBetween(39_000_000L, 40_100_000L);
  }
}
