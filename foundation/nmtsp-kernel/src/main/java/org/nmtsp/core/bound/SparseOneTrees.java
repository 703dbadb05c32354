package org.nmtsp.core.bound;

import java.util.Arrays;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;

/**
 * Exact minimum 1-trees on a subset of the edges, of which some may be required. Borůvka's
 * algorithm needs no heap and no sorting, so its passes over the edges have no branch to
 * mispredict.
 *
 * <p>Potentials must lie within {@link #potentialLimit}. A value then stays within 3n times that,
 * which fits a long.
 */
public final class SparseOneTrees {
  /** The value if the edges hold no 1-tree. */
  public static final long NONE = Long.MAX_VALUE;

  private static final long ABSENT = Long.MAX_VALUE / 2;

  private final WorkingGraph graph;
  private final long precision;
  private final int special;
  private final int n;
  private final int[] excess;
  private final int[] requiredExcess;

  /** The required edges join the vertices other than the special one into this many parts. */
  private int parts;

  private final int[] part;
  private long requiredWeight;
  private int[] from = {};
  private int[] to = {};
  private long[] weight = {};
  private int[] atSpecial = {};
  private int[] elsewhere = {};
  private final int[] chosen;
  private int chosenCount;

  // The contracted graph of one round.
  private int[] left = {};
  private int[] right = {};
  private int[] origin = {};
  private long[] cost = {};
  private final long[] least;
  private final int[] cheapest;
  private final int[] hook;
  private final int[] label;

  public SparseOneTrees(WorkingGraph graph, int special) {
    this.graph = graph;
    this.special = special;
    precision = OneTree.precisionFor(graph);
    n = graph.size();
    excess = new int[n];
    requiredExcess = new int[n];
    part = new int[n];
    chosen = new int[n];
    least = new long[n];
    cheapest = new int[n];
    hook = new int[n];
    label = new int[n];
  }

  /**
   * Replaces the edges. The required ones form paths or a tour, and no free one joins the ends of a
   * shorter path.
   */
  public void load(Edges free, Edges required) {
    contract(required);
    int m = free.size();
    if (from.length < m) {
      from = new int[m];
      to = new int[m];
      weight = new long[m];
      left = new int[m];
      right = new int[m];
      origin = new int[m];
      cost = new long[m];
    }
    int touching = 0;
    int inner = 0;
    for (int e = 0; e < m; e++) {
      from[e] = free.from(e);
      to[e] = free.to(e);
      weight[e] = precision * graph.weight(from[e], to[e]);
      if (from[e] == special || to[e] == special) {
        label[touching++] = e;
      } else if (part[from[e]] != part[to[e]]) {
        origin[inner++] = e;
      }
    }
    atSpecial = Arrays.copyOf(label, touching);
    elsewhere = Arrays.copyOf(origin, inner);
  }

  private void contract(Edges required) {
    DisjointSets paths = new DisjointSets(n);
    Arrays.fill(requiredExcess, -2);
    requiredWeight = 0;
    for (int e = 0; e < required.size(); e++) {
      int u = required.from(e);
      int v = required.to(e);
      requiredExcess[u]++;
      requiredExcess[v]++;
      requiredWeight += precision * graph.weight(u, v);
      if (u != special && v != special) {
        paths.union(u, v);
      }
    }
    parts = 0;
    for (int v = 0; v < n; v++) {
      if (v != special && paths.find(v) == v) {
        part[v] = parts++;
      }
    }
    for (int v = 0; v < n; v++) {
      part[v] = part[paths.find(v)];
    }
  }

  /** The bound under these potentials, times the precision, or {@link #NONE}. */
  public long evaluate(long[] potentials) {
    chosenCount = 0;
    if (!chooseAtSpecial(potentials) || !span(potentials)) {
      return NONE;
    }
    System.arraycopy(requiredExcess, 0, excess, 0, n);
    long value = requiredWeight;
    for (int i = 0; i < chosenCount; i++) {
      int e = chosen[i];
      value += weight[e];
      excess[from[e]]++;
      excess[to[e]]++;
    }
    for (int v = 0; v < n; v++) {
      value += potentials[v] * excess[v];
    }
    return value;
  }

  private boolean chooseAtSpecial(long[] potentials) {
    while (chosenCount < -requiredExcess[special]) {
      int best = -1;
      long lowest = ABSENT;
      for (int e : atSpecial) {
        long offer = cost(e, potentials);
        if (offer < lowest && (chosenCount == 0 || e != chosen[0])) {
          best = e;
          lowest = offer;
        }
      }
      if (best < 0) {
        return false;
      }
      chosen[chosenCount++] = best;
    }
    return true;
  }

  private boolean span(long[] potentials) {
    int m = elsewhere.length;
    for (int i = 0; i < m; i++) {
      int e = elsewhere[i];
      left[i] = part[from[e]];
      right[i] = part[to[e]];
      origin[i] = e;
      cost[i] = cost(e, potentials);
    }
    for (int count = parts; count > 1; ) {
      findCheapest(count, m);
      if (!hookParts(count)) {
        return false;
      }
      count = relabel(count);
      m = count > 1 ? dropLoops(m) : 0;
    }
    return true;
  }

  /** Ties go to the earlier edge at both ends, so the cheapest edges close no cycle. */
  private void findCheapest(int count, int m) {
    Arrays.fill(least, 0, count, ABSENT);
    for (int i = 0; i < m; i++) {
      offer(left[i], i, cost[i]);
      offer(right[i], i, cost[i]);
    }
  }

  private void offer(int p, int edge, long price) {
    long change = price - least[p];
    long cheaper = change >> 63;
    least[p] += change & cheaper;
    cheapest[p] ^= (cheapest[p] ^ edge) & (int) cheaper;
  }

  private boolean hookParts(int count) {
    for (int p = 0; p < count; p++) {
      if (least[p] == ABSENT) {
        return false;
      }
      int i = cheapest[p];
      int other = left[i] ^ right[i] ^ p;
      // All ones if both parts chose this edge and p is the lower, which then becomes a root.
      int root = (((cheapest[other] ^ i) - 1) & (p - other)) >> 31;
      hook[p] = other ^ ((other ^ p) & root);
      chosen[chosenCount] = origin[i];
      chosenCount += 1 + root;
    }
    return true;
  }

  private int relabel(int count) {
    int roots = 0;
    for (int p = 0; p < count; p++) {
      label[p] = roots;
      roots += ((hook[p] ^ p) - 1) >>> 31;
    }
    for (int p = 0; p < count; p++) {
      int root = hook[hook[hook[p]]];
      while (hook[root] != root) {
        root = hook[root];
      }
      hook[p] = root;
      label[p] = label[root];
    }
    return roots;
  }

  private int dropLoops(int m) {
    int kept = 0;
    for (int i = 0; i < m; i++) {
      int a = label[left[i]];
      int b = label[right[i]];
      left[kept] = a;
      right[kept] = b;
      origin[kept] = origin[i];
      cost[kept] = cost[i];
      kept += -(a ^ b) >>> 31;
    }
    return kept;
  }

  /** The cost of the free edge with this index. */
  public long cost(int edge, long[] potentials) {
    return weight[edge] + potentials[from[edge]] + potentials[to[edge]];
  }

  /** The free edges that do not touch the special vertex. */
  Edges edges() {
    Edges edges = new Edges();
    Arrays.stream(elsewhere).forEach(e -> edges.add(from[e], to[e]));
    return edges;
  }

  /** The number of free edges in the last 1-tree. */
  public int chosenCount() {
    return chosenCount;
  }

  /** The index among the free edges of one in the last 1-tree. */
  public int chosen(int i) {
    return chosen[i];
  }

  /** A vertex's degree in the last 1-tree, less 2. */
  public int excess(int v) {
    return excess[v];
  }

  /** About how many edges and vertices an evaluation passes over. */
  public int effort() {
    return elsewhere.length + n;
  }

  long potentialLimit() {
    return precision * graph.maxWeight();
  }
}
