package org.nmtsp.algorithms.ttour;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.DisjointSets;

/**
 * Step 3: the clusters that good chains tie together, in the order of their first clusters.
 *
 * @param usedUp the vertices of the other clusters, which are all single anchors
 */
record Groups(List<Group> all, ImmutableIntArray usedUp) {
  /** In place of the group of a cluster that is used up. */
  static final int USED_UP = -1;

  /** Good vertices, and the ends whose anchors are among them. Both are sorted. */
  record Group(ImmutableIntArray members, ImmutableIntArray ends) {}

  /** The groups from the number of the group of each cluster, and of each of the ends. */
  static Groups of(Split split, Clusters clusters, int[] ofCluster, int[] ends, int[] ofEnd) {
    IntFunction<ImmutableIntArray> members =
        group ->
            ImmutableIntArray.copyOf(
                Arrays.stream(split.good()).filter(v -> ofCluster[clusters.of(v)] == group));
    return new Groups(
        IntStream.rangeClosed(0, Ints.max(ofCluster))
            .mapToObj(
                group ->
                    new Group(
                        members.apply(group),
                        ImmutableIntArray.copyOf(
                            IntStream.range(0, ofEnd.length)
                                .filter(i -> ofEnd[i] == group)
                                .map(i -> ends[i])
                                .sorted())))
            .toList(),
        members.apply(USED_UP));
  }

  static Groups readOff(Tour tour, Split split, Clusters clusters) {
    BadChains chains = BadChains.of(tour, split);
    List<int[]> goodChains = BadChains.goodChains(tour, split);
    int[] gaps =
        IntStream.range(0, chains.count()).filter(i -> goodChains.get(i).length > 1).toArray();
    DisjointSets tied = new DisjointSets(clusters.count());
    for (int[] chain : goodChains) {
      Arrays.stream(chain).forEach(v -> tied.union(clusters.of(chain[0]), clusters.of(v)));
    }
    int[] rootOfGap =
        Arrays.stream(gaps).map(i -> tied.find(clusters.of(goodChains.get(i)[0]))).toArray();
    // A set's root is its lowest element, and a cluster with no root among these is used up.
    int[] roots = Arrays.stream(rootOfGap).distinct().sorted().toArray();
    return of(
        split,
        clusters,
        IntStream.range(0, clusters.count()).map(c -> Ints.indexOf(roots, tied.find(c))).toArray(),
        Arrays.stream(gaps)
            .flatMap(i -> IntStream.of(chains.last(i), chains.first(i + 1)))
            .toArray(),
        IntStream.range(0, 2 * gaps.length)
            .map(i -> Ints.indexOf(roots, rootOfGap[i / 2]))
            .toArray());
  }

  /** How many more ends it takes to give each group an even number that is not 0. */
  int endsLacking() {
    return all.stream()
        .mapToInt(group -> group.ends().isEmpty() ? 2 : group.ends().length() % 2)
        .sum();
  }

  /** Whether groups and chains together are connected. */
  boolean connect(ExtendedChains chains, int n) {
    DisjointSets parts = chains.parts(n);
    all.forEach(group -> group.ends().forEach(end -> parts.union(group.ends().get(0), end)));
    return chains.ends().stream().map(parts::find).distinct().count() <= 1;
  }
}
