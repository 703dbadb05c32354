package org.nmtsp.algorithms.improve;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * One child of edge assembly crossover at a time: a parent with one alternating cycle applied, and
 * its subtours joined again greedily. The work grows with the change and the small subtours, not
 * with n.
 */
final class Offspring {
  private final Candidates candidates;
  private final MatrixGraph graph;
  private final int n;
  private final int[] links;

  /** The vertices of the subtour being joined have the current stamp. */
  private final long[] stamps;

  private final int[] ring;
  private long stamp;
  private Member parent;

  /** Quadruples (a, b, c, d): the edges a-b and c-d gave way to a-c and b-d. */
  private int[] joins = new int[16];

  private int joinCount;

  /** The parent is cut after each of these positions. Piece i ends at cut i. */
  private int[] cuts = {};

  private int[] subtourOf = {};
  private int[] sizes = {};
  private int[] anyVertex = {};

  private long cheapest;
  private final int[] cheapestJoin = new int[4];

  Offspring(Candidates candidates, Member parent) {
    this.candidates = candidates;
    this.parent = parent;
    graph = MatrixGraph.of(candidates.graph);
    n = candidates.size();
    links = parent.links.clone();
    stamps = new long[n];
    ring = new int[n + 2];
  }

  void adopt(Member member) {
    parent = member;
    System.arraycopy(member.links, 0, links, 0, links.length);
  }

  /** Makes the child of a cycle, and gives what it weighs less than the parent. */
  long apply(int[] cycle) {
    long gain = 0;
    cuts = new int[cycle.length / 2];
    for (int i = 0; i < cycle.length; i += 2) {
      int u = cycle[i];
      int v = cycle[i + 1];
      int next = cycle[i + 2 == cycle.length ? 0 : i + 2];
      relink(u, v, cycle[(i == 0 ? cycle.length : i) - 1]);
      relink(v, u, next);
      cuts[i / 2] = parent.position[parent.links[2 * u + 1] == v ? u : v];
      gain += graph.weight(u, v) - graph.weight(v, next);
    }
    Arrays.sort(cuts);
    joinCount = 0;
    for (int left = findSubtours(); left > 1; left--) {
      gain -= joinSmallest();
    }
    return gain;
  }

  /** Reports each edge that the child lost (-1) or gained (+1) on its way. */
  void forEachChange(int[] cycle, EdgeCounts.Change change) {
    for (int i = 0; i < cycle.length; i++) {
      change.accept(cycle[i], cycle[i + 1 == cycle.length ? 0 : i + 1], i % 2 == 0 ? -1 : 1);
    }
    for (int i = 0; i < joinCount; i += 4) {
      change.accept(joins[i], joins[i + 1], -1);
      change.accept(joins[i + 2], joins[i + 3], -1);
      change.accept(joins[i], joins[i + 2], 1);
      change.accept(joins[i + 1], joins[i + 3], 1);
    }
  }

  Member toMember(long gain) {
    return Member.ofLinks(links, parent.weight - gain);
  }

  /** Goes back to the parent. */
  void revert(int[] cycle) {
    for (int v : cycle) {
      System.arraycopy(parent.links, 2 * v, links, 2 * v, 2);
    }
    for (int i = 0; i < joinCount; i++) {
      System.arraycopy(parent.links, 2 * joins[i], links, 2 * joins[i], 2);
    }
  }

  private void relink(int v, int from, int to) {
    links[links[2 * v] == from ? 2 * v : 2 * v + 1] = to;
  }

  private int onward(int v, int from) {
    return links[2 * v] + links[2 * v + 1] - from;
  }

  private int pieceOf(int v) {
    int found = Arrays.binarySearch(cuts, parent.position[v]);
    return found >= 0 ? found : (-found - 1) % cuts.length;
  }

  /** Follows the new edges from piece to piece. */
  private int findSubtours() {
    subtourOf = new int[cuts.length];
    sizes = new int[cuts.length];
    anyVertex = new int[cuts.length];
    Arrays.fill(subtourOf, -1);
    int count = 0;
    for (int start = 0; start < cuts.length; start++) {
      if (subtourOf[start] >= 0) {
        continue;
      }
      int entry = parent.order[cuts[start]];
      int from = links[2 * entry];
      anyVertex[count] = entry;
      for (int piece = start; subtourOf[piece] < 0; piece = pieceOf(entry)) {
        int before = cuts[(piece == 0 ? cuts.length : piece) - 1];
        int first = parent.order[before + 1 == n ? 0 : before + 1];
        int last = parent.order[cuts[piece]];
        subtourOf[piece] = count;
        sizes[count] += Math.floorMod(cuts[piece] - before, n);
        int exit = first + last - entry;
        entry =
            onward(
                exit, first == last ? from : parent.links[exit == last ? 2 * exit : 2 * exit + 1]);
        from = exit;
      }
      count++;
    }
    return count;
  }

  /**
   * Joins the smallest subtour to another by the cheapest exchange of two edges, and gives its
   * cost.
   */
  private long joinSmallest() {
    int smallest = -1;
    for (int s = 0; s < sizes.length; s++) {
      if (sizes[s] > 0 && (smallest < 0 || sizes[s] < sizes[smallest])) {
        smallest = s;
      }
    }
    int size = sizes[smallest];
    stamp++;
    ring[1] = anyVertex[smallest];
    ring[0] = links[2 * ring[1]];
    for (int i = 1; i <= size; i++) {
      stamps[ring[i]] = stamp;
      ring[i + 1] = onward(ring[i], ring[i - 1]);
    }
    cheapest = Long.MAX_VALUE;
    for (int i = 1; i <= size; i++) {
      for (int c : candidates.near[ring[i]]) {
        if (stamps[c] != stamp) {
          tryJoins(i, c);
        }
      }
    }
    if (cheapest == Long.MAX_VALUE) {
      IntStream.range(0, n).filter(c -> stamps[c] != stamp).forEach(c -> tryJoins(1, c));
    }
    int other = subtourOf[pieceOf(cheapestJoin[2])];
    for (int piece = 0; piece < cuts.length; piece++) {
      subtourOf[piece] = subtourOf[piece] == smallest ? other : subtourOf[piece];
    }
    sizes[other] += size;
    sizes[smallest] = 0;
    joins = Ints.ensureCapacity(joins, joinCount + 4, joins.length);
    for (int i = 0; i < 4; i++) {
      relink(cheapestJoin[i], cheapestJoin[i ^ 1], cheapestJoin[i ^ 2]);
      joins[joinCount++] = cheapestJoin[i];
    }
    return cheapest;
  }

  private void tryJoins(int index, int c) {
    int a = ring[index];
    for (int side = -1; side <= 1; side += 2) {
      int b = ring[index + side];
      long half = graph.weight(a, c) - graph.weight(a, b);
      for (int slot = 2 * c; slot < 2 * c + 2; slot++) {
        int d = links[slot];
        long cost = half + graph.weight(b, d) - graph.weight(c, d);
        if (cost < cheapest) {
          cheapest = cost;
          cheapestJoin[0] = a;
          cheapestJoin[1] = b;
          cheapestJoin[2] = c;
          cheapestJoin[3] = d;
        }
      }
    }
  }
}
