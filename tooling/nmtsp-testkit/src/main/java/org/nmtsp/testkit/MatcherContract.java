package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.spi.MatchingOracle;

/** A matcher returns a perfect matching of any even graph, within the ratio that it declares. */
public abstract class MatcherContract extends Contract<MatchingOracle> {
  protected MatcherContract() {}

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return TinyGraphs.arbitrary(n - n % 2, random);
  }

  @Override
  final Answer ask(MatchingOracle oracle, Graph graph, SplittableRandom random, Context context) {
    int[] mate = oracle.match(graph, context);
    int n = graph.size();
    assertTrue(
        mate.length == n
            && IntStream.range(0, n)
                .allMatch(v -> mate[v] >= 0 && mate[v] < n && mate[v] != v && mate[mate[v]] == v),
        Arrays.toString(mate) + " is no perfect matching");
    long weight = IntStream.range(0, n).mapToLong(v -> graph.weight(v, mate[v])).sum() / 2;
    return new Answer(
        Arrays.toString(mate),
        () -> requireRatio(oracle, weight, () -> BruteForce.matching(graph)));
  }
}
