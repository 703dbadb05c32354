package org.nmtsp.algorithms.directed;

import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Shortcut;

/**
 * ALG.1 on a directed table. Its shortcuts all pass a good vertex, so its proof stands as it is.
 */
public final class DirectedAlg1 {
  private final DirectedTspOracle oracle;
  private final DirectedSmallCases smallCases;

  @Inject
  DirectedAlg1(DirectedTspOracle oracle, DirectedSmallCases smallCases) {
    this.oracle = oracle;
    this.smallCases = smallCases;
  }

  public Construction solve(Graph graph, Context context) {
    Split split = Split.byTriangles(graph, context);
    return smallCases.orElse(
        split,
        oracle,
        context,
        () -> {
          MatrixGraph good = split.graph.induced(split.good);
          int[] bad = Ints.concat(new int[] {split.good[0]}, split.bad);
          MatrixGraph core = split.graph.induced(bad);
          DirectedTspOracle exact = smallCases.exact.get();
          int[] badTour =
              Arrays.stream(exact.tour(core, context).startingAt(0).toArray())
                  .map(i -> bad[i])
                  .toArray();
          int[] goodTour =
              Arrays.stream(oracle.tour(good, context).startingAt(0).toArray())
                  .map(i -> split.good[i])
                  .toArray();
          Tour tour = Shortcut.metric(graph, Ints.concat(badTour, goodTour));
          return Construction.of(
              tour,
              context.ifInTime(exact.ratio(core, context).flatMap(one -> ratio(good, context))),
              "ALG.1: an exact tour of the bad vertices, spliced into a directed tour of the"
                  + " others.");
        });
  }

  private Optional<Ratio> ratio(Graph good, Context context) {
    return oracle.ratio(good, context).map(alpha -> alpha.plus(BigDecimal.ONE));
  }

  public Outlook outlook(Graph graph, Context context) {
    Split split = Split.byTriangles(graph, context);
    return split.good.length == 0
        ? Outlook.doesNotApply("every vertex is bad")
        : Outlook.of(
            split.bad.length == 0
                ? oracle.ratio(graph, context)
                : ratio(split.graph.induced(split.good), context),
            split.bad.length + " bad vertices");
  }
}
