package org.nmtsp.algorithms.search;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Guide;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;

/**
 * Searches a space of guesses in the run's {@link SearchMode}. Each of the paper's proofs needs one
 * guess only, the one that agrees with an optimal tour, and no mode loses that guess unless the
 * best tour is within the ratio already.
 */
public final class GuessSearch {
  /** An exhaustive search of more guesses than this takes many minutes at the least. */
  private static final BigDecimal MANY = BigDecimal.valueOf(1_000_000);

  /**
   * An oracle without a ratio may never reach the nominal one, and then nothing else ends a
   * certified search.
   */
  private static final int MOST_WITHOUT_RATIO = 20;

  private final SearchMode mode;
  private final Optional<TourImprover> guide;

  @Inject
  GuessSearch(SearchMode mode, @Guide Provider<Optional<TourImprover>> guide) {
    this.mode = mode;
    // A guide that is not asked for is no axis of an ablation.
    this.guide = mode.isGuided() ? guide.get() : Optional.empty();
  }

  public SearchMode mode() {
    return mode;
  }

  /** The refusal of an algorithm whose proof needs more of a tour than its bad chains. */
  public static InputException noShortList() {
    return new InputException(
        "--search representative tries a short list of bad chains, but this algorithm's proof needs"
            + " more of the optimal tour than its chains; use chains, alg2, zhou or bampis");
  }

  /**
   * The best tour of the search. It carries a guarantee only if the search was complete.
   *
   * @param ratio what the optimum's own guess is proved to achieve with the oracles at hand
   * @param nominal where that is empty, the ratio at which a certified search may stop
   * @param explanation a sentence on the algorithm, for the result
   */
  public Construction run(
      Graph graph,
      GuessSpace space,
      Optional<Ratio> ratio,
      Ratio nominal,
      String explanation,
      Context context) {
    Optional<Tour> given = context.guessFrom().filter(tour -> tour.size() == graph.size());
    if (given.isPresent()) {
      Lemmas lemmas = new Lemmas(graph, space.readOff(given.get()).build(context), given);
      space.state(lemmas);
      return lemmas
          .construction(ratio, explanation + " It ran only the guess of the given tour.")
          .withGuarantee(Optional.empty());
    }
    if (mode == SearchMode.REPRESENTATIVE && space.representatives().isEmpty()) {
      throw noShortList();
    }
    boolean hopeful = ratio.isEmpty() && mode == SearchMode.CERTIFIED;
    Waves waves =
        new Waves(
            graph,
            space,
            mode,
            ratio.orElse(nominal),
            hopeful ? MOST_WITHOUT_RATIO : Long.MAX_VALUE,
            context);
    if (mode == SearchMode.EXHAUSTIVE) {
      announce(space, context);
    } else if (mode.isGuided()) {
      // The bound and the guide decide where the search stops, so no clock may shape them.
      Context fixed = context.withBudget(context.budget().withoutClock());
      waves.atLeast(OneTree.heldKarp(graph, fixed).bound());
      if (guide.isPresent()) {
        Tour known = context.timed("guide", () -> guideTour(guide.get(), graph, fixed));
        waves.begin(space.readOff(known), known.weight(graph));
      }
    }
    SearchReport report = context.timed("search", waves::search);
    Guess.Candidate best =
        waves.best().orElseThrow(() -> new OutOfTimeException("the first guess"));
    waves.fallbacks().forEach(context.monitor()::fellBack);
    Lemmas lemmas = new Lemmas(graph, best, Optional.empty());
    space.state(lemmas);
    return lemmas
        .construction(
            ratio.filter(r -> report.complete()),
            explanation
                + (waves.gaveUp()
                    ? " With no ratio to certify, the search stopped after "
                        + report.guesses()
                        + " guesses."
                    : ""))
        .withSearch(report);
  }

  /**
   * A bounded search prunes by this tour's weight alone, so there it pays to find a very good one.
   */
  private Tour guideTour(TourImprover improver, Graph graph, Context context) {
    return improver.improve(
        graph,
        NearestNeighborTour.of(MatrixGraph.of(graph)),
        mode == SearchMode.BOUNDED ? TourImprover.Effort.FULL : TourImprover.Effort.QUICK,
        context);
  }

  private static void announce(GuessSpace space, Context context) {
    BigDecimal size = space.size();
    if (size.compareTo(MANY) > 0) {
      String count = String.format(Locale.ROOT, size.doubleValue() < 1e15 ? "%,.0f" : "%.1e", size);
      context
          .monitor()
          .note(
              "the exhaustive search needs "
                  + (space.boundsBuiltTours() ? "up to " : "about ")
                  + count
                  + " guesses; --search certified proves the same ratio with far fewer, and Ctrl-C"
                  + " or --time-limit keeps the best tour so far");
    }
  }
}
