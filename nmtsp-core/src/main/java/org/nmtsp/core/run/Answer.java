package org.nmtsp.core.run;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Tour;
import org.nmtsp.core.reduce.Reduction;

/**
 * What a run on a {@link Reduction}'s graph has established about the numbers that the user gave.
 * Every figure of a result comes back through here, and so through {@link Reduction#cost} and
 * {@link Reduction#costBound}. The figures are costs: see {@link Reduction#signed}.
 *
 * @param construction its guarantee holds for both weights
 */
public record Answer(
    Tour tour,
    BigDecimal weight,
    BigDecimal constructedWeight,
    BigDecimal lowerBound,
    Construction construction) {

  /**
   * Takes back a construction, a final tour and a lower bound of the reduced graph. It is no worse
   * than the user's initial answer, and empty if every tour uses a missing pair.
   */
  public static Optional<Answer> of(
      Reduction reduction,
      Construction reduced,
      boolean onArcs,
      Tour last,
      long bound,
      Optional<Tour> initial) {
    Construction built = Constructions.decode(reduction, reduced, onArcs);
    BigDecimal lowerBound = reduction.costBound(bound);
    BigDecimal working = reduction.workingCost(reduced.tour().weight(reduction.graph()));
    // An improver's gain in the reduced graph need not be one in the given numbers.
    return Stream.concat(Stream.of(reduction.decode(last), built.tour()), initial.stream())
        .filter(tour -> reduction.fault(tour).isEmpty())
        .min(Comparator.comparing(reduction::cost))
        .map(
            tour -> {
              BigDecimal weight = reduction.cost(tour);
              BigDecimal constructed =
                  reduction.fault(built.tour()).isEmpty()
                      ? reduction.cost(built.tour())
                      : working.max(weight);
              Construction proved = widened(built, working, constructed, lowerBound);
              // A guarantee limits a weight from above, which says nothing of a heavy tour.
              Optional<Guarantee> guarantee =
                  proved
                      .guarantee()
                      .filter(
                          claim ->
                              !reduction.route().maximize() || claim.equals(Guarantee.OPTIMAL));
              return new Answer(
                  tour,
                  weight,
                  constructed,
                  lowerBound,
                  guarantee.isPresent() ? proved : built.withGuarantee(guarantee));
            });
  }

  /**
   * The guarantee was proved of the working weight, against an optimum that is no larger than the
   * given one. So it holds once it gains what rounding took off the tour, or else what the lower
   * bound leaves unproved.
   */
  private static Construction widened(
      Construction built, BigDecimal working, BigDecimal given, BigDecimal lowerBound) {
    if (built.guarantee().isEmpty()) {
      return built;
    }
    Guarantee claim = built.guarantee().get();
    BigDecimal lost = given.subtract(working.max(claim.limit(lowerBound)));
    return lost.signum() <= 0
        ? built
        : built
            .withGuarantee(Optional.of(new Guarantee(claim.ratio(), claim.additive().add(lost))))
            .withExplanation(
                built.explanation()
                    + " That speaks of rounded weights, and the guarantee allows for it.");
  }

  public boolean isOptimal() {
    return weight.compareTo(lowerBound) == 0;
  }

  /**
   * Closes the gap that rounding left, if the table is small enough. It is for a run that has set
   * out to find the optimum.
   */
  public Answer settled(
      Reduction reduction, Construction reduced, boolean onArcs, Context context) {
    if (isOptimal() || reduction.isExact()) {
      return this;
    }
    return ExactOptimum.of(reduction, context)
        .map(
            best ->
                withOptimum(
                    best, reduction.cost(best), Constructions.decode(reduction, reduced, onArcs)))
        .orElse(this);
  }

  /** An exact construction is completed by the optimum. Any other stays what it was. */
  private Answer withOptimum(Tour best, BigDecimal optimum, Construction unwidened) {
    boolean exact = unwidened.guarantee().equals(Optional.of(Guarantee.OPTIMAL));
    Tour kept = optimum.compareTo(weight) == 0 ? tour : best;
    Construction built = exact ? unwidened : construction;
    return new Answer(
        kept,
        optimum,
        exact ? optimum : constructedWeight,
        optimum,
        built
            .withTour(exact ? kept : built.tour())
            .withExplanation(
                built.explanation()
                    + " A dynamic programme on the given numbers settled the optimum."));
  }
}
