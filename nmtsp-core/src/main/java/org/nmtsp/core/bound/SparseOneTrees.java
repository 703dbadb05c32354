package org.nmtsp.core.bound;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;

/**
 * Minimum 1-trees on a growing subset of the edges, in floating point. They only steer the ascent.
 */
final class SparseOneTrees {
  private static final int OUTSIDE = -1;
  private static final int TAKEN = -2;

  private final MatrixGraph graph;
  private final int special;
  private final int[][] neighbors;
  private final double[][] weights;
  private final double[] key;
  private final int[] parent;
  private final int[] heap;
  private final int[] slot;
  private int heapSize;

  SparseOneTrees(MatrixGraph graph, int special) {
    int n = graph.size();
    this.graph = graph;
    this.special = special;
    neighbors = new int[n][0];
    weights = new double[n][0];
    key = new double[n];
    parent = new int[n];
    heap = new int[n];
    slot = new int[n];
  }

  void add(Edges edges) {
    for (int e = 0; e < edges.size(); e++) {
      add(edges.from(e), edges.to(e));
    }
  }

  void add(int u, int v) {
    boolean known =
        neighbors[u].length < neighbors[v].length
            ? Ints.contains(neighbors[u], v)
            : Ints.contains(neighbors[v], u);
    if (!known) {
      append(u, v);
      append(v, u);
    }
  }

  private void append(int u, int v) {
    int size = neighbors[u].length;
    neighbors[u] = Arrays.copyOf(neighbors[u], size + 1);
    weights[u] = Arrays.copyOf(weights[u], size + 1);
    neighbors[u][size] = v;
    weights[u][size] = (double) graph.weight(u, v);
  }

  /** The value of the minimum 1-tree under these potentials. Fills in each degree less 2. */
  double evaluate(double[] potentials, int[] excess) {
    Arrays.fill(excess, -2);
    Arrays.fill(slot, OUTSIDE);
    Arrays.fill(key, Double.POSITIVE_INFINITY);
    double value = specialEdges(potentials, excess);
    key[special] = Double.NEGATIVE_INFINITY;
    relax(special == 0 ? 1 : 0, potentials);
    while (heapSize > 0) {
      int v = pop();
      value += key[v];
      excess[v]++;
      excess[parent[v]]++;
      relax(v, potentials);
    }
    for (double potential : potentials) {
      value -= 2 * potential;
    }
    return value;
  }

  private double specialEdges(double[] potentials, int[] excess) {
    double sum = 0;
    int taken = -1;
    for (int round = 0; round < 2; round++) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < neighbors[special].length; i++) {
        int v = neighbors[special][i];
        if (v != taken && weights[special][i] + potentials[v] < least) {
          least = weights[special][i] + potentials[v];
          best = v;
        }
      }
      taken = best;
      excess[best]++;
      excess[special]++;
      sum += least + potentials[special];
    }
    return sum;
  }

  private void relax(int u, double[] potentials) {
    slot[u] = TAKEN;
    key[u] = Double.NEGATIVE_INFINITY;
    int[] to = neighbors[u];
    double[] weight = weights[u];
    for (int i = 0; i < to.length; i++) {
      int v = to[i];
      double cost = weight[i] + potentials[u] + potentials[v];
      if (cost < key[v]) {
        key[v] = cost;
        parent[v] = u;
        siftUp(v, slot[v] == OUTSIDE ? heapSize++ : slot[v]);
      }
    }
  }

  private void siftUp(int v, int from) {
    int at = from;
    while (at > 0 && key[heap[(at - 1) >> 1]] > key[v]) {
      place(heap[(at - 1) >> 1], at);
      at = (at - 1) >> 1;
    }
    place(v, at);
  }

  private int pop() {
    int top = heap[0];
    int last = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      int lesser =
          child + 1 < heapSize && key[heap[child + 1]] < key[heap[child]] ? child + 1 : child;
      if (key[heap[lesser]] >= key[last]) {
        break;
      }
      place(heap[lesser], at);
      at = lesser;
    }
    place(last, at);
    return top;
  }

  private void place(int v, int at) {
    heap[at] = v;
    slot[v] = at;
  }
}
