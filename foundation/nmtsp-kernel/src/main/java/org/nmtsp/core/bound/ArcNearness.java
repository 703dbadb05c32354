package org.nmtsp.core.bound;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.directed.Shortlists;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.tree.Edges;

/**
 * The α-nearest arcs out of and into each place of a directed table, by a 1-tree of its {@link
 * TwinGraph}: reduced costs that also allow for the cuts between clusters.
 *
 * @param heads for each place those that it should lead to, nearest first
 * @param tails for each place those that should lead to it
 */
@SuppressWarnings("ArrayRecordComponent")
public record ArcNearness(int[][] heads, int[][] tails) {
  /** So many for each place, in O(n²). */
  public static ArcNearness of(TwinGraph graph, OneTree tree, int count, Context context) {
    Scan scan = new Scan(graph, tree, Math.min(count, graph.arcs().size() - 1));
    int m = scan.place.length;
    for (int i = 0; i < m; i++) {
      scan.row(i);
      LeastWork.row(m, 5, context);
    }
    return new ArcNearness(
        IntStream.range(0, m).mapToObj(scan.heads::items).toArray(int[][]::new),
        IntStream.range(0, m).mapToObj(scan.tails::items).toArray(int[][]::new));
  }

  /** The same arcs as edges of the graph. */
  Edges edges(TwinGraph graph) {
    Edges edges = new Edges();
    for (int u = 0; u < heads.length; u++) {
      for (int k = 0; k < heads[u].length; k++) {
        edges.add(graph.exit(u), graph.entry(heads[u][k]));
        edges.add(graph.exit(tails[u][k]), graph.entry(u));
      }
    }
    return edges;
  }

  /**
   * Lists the places as Prim's algorithm reached them. The dearest edge on the tree's path between
   * two of them is then the dearest by which any place between them was reached.
   */
  private static final class Scan {
    private final TwinGraph graph;
    private final OneTree tree;
    private final long precision;
    private final int[] place;
    private final long[] reachedFor;
    private final Shortlists heads;
    private final Shortlists tails;

    /**
     * By place: the potential of its entry, and the cost of the edge that an arc to it replaces.
     */
    private final long[] entering;

    private final long[] replaced;

    /** The low bits of a key break ties at random, so that equal arcs form no hub. */
    private final int spareBits;

    Scan(TwinGraph graph, OneTree tree, int count) {
      this.graph = graph;
      this.tree = tree;
      precision = OneTree.precisionFor(graph);
      int m = graph.arcs().size();
      place = new int[m];
      reachedFor = new long[m];
      replaced = new long[m];
      heads = new Shortlists(m, count);
      tails = new Shortlists(m, count);
      entering = IntStream.range(0, m).mapToLong(v -> tree.potential(graph.entry(v))).toArray();
      spareBits = Math.min(20, Long.numberOfLeadingZeros(precision * graph.maxWeight()) - 4);
      Edges edges = tree.tree();
      BitSet seen = new BitSet();
      place[0] = graph.place(edges.from(0));
      seen.set(place[0]);
      for (int e = 0, i = 1; e < edges.size(); e++) {
        int v = graph.place(edges.to(e));
        if (!seen.get(v)) {
          seen.set(v);
          place[i] = v;
          reachedFor[i++] = tree.cost(edges.from(e), edges.to(e));
        }
      }
    }

    void row(int index) {
      long dearest = Long.MIN_VALUE;
      for (int i = index + 1; i < place.length; i++) {
        dearest = Math.max(dearest, reachedFor[i]);
        replaced[place[i]] = dearest;
      }
      dearest = Long.MIN_VALUE;
      for (int i = index; i > 0; i--) {
        dearest = Math.max(dearest, reachedFor[i]);
        replaced[place[i - 1]] = dearest;
      }
      replaced[graph.place(tree.special())] = tree.specialCost();
      int u = place[index];
      long leaving = precision * graph.toll() + tree.potential(graph.exit(u));
      for (int v = 0; v < place.length; v++) {
        if (v != u) {
          long alpha = leaving + precision * graph.arc(u, v) + entering[v] - replaced[v];
          long key = Math.max(0, alpha) << spareBits;
          if (key < heads.limit(u) || key < tails.limit(v)) {
            offer(u, v, key);
          }
        }
      }
    }

    private void offer(int u, int v, long tied) {
      long mixed = (u * 0x9E3779B97F4A7C15L + v) * 0xBF58476D1CE4E5B9L;
      long key =
          tied + (((mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL) >>> 1 >>> (63 - spareBits));
      if (key < heads.limit(u)) {
        heads.enter(u, v, key);
      }
      if (key < tails.limit(v)) {
        tails.enter(v, u, key);
      }
    }
  }
}
