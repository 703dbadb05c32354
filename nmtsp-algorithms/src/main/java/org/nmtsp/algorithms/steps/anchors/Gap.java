package org.nmtsp.algorithms.steps.anchors;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.chains.BadChains;

/**
 * What ALG.4 guesses of the good chain between two bad chains: the trees of its one or two anchors,
 * and the other trees that it has to connect.
 *
 * @param from the bad vertex before it
 * @param to the bad vertex after it
 * @param single whether it is one vertex; its two trees are then the same
 * @param via the other trees
 */
public record Gap(
    int from,
    int to,
    boolean single,
    int firstTree,
    int lastTree,
    ImmutableSortedSet<Integer> via) {
  /**
   * An anchor whose tree is known but whose vertex is not. A single anchor has two bad neighbours.
   */
  public record Anchor(int tree, ImmutableIntArray neighbors) {}

  /** The gap after bad chain i, with no other trees to connect yet. */
  static Gap after(BadChains chains, int i, boolean single, int firstTree, int lastTree) {
    return new Gap(
        chains.last(i), chains.first(i + 1), single, firstTree, lastTree, ImmutableSortedSet.of());
  }

  public List<Anchor> anchors() {
    return single
        ? List.of(new Anchor(firstTree, ImmutableIntArray.of(from, to)))
        : List.of(
            new Anchor(firstTree, ImmutableIntArray.of(from)),
            new Anchor(lastTree, ImmutableIntArray.of(to)));
  }

  Gap alsoVia(int tree) {
    return new Gap(
        from,
        to,
        single,
        firstTree,
        lastTree,
        ImmutableSortedSet.<Integer>naturalOrder().addAll(via).add(tree).build());
  }

  /**
   * The number of vertices in each tree that are no anchor. It is negative where a guess is
   * infeasible.
   */
  static int[] room(Forest forest, List<Gap> gaps) {
    int[] room =
        IntStream.range(0, forest.trees()).map(tree -> forest.members(tree).length).toArray();
    for (Gap gap : gaps) {
      room[gap.firstTree]--;
      room[gap.lastTree] -= gap.single ? 0 : 1;
    }
    return room;
  }

  /**
   * The trees of the paper's Ṽa that no gap connects yet: with an internal vertex, and no pair
   * anchor.
   */
  static int[] unreached(Forest forest, List<Gap> gaps) {
    int[] room = room(forest, gaps);
    for (Gap gap : gaps) {
      if (!gap.single) {
        room[gap.firstTree] = 0;
        room[gap.lastTree] = 0;
        gap.via.forEach(tree -> room[tree] = 0);
      }
    }
    return IntStream.range(0, room.length).filter(tree -> room[tree] > 0).toArray();
  }
}
