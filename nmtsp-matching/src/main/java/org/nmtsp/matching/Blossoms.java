package org.nmtsp.matching;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * A matching, its nested blossoms and a feasible dual solution. Nodes below n are vertices and the
 * rest are blossoms. Only the base of a top node has a valid mate: the matching inside a blossom
 * follows from its base, and is worked out when it dissolves.
 *
 * <p>Weights count double, which keeps the duals whole. Every dual step adds its size to the dual
 * objective, which cannot pass n times the largest weight, so no slack overflows.
 */
final class Blossoms {
  private static final int[] NONE = {};

  private final MatrixGraph graph;
  private final int size;
  private final int[] mate;
  private final int[] top;
  private final int[] base;
  private final int[][] members;
  private final int[][] children;

  /** Edge i of a cycle runs from end 2i, in child i, to end 2i + 1, in the next child. */
  private final int[][] ends;

  /**
   * A blossom's member of least slack to each vertex. Members' potentials move as one, so it lasts.
   */
  private final int[][] nearest;

  /** For each vertex, the sum of the duals of the nodes that contain it. */
  private final long[] potential;

  private final long[] dual;
  private final int[] spare;
  private int spareCount;

  Blossoms(MatrixGraph graph) {
    this.graph = graph;
    size = graph.size();
    int nodes = size + size / 2;
    mate = GreedyMatcher.emptyMatching(graph);
    top = IntStream.range(0, size).toArray();
    base = Arrays.copyOf(top, nodes);
    members = new int[nodes][];
    Arrays.setAll(members, node -> node < size ? new int[] {node} : NONE);
    children = new int[nodes][];
    ends = new int[nodes][];
    nearest = new int[nodes][];
    potential = new long[size];
    dual = new long[nodes];
    spare = IntStream.range(size, nodes).toArray();
    spareCount = spare.length;
    matchTightEdges();
  }

  private void matchTightEdges() {
    for (int u = 0; u < size; u++) {
      long least = Long.MAX_VALUE;
      for (int v = 0; v < size; v++) {
        if (v != u) {
          least = Math.min(least, graph.weight(u, v));
        }
      }
      potential[u] = least;
    }
    for (int u = 0; u < size; u++) {
      if (isExposed(u)) {
        raise(u);
      }
    }
  }

  private void raise(int u) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int v = 0; v < size; v++) {
      long slack = slack(u, v);
      if (v != u && (slack < least || (slack == least && isExposed(v)))) {
        least = slack;
        best = v;
      }
    }
    potential[u] += least;
    if (isExposed(best)) {
      pair(u, best);
    }
  }

  int size() {
    return size;
  }

  int nodeLimit() {
    return base.length;
  }

  int top(int vertex) {
    return top[vertex];
  }

  int base(int node) {
    return base[node];
  }

  /** The vertex that a top node is matched to, or -1. */
  int mate(int node) {
    return mate[base[node]];
  }

  boolean isExposed(int vertex) {
    return mate(top[vertex]) < 0;
  }

  long dual(int node) {
    return dual[node];
  }

  /** The slack of an edge between two top nodes. */
  long slack(int u, int v) {
    return 2 * graph.weight(u, v) - potential[u] - potential[v];
  }

  /** The member of a node with the least slack to a vertex outside it. */
  int nearest(int node, int vertex) {
    return node < size ? node : nearest[node][vertex];
  }

  void addToDual(int node, long delta) {
    dual[node] += delta;
    for (int v : members[node]) {
      potential[v] += delta;
    }
  }

  /** Matches two top nodes by this edge, whose ends become their bases. */
  void pair(int u, int v) {
    mate[u] = v;
    mate[v] = u;
    base[top[u]] = u;
    base[top[v]] = v;
  }

  /**
   * Makes a blossom of an odd cycle of top nodes, given by its edges' ends from the base's node on.
   */
  int shrink(int[] cycle) {
    int blossom = spare[--spareCount];
    int[] nodes = new int[cycle.length / 2];
    Arrays.setAll(nodes, i -> top[cycle[2 * i]]);
    children[blossom] = nodes;
    ends[blossom] = cycle;
    base[blossom] = base[nodes[0]];
    dual[blossom] = 0;
    members[blossom] =
        Ints.concat(Arrays.stream(nodes).mapToObj(node -> members[node]).toArray(int[][]::new));
    lift(blossom);
    nearest[blossom] = nearestMembers(blossom);
    return blossom;
  }

  private int[] nearestMembers(int blossom) {
    int[] best = new int[size];
    for (int v = 0; v < size; v++) {
      long least = Long.MAX_VALUE;
      for (int child : children[blossom]) {
        int u = nearest(child, v);
        long slack = slack(u, v);
        if (slack < least) {
          least = slack;
          best[v] = u;
        }
      }
    }
    return best;
  }

  /** Makes top nodes of a blossom's children, and returns its cycle from the base's node on. */
  int[] dissolve(int blossom) {
    for (int child : children[blossom]) {
      lift(child);
    }
    int first = top[base[blossom]];
    base[first] = base[blossom];
    int[] cycle = ends[blossom];
    Ints.rotate(cycle, -2 * Ints.indexOf(children[blossom], first));
    for (int i = 2; i < cycle.length; i += 4) {
      pair(cycle[i], cycle[i + 1]);
    }
    members[blossom] = NONE;
    nearest[blossom] = NONE;
    spare[spareCount++] = blossom;
    return cycle;
  }

  private void lift(int node) {
    for (int v : members[node]) {
      top[v] = node;
    }
  }

  /** Dissolves every blossom, and returns the mate of each vertex. */
  int[] unfold() {
    for (int v = 0; v < size; v++) {
      while (top[v] != v) {
        dissolve(top[v]);
      }
    }
    return mate;
  }
}
