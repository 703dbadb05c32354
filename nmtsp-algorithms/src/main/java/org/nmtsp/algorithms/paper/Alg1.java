package org.nmtsp.algorithms.paper;

import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmtsp.algorithms.directed.DirectedAlg1;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.SplitAlgorithm;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.Shortcut;

/**
 * ALG.1 (Theorem 1): ratio α + 1 in time 2^O(p) + poly(n). An optimal tour of the bad vertices and
 * an approximate tour of the good ones share one good vertex, and are spliced there.
 */
@Id(
    value = "alg1",
    description =
        "ALG.1: an exact tour of the bad vertices spliced into a metric one; ratio alpha + 1")
final class Alg1 extends SplitAlgorithm {
  private final ExactTspOracle exact;
  private final Provider<DirectedAlg1> directed;
  private final MetricTspOracle metric;

  @Inject
  Alg1(
      SmallCases smallCases,
      ExactTspOracle exact,
      MetricTspOracle metric,
      Provider<DirectedAlg1> directed) {
    super(smallCases);
    this.directed = directed;
    this.exact = exact;
    this.metric = metric;
  }

  @Override
  protected Optional<Ratio> ratio() {
    return metric.ratio().map(alpha -> alpha.plus(BigDecimal.ONE));
  }

  @Override
  public boolean takesArcs() {
    return true;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    return Graphs.isDirected(graph, context)
        ? directed.get().solve(graph, context)
        : super.solve(graph, context);
  }

  @Override
  public Optional<Outlook> outlook(Graph graph, Context context) {
    return Graphs.isDirected(graph, context)
        ? Optional.of(directed.get().outlook(graph, context))
        : super.outlook(graph, context);
  }

  @Override
  public Optional<Offer> offer(Graph graph, Context context) {
    return Graphs.isDirected(graph, context) ? Optional.empty() : super.offer(graph, context);
  }

  @Override
  protected Construction general(Split split, Context context) {
    int o = nearestGoodVertex(split);
    int[] badTour =
        tourFrom(
            o, Ints.concat(split.bad(), new int[] {o}), split, part -> exact.tour(part, context));
    int[] goodTour = tourFrom(o, split.good(), split, part -> metric.tour(part, context));
    Tour tour = splice(split.graph(), badTour, goodTour);
    Lemmas lemmas =
        new Lemmas(
            split.graph(),
            new Guess.Candidate(
                tour,
                List.of(
                    Edges.cycle(badTour).asStep("bad tour"),
                    Edges.cycle(goodTour).asStep("good tour"))),
            Optional.empty());
    lemmas.withinOptimum("Lemma 1: bad tour <= OPT", lemmas.weight("bad tour"), BigDecimal.ONE);
    metric
        .ratio()
        .ifPresent(
            alpha ->
                lemmas.withinOptimum(
                    "Lemma 1: good tour <= " + alpha + " OPT",
                    lemmas.weight("good tour"),
                    alpha.value()));
    lemmas.shortcuts("Theorem 1");
    return lemmas.construction(
        context.ifInTime(ratio()),
        "ALG.1: an exact tour of the bad vertices, spliced into a metric tour of the others.");
  }

  /** Any good vertex is valid. One near the bad vertices keeps their tour short. */
  private static int nearestGoodVertex(Split split) {
    return Arrays.stream(split.good())
        .boxed()
        .min(
            Comparator.comparingLong(
                v -> Arrays.stream(split.bad()).mapToLong(b -> split.graph().weight(b, v)).sum()))
        .orElseThrow();
  }

  private static int[] tourFrom(int o, int[] vertices, Split split, Function<Graph, Tour> oracle) {
    Tour tour = oracle.apply(split.graph().induced(vertices)).startingAt(Ints.indexOf(vertices, o));
    return Arrays.stream(tour.toArray()).map(i -> vertices[i]).toArray();
  }

  /** Each of the four splices drops one visit of the good vertex o, which Property 1 allows. */
  private static Tour splice(Graph graph, int[] badTour, int[] goodTour) {
    int[] reversed = goodTour.clone();
    Ints.reverse(reversed, 1, reversed.length);
    return Stream.of(goodTour, reversed)
        .map(good -> Shortcut.metric(graph, Ints.concat(badTour, good)))
        .min(Comparator.comparingLong(tour -> tour.weight(graph)))
        .orElseThrow();
  }
}
