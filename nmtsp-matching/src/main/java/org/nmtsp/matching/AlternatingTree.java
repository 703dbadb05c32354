package org.nmtsp.matching;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One stage of Edmonds' algorithm: grows a tree of tight edges from an exposed vertex until it
 * meets another. Each step costs O(n). A single tree mostly stays small, and its potentials share
 * one parity, so the slack between two outer nodes is even.
 */
final class AlternatingTree {
  // A label is also the sign of its node's dual change.
  private static final int OUTER = 1;
  private static final int FREE = 0;
  private static final int INNER = -1;
  private static final long NEVER = Long.MAX_VALUE;

  private final Blossoms blossoms;
  private final int size;
  private final int[] label;

  /** The edge from a node to its parent. */
  private final int[] upFrom;

  private final int[] upTo;

  /** For a vertex that is not outer, the outer vertex of least slack. */
  private final int[] reachFrom;

  private final long[] reachSlack;

  /**
   * For an outer node, its edge of least slack to the nodes that were outer when it was scanned.
   */
  private final int[] bridgeFrom;

  private final int[] bridgeTo;
  private final long[] bridgeSlack;

  AlternatingTree(Blossoms blossoms) {
    this.blossoms = blossoms;
    size = blossoms.size();
    int nodes = blossoms.nodeLimit();
    label = new int[nodes];
    upFrom = new int[nodes];
    upTo = new int[nodes];
    reachFrom = new int[size];
    reachSlack = new long[size];
    bridgeFrom = new int[nodes];
    bridgeTo = new int[nodes];
    bridgeSlack = new long[nodes];
  }

  void augmentFrom(int root) {
    Arrays.fill(label, FREE);
    Arrays.fill(reachSlack, NEVER);
    makeOuter(root);
    while (true) {
      int v = nearestFreeVertex();
      int node = mostUrgentNode();
      if (room(node) < reachSlack[v]) {
        moveDuals(room(node));
        if (label[node] == OUTER) {
          shrink(bridgeFrom[node], bridgeTo[node]);
        } else {
          expand(node);
        }
      } else {
        moveDuals(reachSlack[v]);
        if (blossoms.isExposed(v)) {
          augment(reachFrom[v], v);
          return;
        }
        makeInner(v, reachFrom[v]);
        makeOuter(blossoms.top(blossoms.mate(blossoms.top(v))));
      }
    }
  }

  /**
   * There is one, as another vertex is exposed. Exposed ones win ties, since they end the stage.
   */
  private int nearestFreeVertex() {
    int best = -1;
    long least = NEVER;
    for (int v = 0; v < size; v++) {
      if (reachSlack[v] <= least
          && label[blossoms.top(v)] == FREE
          && (reachSlack[v] < least || blossoms.isExposed(v))) {
        least = reachSlack[v];
        best = v;
      }
    }
    return best;
  }

  private int mostUrgentNode() {
    int best = 0;
    long least = NEVER;
    for (int node = 0; node < label.length; node++) {
      if (room(node) < least) {
        least = room(node);
        best = node;
      }
    }
    return best;
  }

  /** How far the duals may move before this node closes a blossom or has to expand. */
  private long room(int node) {
    if (label[node] == OUTER) {
      return bridgeSlack[node] == NEVER ? NEVER : bridgeSlack[node] / 2;
    }
    return label[node] == INNER && node >= size ? blossoms.dual(node) : NEVER;
  }

  private void moveDuals(long delta) {
    if (delta == 0) {
      return;
    }
    for (int node = 0; node < label.length; node++) {
      if (label[node] != FREE) {
        blossoms.addToDual(node, label[node] * delta);
        if (label[node] == OUTER && bridgeSlack[node] != NEVER) {
          bridgeSlack[node] -= 2 * delta;
        }
      }
    }
    for (int v = 0; v < size; v++) {
      if (label[blossoms.top(v)] == FREE) {
        reachSlack[v] -= delta;
      }
    }
  }

  private void makeInner(int vertex, int parentVertex) {
    int node = blossoms.top(vertex);
    label[node] = INNER;
    upFrom[node] = vertex;
    upTo[node] = parentVertex;
  }

  private void makeOuter(int node) {
    label[node] = OUTER;
    upFrom[node] = blossoms.base(node);
    upTo[node] = blossoms.mate(node);
    bridgeSlack[node] = NEVER;
    for (int v = 0; v < size; v++) {
      int other = blossoms.top(v);
      if (other == node) {
        continue;
      }
      int u = blossoms.nearest(node, v);
      long slack = blossoms.slack(u, v);
      if (label[other] != OUTER) {
        if (slack < reachSlack[v]) {
          reachSlack[v] = slack;
          reachFrom[v] = u;
        }
      } else if (slack < bridgeSlack[node]) {
        bridgeSlack[node] = slack;
        bridgeFrom[node] = u;
        bridgeTo[node] = v;
      }
    }
  }

  private void shrink(int u, int v) {
    int[] left = pathToRoot(u);
    int[] right = pathToRoot(v);
    int i = left.length;
    int j = right.length;
    while (i > 0 && j > 0 && left[i - 2] == right[j - 2]) {
      i -= 2;
      j -= 2;
    }
    Ints.reverse(left, 0, i);
    int[] cycle = Ints.concat(Arrays.copyOf(left, i), new int[] {u, v}, Arrays.copyOf(right, j));
    for (int end : cycle) {
      label[blossoms.top(end)] = FREE;
    }
    makeOuter(blossoms.shrink(cycle));
  }

  /** Both ends of each tree edge above a vertex's node, in order. */
  private int[] pathToRoot(int vertex) {
    IntStream.Builder path = IntStream.builder();
    for (int node = blossoms.top(vertex); upTo[node] >= 0; node = blossoms.top(upTo[node])) {
      path.add(upFrom[node]).add(upTo[node]);
    }
    return path.build().toArray();
  }

  /** Replaces an inner blossom by the even side of its cycle, between its base and its entry. */
  private void expand(int blossom) {
    label[blossom] = FREE;
    int[] cycle = blossoms.dissolve(blossom);
    int entry = blossoms.top(upFrom[blossom]);
    int steps = 0;
    while (blossoms.top(cycle[2 * steps]) != entry) {
      steps++;
    }
    if (steps % 2 == 1) {
      Ints.reverse(cycle);
      steps = cycle.length / 2 - steps;
    }
    makeInner(upFrom[blossom], upTo[blossom]);
    for (int i = 0; i < 2 * steps; i += 4) {
      makeInner(cycle[i], cycle[i + 1]);
      makeOuter(blossoms.top(cycle[i + 1]));
    }
  }

  private void augment(int outer, int exposed) {
    int[] path = pathToRoot(outer);
    blossoms.pair(outer, exposed);
    for (int i = 2; i < path.length; i += 4) {
      blossoms.pair(path[i], path[i + 1]);
    }
  }
}
