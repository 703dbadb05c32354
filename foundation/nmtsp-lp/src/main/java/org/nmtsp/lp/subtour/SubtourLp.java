package org.nmtsp.lp.subtour;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.lp.LinearProgram;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.separate.IncidenceLists;
import org.nmtsp.lp.separate.Separator;
import org.nmtsp.lp.separate.Support;

/** The relaxation with subtour inequalities alone, solved to the end over all edges. */
public final class SubtourLp {
  /** These end a simplex that cycles, and a separation that rounding errors keep going. */
  private static final int STEPS_PER_VERTEX = 200;

  private static final int ROUNDS_PER_VERTEX = 20;

  private SubtourLp() {}

  /** The positive shares of an optimum, or nothing if time or precision ran out. */
  public static Optional<List<Share>> solve(MatrixGraph graph, Tour tour, Context context) {
    if (context.expired()) {
      return Optional.empty();
    }
    int n = graph.size();
    Weights weights = new Weights(graph);
    ReferenceDuals none =
        new ReferenceDuals(
            Duals.zero(n), Math.max(1.0, (double) tour.weight(graph)) / n, weights.scale);
    Relaxation lp =
        new Relaxation(
            Subproblem.root(
                Domain.complete(n), none, tour, OneTree.heldKarp(graph, context), context),
            weights);
    for (int round = 0; round < ROUNDS_PER_VERTEX * n && !context.expired(); round++) {
      if (lp.program.solve(Double.POSITIVE_INFINITY, STEPS_PER_VERTEX * n, context::expired)
          != LinearProgram.Status.OPTIMAL) {
        break;
      }
      List<Cut> violated =
          new Separator(Support.of(lp.columns, lp.solution()), List.of()).subtours();
      violated.forEach(lp::add);
      if (violated.isEmpty()) {
        int[] missing = lp.missing(lp.duals().price(lp.domain, weights));
        if (missing.length == 0) {
          return Optional.of(shares(lp.columns, lp.solution()));
        }
        lp = new Relaxation(lp.frozen(lp.domain, missing), weights);
      }
    }
    return Optional.empty();
  }

  private static List<Share> shares(IncidenceLists columns, double[] x) {
    return IntStream.range(0, x.length)
        .filter(c -> x[c] > Share.TOLERANCE)
        .mapToObj(c -> new Share(columns.from(c), columns.to(c), x[c]))
        .toList();
  }
}
