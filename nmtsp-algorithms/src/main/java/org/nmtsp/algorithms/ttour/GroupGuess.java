package org.nmtsp.algorithms.ttour;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.chains.GuessBounds;

/** Guesses step 3: the group of each cluster in turn, and then of each end. */
final class GroupGuess implements Guess.Partial {
  private final TourGuesses space;
  private final ExtendedChains chains;
  private final int[] ofCluster;
  private final int[] ofEnd;

  private GroupGuess(TourGuesses space, ExtendedChains chains, int[] ofCluster, int[] ofEnd) {
    this.space = space;
    this.chains = chains;
    this.ofCluster = ofCluster;
    this.ofEnd = ofEnd;
  }

  static Guess after(TourGuesses space, ExtendedChains chains) {
    return new GroupGuess(space, chains, new int[0], new int[0]);
  }

  @Override
  public long lowerBound() {
    if (Arrays.stream(ofCluster).allMatch(group -> group == 0)) {
      // One group says no more than the slots did, and their bound is inherited.
      return 0;
    }
    GuessBounds bounds = space.bounds();
    long surplus = chains.surplus(space.split, bounds);
    if (ofEnd.length > 0) {
      for (Groups.Group group : groups().all()) {
        int[] members = group.members().toArray();
        surplus += group.ends().stream().mapToLong(end -> bounds.surplus(members, end)).sum();
      }
    }
    return bounds.forest(chains.bad(), surplus, this::mayJoin);
  }

  /** Whether two good vertices can still be neighbours in a tour. */
  private boolean mayJoin(int u, int v) {
    int first = Math.min(space.clusters.of(u), space.clusters.of(v));
    int last = Math.max(space.clusters.of(u), space.clusters.of(v));
    if (first >= ofCluster.length) {
      return true;
    }
    return ofCluster[first] != Groups.USED_UP
        && (last >= ofCluster.length || ofCluster[first] == ofCluster[last]);
  }

  @Override
  public List<Guess> refinements() {
    if (ofCluster.length < space.clusters.count()) {
      return placeCluster();
    }
    Groups groups = groups();
    int endsLeft = chains.ends().length() - ofEnd.length;
    if (groups.endsLacking() > endsLeft) {
      return List.of();
    }
    if (endsLeft > 0) {
      return placeEnd(groups);
    }
    return groups.connect(chains, space.split.size())
        ? List.of(space.decided(chains, groups))
        : List.of();
  }

  /** A cluster joins a group, begins the next one, or is used up if the slots have room for it. */
  private List<Guess> placeCluster() {
    int begun = Arrays.stream(ofCluster).max().orElse(Groups.USED_UP) + 1;
    int taken =
        IntStream.rangeClosed(0, ofCluster.length)
            .filter(c -> c == ofCluster.length || ofCluster[c] == Groups.USED_UP)
            .map(space.clusters::size)
            .sum();
    return IntStream.concat(
            IntStream.range(0, Math.min(begun + 1, chains.ends().length() / 2)),
            taken <= chains.slots().size() ? IntStream.of(Groups.USED_UP) : IntStream.empty())
        .<Guess>mapToObj(group -> new GroupGuess(space, chains, plus(ofCluster, group), ofEnd))
        .toList();
  }

  /** An end needs a vertex of its own. Two ends at one bad vertex take their groups in order. */
  private List<Guess> placeEnd(Groups groups) {
    int i = ofEnd.length;
    boolean twin = i > 0 && chains.ends().get(i) == chains.ends().get(i - 1);
    List<Groups.Group> all = groups.all();
    return IntStream.range(twin ? ofEnd[i - 1] : 0, all.size())
        .filter(group -> all.get(group).ends().length() < all.get(group).members().length())
        .<Guess>mapToObj(group -> new GroupGuess(space, chains, ofCluster, plus(ofEnd, group)))
        .toList();
  }

  private Groups groups() {
    return Groups.of(space.split, space.clusters, ofCluster, chains.ends().toArray(), ofEnd);
  }

  private static int[] plus(int[] values, int value) {
    return Ints.concat(values, new int[] {value});
  }
}
