package org.nmtsp.matching;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.core.graph.MatrixGraph;

/** A growing set of edges, numbered in the order of their arrival. */
final class CandidateEdges {
  private static final int NEIGHBOURS = 10;

  private final int vertices;
  private final Set<Long> present = new HashSet<>();
  private int[] ends;
  private int size;

  CandidateEdges(int vertices) {
    this.vertices = vertices;

    ends = new int[2 * NEIGHBOURS * vertices];
  }

  /**
   * Nearest neighbours, a perfect matching so that there is a solution, and a minimum spanning
   * tree, which has the shortest link out of every cluster.
   */
  static CandidateEdges around(MatrixGraph graph, int[] mate) {
    int n = graph.size();
    CandidateEdges edges = new CandidateEdges(n);
    long[] row = new long[n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        row[v] = graph.weight(u, v);
      }
      edges.addLeast(u, row, NEIGHBOURS, Long.MAX_VALUE);
      edges.add(u, mate[u]);
    }
    edges.addSpanningTree(graph);
    return edges;
  }

  private void addSpanningTree(MatrixGraph graph) {
    int[] outside = IntStream.range(0, vertices).toArray();
    int[] link = new int[vertices];
    long[] distance = new long[vertices];
    Arrays.fill(distance, Long.MAX_VALUE);
    int u = vertices - 1;
    for (int left = vertices - 1; left > 0; left--) {
      int best = 0;
      long least = Long.MAX_VALUE;
      for (int i = 0; i < left; i++) {
        int v = outside[i];
        long weight = graph.weight(u, v);
        if (weight <= distance[v]) {
          distance[v] = weight;
          link[v] = u;
        }
        if (distance[v] < least) {
          least = distance[v];
          best = i;
        }
      }
      u = outside[best];
      outside[best] = outside[left - 1];
      add(u, link[u]);
    }
  }

  /**
   * Adds up to {@code count} edges at u, those with the least keys below {@code limit}, and tells
   * whether any key was below it. Ties go to the vertices after u, so that they form no hub.
   */
  boolean addLeast(int u, long[] keys, int count, long limit) {
    int[] best = new int[count];
    int found = 0;
    long bar = limit;
    for (int step = 1; step < vertices; step++) {
      int v = u + step < vertices ? u + step : u + step - vertices;
      if (keys[v] < bar) {
        found = Math.min(found + 1, count);
        int i = found - 1;
        for (; i > 0 && keys[best[i - 1]] > keys[v]; i--) {
          best[i] = best[i - 1];
        }
        best[i] = v;
        bar = found == count ? keys[best[count - 1]] : limit;
      }
    }
    for (int i = 0; i < found; i++) {
      add(u, best[i]);
    }
    return found > 0;
  }

  void add(int u, int v) {
    int high = Math.max(u, v);
    int low = Math.min(u, v);
    if (present.add((long) high * vertices + low)) {
      ends = Ints.ensureCapacity(ends, 2 * size + 2, ends.length);
      ends[2 * size] = low;
      ends[2 * size + 1] = high;
      size++;
    }
  }

  int size() {
    return size;
  }

  int source(int edge) {
    return ends[2 * edge];
  }

  int target(int edge) {
    return ends[2 * edge + 1];
  }
}
