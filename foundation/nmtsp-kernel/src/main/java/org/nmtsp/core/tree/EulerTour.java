package org.nmtsp.core.tree;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.BitSet;

/** Hierholzer's algorithm. */
public final class EulerTour {
  private EulerTour() {}

  /**
   * A closed walk over every edge, without the return to its first vertex.
   *
   * @throws IllegalArgumentException unless the edges are connected and all degrees are even
   */
  public static int[] walk(int n, Edges edges) {
    checkArgument(
        edges.size() > 0 && edges.oddVertices(n).length == 0, "the graph is not Eulerian");
    int[] head = new int[n];
    int[] next = new int[2 * edges.size()];
    Arrays.fill(head, -1);
    for (int arc = 0; arc < next.length; arc++) {
      int tail = arc % 2 == 0 ? edges.from(arc / 2) : edges.to(arc / 2);
      next[arc] = head[tail];
      head[tail] = arc;
    }
    boolean[] used = new boolean[edges.size()];
    int[] stack = new int[edges.size() + 1];
    int[] walk = new int[edges.size()];
    int length = 0;
    int top = 0;
    stack[0] = edges.from(0);
    while (top > 0 || head[stack[0]] >= 0) {
      int v = stack[top];
      int arc = head[v];
      if (arc < 0) {
        walk[length++] = v;
        top--;
        continue;
      }
      head[v] = next[arc];
      if (!used[arc / 2]) {
        used[arc / 2] = true;
        stack[++top] = arc % 2 == 0 ? edges.to(arc / 2) : edges.from(arc / 2);
      }
    }
    checkArgument(length == walk.length, "the graph is not connected");
    return walk;
  }

  /** The vertices as a walk around a connected graph first meets them. */
  public static int[] around(int n, Edges edges) {
    BitSet seen = new BitSet();
    return Arrays.stream(walk(n, Edges.union(edges, edges)))
        .filter(
            v -> {
              boolean isNew = !seen.get(v);
              seen.set(v);
              return isNew;
            })
        .toArray();
  }
}
