package org.nmtsp.algorithms.steps;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmtsp.algorithms.prize.ExactRoute;
import org.nmtsp.algorithms.whole.ExactAlgorithm;
import org.nmtsp.algorithms.whole.MetricAlgorithm;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.MetricTspOracle;

/**
 * Appendix A: with no bad vertex the graph is metric, and with few good ones it is solved exactly.
 * A {@link SplitAlgorithm} has this injected, and hands it to its superclass.
 */
public final class SmallCases {
  private final Provider<MetricTspOracle> metric;
  private final Provider<ExactTspOracle> exact;

  @Inject
  SmallCases(Provider<MetricTspOracle> metric, Provider<ExactTspOracle> exact) {
    this.metric = metric;
    this.exact = exact;
  }

  /** Solves a small case, or else runs the general algorithm, and names the split in the result. */
  Construction orElse(Split split, Context context, Supplier<Construction> general) {
    if (split.bad().length == 0) {
      return split
          .describe(MetricAlgorithm.run(metric.get(), split.graph(), context))
          .withSmallCase(SmallCase.NO_BAD_VERTEX);
    }
    return split.describe(split.good().length < 3 ? exactly(split, context) : general.get());
  }

  /** The cheapest route of any symmetric graph with penalties, from the exact oracle. */
  public Tour exactRoute(PrizeGraph graph, Context context) {
    return new ExactRoute(exact.get()).route(graph, context);
  }

  /** What an algorithm with this ratio proves on a split. */
  Optional<Outlook> outlook(Split split, Optional<Ratio> ratio) {
    if (split.bad().length == 0) {
      return Optional.of(Outlook.of(metric.get().ratio(), "as the metric oracle"));
    }
    return Optional.of(
        split.good().length < 3
            ? Outlook.doesNotApply("with fewer than three good vertices it needs an exact solution")
            : Outlook.of(
                ratio,
                split.bad().length + (split.bad().length == 1 ? " bad vertex" : " bad vertices")));
  }

  private Construction exactly(Split split, Context context) {
    String why = split.bad().length + " of the " + split.size() + " vertices are bad";
    try {
      return ExactAlgorithm.run(exact.get(), split.graph(), context)
          .withExplanation("The exact oracle, because " + why + " (Appendix A).")
          .withSmallCase(SmallCase.FEW_GOOD_VERTICES);
    } catch (LimitException e) {
      throw new LimitException(
          why
              + ", which calls for an exact solution, but "
              + e.getMessage()
              + "; --tolerance can also leave fewer bad vertices");
    }
  }
}
