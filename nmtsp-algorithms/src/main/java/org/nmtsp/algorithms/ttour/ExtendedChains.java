package org.nmtsp.algorithms.ttour;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.GuessBounds;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.DisjointSets;

/**
 * Step 2: bad chains, joined end to end wherever a single anchor lies between two. Every list is
 * sorted, so a guess has one spelling.
 *
 * @param ends the bad vertices beside pair anchors, once for each. There are none if the slots take
 *     all good vertices.
 */
record ExtendedChains(BadChains bad, List<Slot> slots, ImmutableIntArray ends) {
  /** The place of a single anchor, by the lower and the higher of its two bad neighbours. */
  record Slot(int low, int high) {}

  static ExtendedChains readOff(Tour tour, Split split) {
    BadChains chains = BadChains.of(tour, split);
    List<int[]> goodChains = BadChains.goodChains(tour, split);
    List<Slot> slots = new ArrayList<>();
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < chains.count(); i++) {
      int before = chains.last(i);
      int after = chains.first(i + 1);
      if (goodChains.get(i).length == 1) {
        slots.add(new Slot(Math.min(before, after), Math.max(before, after)));
      } else {
        ends.add(before).add(after);
      }
    }
    slots.sort(Comparator.comparingInt(Slot::low).thenComparingInt(Slot::high));
    return new ExtendedChains(
        chains.sorted(), slots, ImmutableIntArray.copyOf(ends.build().sorted()));
  }

  /** The vertices 0 to n - 1, with those of each extended chain in one set. */
  DisjointSets parts(int n) {
    DisjointSets parts = new DisjointSets(n);
    for (int i = 0; i < bad.count(); i++) {
      parts.union(bad.first(i), bad.last(i));
    }
    slots.forEach(slot -> parts.union(slot.low(), slot.high()));
    return parts;
  }

  /** What the slots cost beyond the cheapest limbs, at the least. */
  long surplus(Split split, GuessBounds bounds) {
    return slots.stream()
        .mapToLong(slot -> bounds.surplus(split.good(), slot.low(), slot.high()))
        .sum();
  }
}
