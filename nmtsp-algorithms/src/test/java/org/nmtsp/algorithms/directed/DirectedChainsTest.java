package org.nmtsp.algorithms.directed;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.algorithms.paper.chains.ShortList;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;

class DirectedChainsTest {
  /** The best tour over the list, if an exact oracle gets these weights between the nodes. */
  private static long best(Split split, Function<int[][], Graph> nodesGraph) {
    return new ShortList(split.graph, split.bad, true, Runs.oneThread())
        .guesses().stream()
            .mapToLong(
                chains -> {
                  int[][] nodes =
                      Stream.concat(
                              chains.stream(),
                              Arrays.stream(split.good).mapToObj(v -> new int[] {v}))
                          .toArray(int[][]::new);
                  return Tour.of(
                          Arrays.stream(BruteForce.optimalTour(nodesGraph.apply(nodes)).toArray())
                              .flatMap(x -> Arrays.stream(nodes[x]))
                              .toArray())
                      .weight(split.graph);
                })
            .min()
            .orElseThrow();
  }

  @Test
  void theOracleGetsAMetricThatPaysForTheTourWhichTheFalseVariantsDoNot() {
    Set<String> caught = new HashSet<>();
    for (int seed = 0; seed < Tries.of(300); seed++) {
      Context context = Runs.oneThread();
      Split split = Split.byTriangles(Runs.NMTSP.generate("one-way", 6, 4, seed).graph(), context);
      Graph graph = split.graph;
      assertThat(
              best(
                  split,
                  nodes -> {
                    int chains = nodes.length - split.good.length;
                    MatrixGraph contracted = DirectedChains.contracted(split, nodes, chains);
                    Graph joined =
                        MatrixGraph.tabulate(
                            nodes.length,
                            0,
                            (x, y) ->
                                graph.pathWeight(nodes[x])
                                    + graph.weight(nodes[x][nodes[x].length - 1], nodes[y][0]));
                    long written =
                        graph.pathWeight(Ints.concat(Ints.concat(nodes), nodes[0]))
                            - graph.pathWeight(nodes[0]);
                    assertThat(TriangleCensus.of(contracted, context).p()).isZero();
                    assertThat(Tour.identity(nodes.length).weight(contracted))
                        .isGreaterThanOrEqualTo(written);
                    if (TriangleCensus.of(joined, context).p() > 0) {
                      caught.add("arcs between chains");
                    }
                    if (Tour.identity(nodes.length).weight(contracted)
                            - Arrays.stream(nodes).mapToLong(graph::pathWeight).sum()
                        < written) {
                      caught.add("chains that weigh nothing");
                    }
                    return contracted;
                  }))
          .isEqualTo(BruteForce.optimum(graph));
    }
    assertThat(caught).hasSize(2);
  }

  @Test
  void weightsThatLeaveTheExactOracleNoRoomGiveATourWithoutARatio() {
    int n = 6;
    long unit = MatrixGraph.weightLimit(n) / 4;
    Graph ring = MatrixGraph.tabulate(n, 0, (u, v) -> (u + 1) % n == v ? unit : 2 * unit);
    DirectedTspOracle exact =
        new Wiring(Runs.NMTSP.catalog(), Settings.defaults())
            .named(DirectedTspOracle.class, "exact");

    assertThat(exact.tour(ring, Runs.oneThread()).weight(ring)).isEqualTo(n * unit);
    assertThat(exact.ratio(ring, Runs.oneThread())).isEmpty();
  }
}
