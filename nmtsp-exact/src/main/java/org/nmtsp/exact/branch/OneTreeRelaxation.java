package org.nmtsp.exact.branch;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.ClusterScaling;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.bound.SparseOneTrees;
import org.nmtsp.core.bound.VolumeSteps;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;

/** Bounds subproblems by 1-trees, and keeps the best tour that it has seen. */
final class OneTreeRelaxation {
  static final int SPECIAL = 0;
  private static final double AVERAGING = 0.15;
  private static final int PATIENCE = 3;
  private static final int CANDIDATES = 2;

  /** The first step aims at this part of the gap. */
  private static final double AIM = 0.04;

  /**
   * A subproblem that may hold a better tour.
   *
   * @param value the bound under the potentials, times the precision
   * @param doubtful the free edges that the ascent was least sure of, the most doubtful first
   */
  record Node(
      EdgeChoices problem, ImmutableLongArray potentials, long value, ImmutableIntArray doubtful) {}

  private final MatrixGraph graph;
  private final Context context;
  private final long precision;

  /** Every weight is a multiple of this, so a better tour is better by at least as much. */
  private final long unit;

  private final SparseOneTrees trees;
  private final VolumeSteps steps;
  private Tour best;
  private long bestWeight;
  private long work;

  OneTreeRelaxation(MatrixGraph graph, Tour known, Context context) {
    this.graph = graph;
    this.context = context;
    precision = OneTree.precisionFor(graph);
    unit = commonDivisor(graph);
    trees = new SparseOneTrees(graph, SPECIAL);
    steps = new VolumeSteps(trees, new ClusterScaling(graph), graph.size(), AVERAGING, PATIENCE);
    best = known;
    bestWeight = known.weight(graph);
  }

  private static long commonDivisor(MatrixGraph graph) {
    long divisor = 0;
    for (int u = 1; u < graph.size() && divisor != 1; u++) {
      for (int v = 0; v < u; v++) {
        divisor = LongMath.gcd(divisor, graph.weight(u, v));
      }
    }
    return Math.max(1, divisor);
  }

  Tour best() {
    return best;
  }

  /** The effort so far, in edges and vertices passed over. */
  long work() {
    return work;
  }

  /** The highest value that a subproblem with a better tour can have. */
  long cutoff() {
    return (bestWeight - unit) * precision;
  }

  /** The least weight of a tour in a node. */
  long bound(Node node) {
    return unit * LongMath.divide(node.value(), unit * precision, RoundingMode.CEILING);
  }

  /**
   * Takes steps in batches of {@code count} and then fixes edges. Empty means that the subproblem
   * holds no better tour than {@link #best}.
   */
  Optional<Node> tighten(EdgeChoices problem, long[] potentials, int count) {
    trees.load(problem.free(), problem.required());
    steps.start(potentials);
    steps.aimAt(AIM * ((double) (bestWeight * precision) - (double) steps.value()));
    int[] uses = new int[problem.free().size()];
    int taken = ascend(count, uses);
    work += (taken + 8L) * trees.effort();
    if (steps.value() > cutoff()) {
      return Optional.empty();
    }
    steps.reevaluate();
    if (steps.foundTour()) {
      keepTour(problem);
      return Optional.empty();
    }
    long[] reached = steps.potentials();
    Optional<EdgeChoices> smaller =
        problem.with(new ReducedCosts(problem, trees, reached).verdicts(cutoff() - steps.value()));
    if (smaller.isEmpty()) {
      return Optional.empty();
    }
    if (smaller.get().free().size() == 0) {
      return tighten(smaller.get(), reached, 0);
    }
    return Optional.of(
        new Node(
            smaller.get(),
            ImmutableLongArray.copyOf(reached),
            steps.value(),
            doubtful(problem.free(), smaller.get().free(), uses, taken)));
  }

  /**
   * Takes batches of steps for as long as each closes a good part of the gap. Where many tours tie,
   * the bound must come within one unit of them, and branching brings it no nearer.
   */
  private int ascend(int batch, int[] uses) {
    int taken = 0;
    long before;
    do {
      before = steps.value();
      for (int step = 0; step < batch; step++) {
        if (steps.value() > cutoff() || steps.foundTour() || context.expired()) {
          return taken;
        }
        steps.step();
        taken++;
        for (int i = 0; i < trees.chosenCount(); i++) {
          uses[trees.chosen(i)]++;
        }
      }
    } while (steps.value() - before > (cutoff() - steps.value()) / 4 && batch > 0);
    return taken;
  }

  /**
   * Ranks the surviving edges, a subsequence of the earlier ones, by how near to half of the
   * 1-trees used them. Heavy edges count for more, as they move the bound further.
   */
  private ImmutableIntArray doubtful(Edges earlier, Edges surviving, int[] uses, int taken) {
    long[] ranked = new long[surviving.size()];
    for (int e = 0, old = 0; e < ranked.length; e++, old++) {
      while (earlier.from(old) != surviving.from(e) || earlier.to(old) != surviving.to(e)) {
        old++;
      }
      double doubt =
          Math.min(uses[old], taken - uses[old])
              * Math.sqrt(1.0 + (double) graph.weight(surviving.from(e), surviving.to(e)));
      // Floats that are not negative sort as their bits do.
      ranked[e] = (long) Float.floatToIntBits((float) doubt) << 32 | e;
    }
    Arrays.sort(ranked);
    ImmutableIntArray.Builder top = ImmutableIntArray.builder(CANDIDATES);
    for (int i = 1; i <= Math.min(CANDIDATES, ranked.length); i++) {
      top.add((int) ranked[ranked.length - i]);
    }
    return top.build();
  }

  private void keepTour(EdgeChoices problem) {
    Edges cycle = Edges.union(problem.required());
    for (int i = 0; i < trees.chosenCount(); i++) {
      cycle.add(problem.free().from(trees.chosen(i)), problem.free().to(trees.chosen(i)));
    }
    int[] order = new int[graph.size()];
    int[] neighbors = new int[order.length];
    for (int e = 0; e < cycle.size(); e++) {
      neighbors[cycle.from(e)] ^= cycle.to(e);
      neighbors[cycle.to(e)] ^= cycle.from(e);
    }
    order[0] = cycle.from(0);
    order[1] = cycle.to(0);
    for (int i = 2; i < order.length; i++) {
      order[i] = neighbors[order[i - 1]] ^ order[i - 2];
    }
    best = Tour.of(order);
    bestWeight = best.weight(graph);
  }
}
