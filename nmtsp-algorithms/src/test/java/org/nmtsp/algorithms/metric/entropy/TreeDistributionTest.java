package org.nmtsp.algorithms.metric.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.lp.subtour.Share;
import org.nmtsp.lp.subtour.SubtourLp;

class TreeDistributionTest {
  private static final int DRAWS = 20_000;

  private static List<Set<Integer>> pairs(Edges edges) {
    return IntStream.range(0, edges.size())
        .mapToObj(e -> Set.of(edges.from(e), edges.to(e)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void drawsAreConnectedAndHaveTheMarginalsOfTheLp(int seed) {
    int n = 70;
    List<Share> shares =
        SubtourLp.solve(
                MatrixGraph.of(Family.EUCLIDEAN.generate(n, 0, seed).graph()),
                Tour.identity(n),
                Context.create())
            .orElseThrow();
    assertThat(shares).anyMatch(share -> share.x() < 0.9);
    TreeDistribution trees = TreeDistribution.fit(n, shares, Budget.unlimited());
    SplittableRandom random = new SplittableRandom(seed);
    Multiset<Set<Integer>> counts = HashMultiset.create();
    for (int i = 0; i < DRAWS; i++) {
      Edges tree = trees.sample(random);
      DisjointSets parts = new DisjointSets(n);
      assertThat(tree.size()).isEqualTo(n);
      assertThat(IntStream.range(0, n).filter(e -> parts.union(tree.from(e), tree.to(e))).count())
          .isEqualTo(n - 1);
      counts.addAll(pairs(tree));
    }
    for (Share share : shares) {
      assertThat((double) counts.count(Set.of(share.u(), share.v())) / DRAWS)
          .isCloseTo(share.x(), within(0.02));
    }
  }

  /** No distribution has more entropy than the uniform one, so its marginals must give it back. */
  @Test
  void marginalsOfUniformTreesGiveUniformTrees() {
    // A square with a diagonal has 8 trees: 4 hold the diagonal, and 5 hold any one side.
    List<Share> shares =
        List.of(
            new Share(0, 1, 0.625),
            new Share(1, 2, 0.625),
            new Share(2, 3, 0.625),
            new Share(0, 3, 0.625),
            new Share(0, 2, 0.5));
    WeightedTrees trees = WeightedTrees.fit(shares, v -> v, Budget.unlimited());
    SplittableRandom random = new SplittableRandom(1);
    Multiset<Set<Set<Integer>>> counts = HashMultiset.create();
    for (int i = 0; i < DRAWS; i++) {
      Edges tree = new Edges();
      trees.sample(random, tree);
      counts.add(Set.copyOf(pairs(tree)));
    }
    assertThat(counts.entrySet())
        .hasSize(8)
        .allSatisfy(
            entry -> assertThat((double) entry.getCount() / DRAWS).isCloseTo(0.125, within(0.008)));
  }
}
