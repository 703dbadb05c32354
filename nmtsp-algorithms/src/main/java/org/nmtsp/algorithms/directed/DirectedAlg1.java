package org.nmtsp.algorithms.directed;

import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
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
    return smallCases.orElse(split, oracle, context, () -> general(split, context));
  }

  private Construction general(Split split, Context context) {
    int[] shared = Ints.concat(new int[] {split.good()[0]}, split.bad());
    MatrixGraph core = split.graph().induced(shared);
    MatrixGraph good = split.graph().induced(split.good());
    DirectedTspOracle exact = smallCases.exact.get();
    int[] badTour = named(exact.tour(core, context), shared);
    int[] goodTour = named(oracle.tour(good, context), split.good());
    Lemmas lemmas =
        new Lemmas(
            split.graph(),
            new Guess.Candidate(
                Shortcut.metric(split.graph(), Ints.concat(badTour, goodTour)),
                List.of(
                    Edges.cycle(badTour).asStep("bad tour"),
                    Edges.cycle(goodTour).asStep("good tour"))),
            Optional.empty());
    lemmas.shortcuts("Theorem 1");
    return lemmas.construction(
        context.ifInTime(exact.ratio(core, context).flatMap(one -> ratio(good, context))),
        "ALG.1: an exact tour of the bad vertices, spliced into a directed tour of the others.");
  }

  /** A tour of some vertices, from the first of them. */
  private static int[] named(Tour tour, int[] vertices) {
    return Arrays.stream(tour.startingAt(0).toArray()).map(i -> vertices[i]).toArray();
  }

  private Optional<Ratio> ratio(Graph good, Context context) {
    return oracle.ratio(good, context).map(alpha -> alpha.plus(BigDecimal.ONE));
  }

  public Outlook outlook(Graph graph, Context context) {
    Split split = Split.byTriangles(graph, context);
    return split.good().length == 0
        ? Outlook.doesNotApply("every vertex is bad")
        : Outlook.of(
            split.bad().length == 0
                ? oracle.ratio(graph, context)
                : ratio(split.graph().induced(split.good()), context),
            split.bad().length + " bad vertices");
  }
}
