package org.nmtsp.algorithms.chains;

import static com.google.common.base.Preconditions.checkState;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.ChainAlgorithm;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;

/**
 * Ratio α for any metric oracle of ratio α, in time 2^O(p) poly(n) on the short list. The oracle
 * tours all n vertices, and its tour is only written out, never improved.
 */
@Id(
    value = "chains",
    description = "The metric oracle on the shortest paths around the bad chains; ratio alpha")
public final class Chains extends ChainAlgorithm {
  private final MetricTspOracle oracle;
  private final Provider<PrizeChains> withPenalties;

  @Inject
  Chains(
      SmallCases smallCases,
      GuessSearch search,
      MetricTspOracle oracle,
      Provider<PrizeChains> withPenalties) {
    super(
        smallCases,
        search,
        "chains: the metric oracle on the shortest paths that keep to the bad chains.");
    this.oracle = oracle;
    this.withPenalties = withPenalties;
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    return graph instanceof PrizeGraph prizes
        ? withPenalties.get().solve(prizes, context)
        : super.solve(graph, context);
  }

  @Override
  protected Optional<Ratio> ratio() {
    return oracle.ratio();
  }

  @Override
  protected Completion completion(Split split, Context context) {
    Bypasses bypasses = new Bypasses(split, context);
    return (chains, worker) -> build(split, bypasses, chains, worker);
  }

  private Guess.Candidate build(Split split, Bypasses bypasses, BadChains chains, Context context) {
    context.budget().spend((long) split.size() * split.size());
    ChainClosure closure = new ChainClosure(split, bypasses, chains);
    MatrixGraph metric = closure.metric();
    Tour order = oracle.tour(metric, context.forgetful());
    int[] walk = closure.walk(order.startingAt(split.good()[0]).toArray());
    Tour tour = Tour.of(ChainClosure.firstVisits(walk));
    checkNoHeavier(tour.weight(split.graph()), order, metric);
    return new Guess.Candidate(
        tour, List.of(chains.edges().asStep("chains"), Edges.cycle(walk).asStep("walk")));
  }

  /** The ratio rests on this. It can fail only where the metric had to cut a path's weight. */
  private void checkNoHeavier(long weight, Tour order, MatrixGraph metric) {
    if (weight <= order.weight(metric)) {
      return;
    }
    checkState(
        metric.maxWeight() == ChainClosure.limit(metric.size()), "the first visits added weight");
    if (ratio().isPresent()) {
      throw new LimitException(
          "the weights have too many digits for 'chains' to add them up along a bad chain; round"
              + " them to fewer digits, or use --algorithm alg2");
    }
  }

  @Override
  protected void state(Lemmas lemmas) {
    ratio()
        .ifPresent(
            alpha ->
                lemmas.withinOptimum(
                    "Oracle: walk <= " + alpha + " OPT", lemmas.weight("walk"), alpha.value()));
    lemmas.atMost("First visits: tour <= walk", lemmas.tour(), lemmas.weight("walk"));
  }
}
