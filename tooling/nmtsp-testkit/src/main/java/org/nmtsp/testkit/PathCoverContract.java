package org.nmtsp.testkit;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.spi.PathCoverOracle;

/** A path cover joins each source to its target and visits each vertex once, within its ratio. */
public abstract class PathCoverContract extends Contract<PathCoverOracle> {
  protected PathCoverContract() {}

  @Override
  protected int largestSize() {
    return 14;
  }

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return TinyGraphs.metric(n, random);
  }

  @Override
  final Answer ask(PathCoverOracle oracle, Graph graph, SplittableRandom random, Context context) {
    int k = 1 + random.nextInt(Math.min(4, graph.size() / 2));
    int[] order = TinyGraphs.shuffled(graph.size(), random);
    int[] sources = Arrays.copyOf(order, k);
    int[] targets = Arrays.copyOfRange(order, k, 2 * k);
    int[][] paths = oracle.cover(graph, sources.clone(), targets.clone(), context);
    requirePaths(graph, sources, targets, paths);
    long weight = Arrays.stream(paths).mapToLong(graph::pathWeight).sum();
    return new Answer(
        Arrays.deepToString(paths),
        () -> requireRatio(oracle, weight, () -> BruteForce.pathCover(graph, sources, targets)));
  }
}
