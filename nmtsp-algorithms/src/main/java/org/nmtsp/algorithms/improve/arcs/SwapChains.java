package org.nmtsp.algorithms.improve.arcs;

import com.google.common.primitives.Ints;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;

/**
 * Lin and Kernighan's search for a directed tour. Its step exchanges three arcs, which swaps two
 * neighbouring segments and reverses none. Steps are chained while the partial gain stays positive.
 *
 * <p>A chain is tried on a list of the tour's pieces, and only one that gains is written back.
 */
final class SwapChains {
  private static final int DEEPEST = 6;

  /** How many steps are followed up at the first depths. Below those it is one. */
  private static final int[] BREADTH = {5, 2};

  private static final int WORK_PER_STEP = 400;
  private static final int LONGEST_WALK = 6;

  private final CandidateArcs candidates;
  private final int n;
  private final int[] order;
  private final int[] position;
  private final int[] moved;

  /** The cost of the arc into each place. */
  private final long[] entering;

  private long cost;

  /** The places at which a chain may yet gain. */
  private final int[] waiting;

  private final boolean[] waits;
  private int waitingCount;
  private long work;

  /** The path's first place. A <i>rank</i> counts along the tour from there. */
  private int head;

  /** For each depth, the first and last rank of each of the path's 2 · depth + 1 pieces. */
  private final int[][] pieces = new int[DEEPEST + 2][4 * DEEPEST + 10];

  /** For each depth, the steps to follow up: the gain, and the two ranks that get new tails. */
  private final long[][] gains = new long[DEEPEST][BREADTH[0]];

  private final int[][] firsts = new int[DEEPEST][BREADTH[0]];
  private final int[][] seconds = new int[DEEPEST][BREADTH[0]];

  SwapChains(CandidateArcs candidates, int[] start) {
    this.candidates = candidates;
    n = start.length;
    order = start.clone();
    position = new int[n];
    moved = new int[n];
    entering = new long[n];
    waiting = new int[n];
    waits = new boolean[n];
    for (int i = 0; i < n; i++) {
      position[order[i]] = i;
      reenter(order[i], order[i == 0 ? n - 1 : i - 1]);
    }
  }

  int[] order() {
    return order.clone();
  }

  /** Goes to a local optimum, unless the budget ends. */
  void descend(Context context) {
    while (waitingCount > 0) {
      head = waiting[--waitingCount];
      waits[head] = false;
      pieces[0][0] = 0;
      pieces[0][1] = n - 1;
      extend(0, entering[head]);
      if (work > 1 << 16 && isLate(context)) {
        return;
      }
    }
  }

  private boolean isLate(Context context) {
    long done = work;
    work = 0;
    return context.budget().poll(done);
  }

  /** So many times: a double bridge and a descent, which stay unless the tour is then dearer. */
  void kick(int times, SplittableRandom random, Context context) {
    int[] keptOrder = new int[n];
    int[] keptPosition = new int[n];
    long[] keptEntering = new long[n];
    for (int i = 0; i < times && !isLate(context); i++) {
      long before = cost;
      System.arraycopy(order, 0, keptOrder, 0, n);
      System.arraycopy(position, 0, keptPosition, 0, n);
      System.arraycopy(entering, 0, keptEntering, 0, n);
      work += n / 2;
      doubleBridge(random);
      descend(context);
      if (cost > before) {
        cost = before;
        System.arraycopy(keptOrder, 0, order, 0, n);
        System.arraycopy(keptPosition, 0, position, 0, n);
        System.arraycopy(keptEntering, 0, entering, 0, n);
      }
    }
  }

  /** Cuts before four places that are near each other, and puts the pieces in reverse order. */
  private void doubleBridge(SplittableRandom random) {
    head = random.nextInt(n);
    int[] cuts = {0, 0, 0, 0, n};
    for (int i = 1, v = head; i < 4; ) {
      for (int hops = 1 + random.nextInt(LONGEST_WALK); hops > 0; hops--) {
        int[] near = random.nextBoolean() ? candidates.heads[v] : candidates.tails[v];
        v = near[random.nextInt(near.length)];
      }
      if (Ints.contains(cuts, rank(v))) {
        v = random.nextInt(n);
      } else {
        cuts[i++] = rank(v);
      }
    }
    Arrays.sort(cuts);
    for (int i = 0; i < 4; i++) {
      pieces[0][2 * i] = cuts[3 - i];
      pieces[0][2 * i + 1] = cuts[4 - i] - 1;
    }
    write(pieces[0], 4);
  }

  // These are short enough for the compiler to inline them without a profile.

  private int rank(int v) {
    return wrap(position[v] - position[head]);
  }

  private int at(int rank) {
    return order[wrap(rank + position[head] - n)];
  }

  private int wrap(int index) {
    return index + ((index >> 31) & n);
  }

  /** The index in a path of the piece that holds a rank. */
  private static int indexOf(int[] path, int rank) {
    int index = 0;
    while (((rank - path[index]) | (path[index + 1] - rank)) < 0) {
      index += 2;
    }
    return index;
  }

  /** The same, or -1 if the piece begins there: a chain keeps the arcs that it has added. */
  private static int pieceOf(int[] path, int rank) {
    int index = indexOf(path, rank);
    return rank == path[index] ? -1 : index;
  }

  /**
   * Tries the steps from the path's end: an arc to a place a, which closes a cycle, and one from
   * the place before a to a place b on that cycle. Tells whether the tour has become cheaper.
   *
   * @param gain what the path costs less than the tour
   */
  @CanIgnoreReturnValue
  private boolean extend(int depth, long gain) {
    work += WORK_PER_STEP;
    int[] path = pieces[depth];
    int end = at(path[4 * depth + 1]);
    int breadth = depth < BREADTH.length ? BREADTH[depth] : 1;
    int kept = 0;
    int[] heads = candidates.heads[end];
    for (int i = 0; i < heads.length; i++) {
      long first = gain - candidates.toHeads[end][i];
      int a = rank(heads[i]);
      int pieceOfA = first > 0 ? pieceOf(path, a) : -1;
      if (pieceOfA < 0) {
        continue;
      }
      int tail = at(a - 1);
      int[] onward = candidates.heads[tail];
      for (int j = 0; j < onward.length; j++) {
        long second = first + entering[heads[i]] - candidates.toHeads[tail][j];
        int b = rank(onward[j]);
        int pieceOfB = second > 0 ? pieceOf(path, b) : -1;
        if (pieceOfB > pieceOfA || (pieceOfB == pieceOfA && b > a)) {
          long open = second + entering[onward[j]];
          int last = at(b - 1);
          if (open > candidates.cheapest[last] && open > candidates.cost(last, head)) {
            write(step(depth, a, b), 2 * depth + 3);
            return true;
          }
          kept = keep(depth, kept, breadth, open, a, b);
        }
      }
    }
    for (int i = 0; i < kept && depth + 1 < DEEPEST; i++) {
      step(depth, firsts[depth][i], seconds[depth][i]);
      if (extend(depth + 1, gains[depth][i])) {
        return true;
      }
    }
    return false;
  }

  /** Sorts a step into the best ones of its depth, and gives their new number. */
  private int keep(int depth, int kept, int breadth, long gain, int a, int b) {
    for (int i = kept; i >= 0 && (i == kept || gain > gains[depth][i]); i--) {
      if (i < kept && i + 1 < breadth) {
        gains[depth][i + 1] = gains[depth][i];
        firsts[depth][i + 1] = firsts[depth][i];
        seconds[depth][i + 1] = seconds[depth][i];
      }
      if (i < breadth) {
        gains[depth][i] = gain;
        firsts[depth][i] = a;
        seconds[depth][i] = b;
      }
    }
    return Math.min(kept + 1, breadth);
  }

  /** Makes the next depth's path: all before a, then all from b, then from a to before b. */
  @CanIgnoreReturnValue
  private int[] step(int depth, int a, int b) {
    int[] path = pieces[depth];
    int[] next = pieces[depth + 1];
    int inA = indexOf(path, a) + 1;
    int inB = indexOf(path, b) + 1;
    int rest = 4 * depth + 2 - inB;
    System.arraycopy(path, 0, next, 0, inA);
    next[inA] = a - 1;
    next[inA + 1] = b;
    System.arraycopy(path, inB, next, inA + 2, rest);
    next[inA + 2 + rest] = a;
    System.arraycopy(path, inA, next, inA + 3 + rest, inB - inA);
    next[4 * depth + 5] = b - 1;
    return next;
  }

  /** Makes the tour these pieces. The longest stays where it is. */
  private void write(int[] path, int count) {
    int longest = 0;
    for (int p = 0, before = count - 1; p < count; before = p++) {
      reenter(at(path[2 * p]), at(path[2 * before + 1]));
      if (path[2 * p + 1] - path[2 * p] > path[2 * longest + 1] - path[2 * longest]) {
        longest = p;
      }
    }
    int length = 0;
    for (int i = 1; i < count; i++) {
      int p = (longest + i) % count;
      for (int rank = path[2 * p]; rank <= path[2 * p + 1]; rank++) {
        moved[length++] = at(rank);
      }
    }
    for (int i = 0, index = position[at(path[2 * longest + 1])]; i < length; i++) {
      index = index + 1 == n ? 0 : index + 1;
      order[index] = moved[i];
      position[moved[i]] = index;
    }
    work += 2L * length;
  }

  private void reenter(int v, int from) {
    long arc = candidates.cost(from, v);
    cost += arc - entering[v];
    entering[v] = arc;
    if (!waits[v]) {
      waits[v] = true;
      waiting[waitingCount++] = v;
    }
  }
}
