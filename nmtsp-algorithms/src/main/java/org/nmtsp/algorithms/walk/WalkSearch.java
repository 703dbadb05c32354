package org.nmtsp.algorithms.walk;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.OutOfTimeException;

/**
 * Steps 2 and 4: A* for a lightest walk that uses no tracked vertex twice, until one uses none
 * twice.
 */
final class WalkSearch {
  private static final int NONE = -1;

  /** A proper walk or its reverse does not begin at the first bad vertex's nearest good one. */
  private static final int START = 1;

  private static final int BYTES_PER_LABEL = 160;
  private static final int WORK_PER_MOVE = 100;

  /** A search first allows one part in so many above the weight that the last one found. */
  private static final int FIRST_SLACK = 2000;

  /** The needs of all clusters are the digits of one number. */
  private record State(int visited, long needs, int place) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State state
          && visited == state.visited
          && needs == state.needs
          && place == state.place;
    }

    /** The generated hash would put most states into a few buckets. */
    @Override
    public int hashCode() {
      return Long.hashCode(
          ((needs * 64 + place) * 0x9E3779B97F4A7C15L + visited) * 0x9E3779B97F4A7C15L);
    }
  }

  /**
   * A walk: its last move, which used a good vertex or none, and the tracked vertices that it has
   * used.
   */
  static final class Label {
    final @Nullable Label before;
    final int used;
    final long weight;
    private final State state;
    private final BitSet tracked;
    private final long estimate;

    private Label(
        @Nullable Label before, int used, long weight, State state, BitSet tracked, long estimate) {
      this.before = before;
      this.used = used;
      this.weight = weight;
      this.state = state;
      this.tracked = tracked;
      this.estimate = estimate;
    }

    int place() {
      return state.place();
    }
  }

  /** The labels expanded and skipped, over all searches. */
  long expanded;

  long skipped;

  private final Moves moves;
  private final Estimates estimates;
  private final double unthinned;
  private final Context context;
  private final long[] unit;
  private final List<Integer> trackedVertices = new ArrayList<>();
  private final int[] trackedAs;
  private final Queue<Label> open =
      new PriorityQueue<>(
          Comparator.<Label>comparingLong(label -> label.estimate)
              .thenComparingInt(label -> -Integer.bitCount(label.state.visited()))
              .thenComparingLong(label -> -label.weight));
  private final Map<State, List<long[]>> seen = new HashMap<>();
  private final Map<State, Thinning> spans = new HashMap<>();
  private long held;
  private long ceiling;

  /** Step 5 begins after so many labels of a state. */
  WalkSearch(Moves moves, double unthinned, Context context) {
    this.moves = moves;
    this.unthinned = unthinned;
    this.context = context;
    estimates = new Estimates(moves, context);
    trackedAs = new int[moves.graph.size()];
    Arrays.fill(trackedAs, NONE);
    unit = new long[moves.m + 1];
    unit[0] = 1;
    for (int c = 0; c < moves.m; c++) {
      unit[c + 1] =
          Math.multiplyExact(
              unit[c], 1L + (moves.isSmall(c) ? moves.clusters.members[c].length : 1));
    }
  }

  /** The last label of a lightest proper walk. */
  Label lightestProperWalk() {
    long least = estimates.of(1, (1 << moves.m) - 1, START);
    long slack = 1 + least / FIRST_SLACK;
    while (true) {
      Label walk = search(LongMath.saturatedAdd(least, slack));
      if (walk == null) {
        slack = LongMath.saturatedMultiply(slack, 2);
        continue;
      }
      least = walk.weight;
      int before = trackedVertices.size();
      Set<Integer> used = new HashSet<>();
      for (Label at = walk; at != null; at = at.before) {
        if (at.used != NONE && !used.add(at.used)) {
          track(at.used);
        }
      }
      if (trackedVertices.size() == before) {
        return walk;
      }
    }
  }

  /** From now on, no walk uses this good vertex twice. */
  void track(int v) {
    if (trackedAs[v] == NONE) {
      trackedAs[v] = trackedVertices.size();
      trackedVertices.add(v);
    }
  }

  /** A lightest walk, unless it weighs more than so much. Most labels do, and are never stored. */
  private @Nullable Label search(long most) {
    ceiling = most;
    open.clear();
    seen.clear();
    spans.clear();
    held = 0;
    open.add(new Label(null, NONE, 0, new State(1, unit[moves.m] - 1, START), new BitSet(), 0));
    for (Label label = open.poll(); label != null; label = open.poll()) {
      if (label.before != null && label.place() / 2 == 0) {
        return label;
      }
      if (isNeedless(label)) {
        skipped++;
        continue;
      }
      expanded++;

      expand(label);
      context.budget().spend(moves.q);
      if (context.budget().poll((long) WORK_PER_MOVE * moves.q * moves.m)) {
        throw new OutOfTimeException("the search for a walk");
      }
      if (held > Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_LABEL) {
        throw new LimitException(
            "walk has filled the heap with "
                + held
                + " labels; allow more with JAVA_OPTS=-Xmx, or use --algorithm t-tour");
      }
    }
    return null;
  }

  /** Whether its state has expanded a subset of its tracked vertices, or sets that span them. */
  private boolean isNeedless(Label label) {
    List<long[]> earlier = seen.computeIfAbsent(label.state, state -> new ArrayList<>(2));
    long[] own = label.tracked.toLongArray();
    for (long[] other : earlier) {
      if (isSubset(other, own)) {
        return true;
      }
    }
    if (earlier.size() >= unthinned
        && !spans
            .computeIfAbsent(label.state, state -> new Thinning(moves.q))
            .add(label.tracked.stream().map(trackedVertices::get).toArray())) {
      return true;
    }
    earlier.add(own);
    return false;
  }

  private static boolean isSubset(long[] part, long[] whole) {
    for (int i = 0; i < part.length; i++) {
      if (i >= whole.length || (part[i] & ~whole[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  private long need(long needs, int cluster) {
    return needs % unit[cluster + 1] / unit[cluster];
  }

  private void expand(Label label) {
    State state = label.state;
    int a = state.place() / 2;
    int cluster = state.place() - moves.inside(0);
    for (int c = 0; c < moves.m; c++) {
      long entered = state.needs() - need(state.needs(), c) * unit[c];
      if (cluster < 0) {
        through(label, moves.limbs[c][a], NONE, c, entered);
      } else if (c != cluster) {
        push(
            label,
            NONE,
            moves.bridge(cluster, c),
            new State(state.visited(), entered, moves.inside(c)));
      }
    }
    boolean last = state.visited() == (1 << moves.q) - 1;
    for (int b = 0; b < moves.q; b++) {
      if (last ? b > 0 : (state.visited() & (1 << b)) != 0) {
        continue;
      }
      if (cluster >= 0) {
        through(label, moves.limbs[cluster][b], b, cluster, state.needs());
        continue;
      }
      push(
          label,
          NONE,
          moves.edge(a, b),
          new State(state.visited() | (1 << b), state.needs(), moves.arriving(b, NONE)));
      for (int c = 0; c < moves.m; c++) {
        through(
            label,
            moves.slots[c][a][b],
            b,
            c,
            state.needs() - (moves.isSmall(c) && need(state.needs(), c) > 0 ? unit[c] : 0));
      }
    }
  }

  /**
   * Moves by one of some vertices to the bad vertex b, or without one into their cluster. Past the
   * lightest that is not tracked and leaves every way open, none can do better.
   */
  private void through(Label label, int[] vertices, int b, int cluster, long needs) {
    int place = label.place();
    boolean fromBad = place < moves.inside(0);
    for (int v : vertices) {
      if ((fromBad && !moves.mayLeave(place, v))
          || (trackedAs[v] != NONE && label.tracked.get(trackedAs[v]))) {
        continue;
      }
      push(
          label,
          v,
          (fromBad ? moves.limb(place / 2, v) : 0) + (b == NONE ? 0 : moves.limb(b, v)),
          b == NONE
              ? new State(label.state.visited(), needs, moves.inside(cluster))
              : new State(label.state.visited() | (1 << b), needs, moves.arriving(b, v)));
      if (trackedAs[v] == NONE && (b == NONE || v != moves.nearest[b])) {
        return;
      }
    }
  }

  private void push(Label from, int used, long cost, State state) {
    int needy = 0;
    for (int c = 0; c < moves.m; c++) {
      needy |= need(state.needs(), c) > 0 ? 1 << c : 0;
    }
    long rest =
        state.place() / 2 > 0
            ? estimates.of(state.visited(), needy, state.place())
            : needy == 0 ? 0 : Estimates.NEVER;
    if (rest < Estimates.NEVER && from.weight + cost + rest <= ceiling) {
      BitSet tracked = from.tracked;
      if (used != NONE && trackedAs[used] != NONE) {
        tracked = (BitSet) tracked.clone();
        tracked.set(trackedAs[used]);
      }
      open.add(
          new Label(from, used, from.weight + cost, state, tracked, from.weight + cost + rest));
      held++;
    }
  }
}
