package org.nmtsp.algorithms.ttour;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.nmtsp.algorithms.search.Guess;

/**
 * Step 6: a vertex cannot both fill a slot and be an anchor, so the slots keep it.
 *
 * @param contested the vertices that the slots kept. If a tour has one of them as a pair anchor,
 *     its guess must be tried again with that vertex barred from the slots.
 * @param joins step 5 without them, if it is feasible
 */
record Conflicts(Set<Integer> contested, Optional<Joins> joins) {
  /** Step 5, with no anchor among the taken vertices. */
  interface Joiner {
    Optional<Joins> without(Set<Integer> taken);
  }

  /** What steps 4 to 7 made of one guess. */
  record Attempt(Set<Integer> contested, Optional<Guess.Candidate> built) {}

  static Conflicts resolve(Slots slots, Joiner joiner) {
    Set<Integer> contested = new HashSet<>();
    while (true) {
      Optional<Joins> joins = joiner.without(contested);
      List<Integer> more =
          joins.stream()
              .flatMapToInt(Joins::anchors)
              .filter(slots.vertices()::contains)
              .boxed()
              .toList();
      if (!contested.addAll(more)) {
        return new Conflicts(contested, joins);
      }
    }
  }

  Attempt attempt(Function<Joins, Guess.Candidate> finish) {
    return new Attempt(contested, joins.map(finish));
  }
}
