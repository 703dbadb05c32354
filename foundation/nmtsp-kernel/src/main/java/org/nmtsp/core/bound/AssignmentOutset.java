package org.nmtsp.core.bound;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.function.Supplier;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.directed.CycleCover;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.tree.Edges;

/**
 * The duals of a directed table's assignment, as potentials of its {@link TwinGraph}. Under them no
 * edge costs less than a toll, but those between twins, which cost no more. So the 1-tree takes all
 * of the latter, and its bound is at least the assignment's.
 */
final class AssignmentOutset extends Outset {
  private final TwinGraph graph;

  AssignmentOutset(TwinGraph graph) {
    super(graph);
    this.graph = graph;
  }

  @Override
  long[] potentials(Context context) {
    CycleCover cover = graph.assignment(context);
    // Tails may hand any amount to heads. This one keeps two entries, or two exits, dear enough.
    long shift = (largestTwo(cover.ofTail) - largestTwo(cover.ofHead)) / 4;
    long[] potentials = new long[graph.size()];
    for (int v = 0; v < cover.ofTail.length; v++) {
      potentials[graph.exit(v)] = scaled(shift - cover.ofTail[v]);
      potentials[graph.entry(v)] = scaled(-shift - cover.ofHead[v]);
    }
    return potentials;
  }

  private static long largestTwo(long[] duals) {
    return Arrays.stream(duals).sorted().skip(duals.length - 2L).sum();
  }

  private long scaled(long potential) {
    return OneTree.precisionFor(graph)
        * Longs.constrainToRange(potential, -graph.maxWeight(), graph.maxWeight());
  }

  @Override
  Tour tour(Context context) {
    return graph.patchedTour(context);
  }

  @Override
  long toll() {
    return graph.arcs().size() * graph.toll();
  }

  @Override
  Scaling scaling(OneTree plain, Supplier<Edges> sparse) {
    return new SlopeScaling(graph, sparse.get(), new ClusterScaling(withoutTolls(), plain.edges()));
  }

  private Graph withoutTolls() {
    return new Graph() {
      @Override
      public int size() {
        return graph.size();
      }

      @Override
      public long weight(int u, int v) {
        return Math.max(0, graph.weight(u, v) - graph.toll());
      }
    };
  }
}
