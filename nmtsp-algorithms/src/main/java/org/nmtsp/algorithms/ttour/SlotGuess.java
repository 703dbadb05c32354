package org.nmtsp.algorithms.ttour;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.core.tree.DisjointSets;

/** Guesses step 2: the lowest open end of a bad chain stays an end, or shares a slot. */
final class SlotGuess implements Guess.Partial {
  private final TourGuesses space;
  private final ExtendedChains known;
  private final List<Integer> open;

  private SlotGuess(TourGuesses space, ExtendedChains known, List<Integer> open) {
    this.space = space;
    this.known = known;
    this.open = open;
  }

  static Guess after(TourGuesses space, BadChains chains) {
    return new SlotGuess(
        space,
        new ExtendedChains(chains, List.of(), ImmutableIntArray.of()),
        Arrays.stream(chains.ends()).sorted().boxed().toList());
  }

  @Override
  public long lowerBound() {
    return space.bounds().forest(known.bad(), known.surplus(space.split, space.bounds()));
  }

  @Override
  public List<Guess> refinements() {
    if (open.isEmpty()) {
      return List.of(GroupGuess.after(space, known));
    }
    int end = open.get(0);
    List<Guess> guesses = new ArrayList<>();
    // Each gap between chains takes a good vertex, and one between two ends takes a second.
    if (known.ends().length() < 2 * (space.split.good().length - known.bad().count())) {
      ImmutableIntArray ends = ImmutableIntArray.builder().addAll(known.ends()).add(end).build();
      guesses.add(
          new SlotGuess(
              space,
              new ExtendedChains(known.bad(), known.slots(), ends),
              open.subList(1, open.size())));
    }
    DisjointSets parts = known.parts(space.split.size());
    open.stream()
        .skip(1)
        .distinct()
        .filter(other -> inOrder(end, other))
        .filter(other -> parts.find(end) != parts.find(other) || completesTheTour())
        .forEach(other -> guesses.add(withSlot(end, other)));
    return guesses;
  }

  /** The two ends of a chain of one vertex are alike, so its slots come first, in rising order. */
  private boolean inOrder(int end, int other) {
    return !known.ends().contains(end)
        && known.slots().stream().noneMatch(slot -> slot.low() == end && slot.high() > other);
  }

  /** Whether one more slot leaves no good vertex and no end. */
  private boolean completesTheTour() {
    return known.slots().size() + 1 == space.split.good().length;
  }

  private Guess withSlot(int end, int other) {
    List<ExtendedChains.Slot> slots = new ArrayList<>(known.slots());
    slots.add(new ExtendedChains.Slot(end, other));
    List<Integer> rest = new ArrayList<>(open.subList(1, open.size()));
    rest.remove(rest.indexOf(other));
    return new SlotGuess(space, new ExtendedChains(known.bad(), slots, known.ends()), rest);
  }
}
