package org.nmtsp.core.run;

import java.math.RoundingMode;
import java.util.Optional;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Method;
import org.nmtsp.api.Ratio;
import org.nmtsp.core.engine.Incumbent;
import org.nmtsp.core.reduce.Reduction;

/**
 * The guarantee of an answer, and in plain words what found the tour, the bound and that guarantee.
 */
public final class Account {
  private static final String PROGRAMME = "trying all subsets of the places (dynamic programming)";

  /** The decimals of a ratio of weight to bound, which is rounded up. */
  private static final int DECIMALS = 6;

  public final Optional<Guarantee> guarantee;
  public final Method method;

  /** Under {@code auto} a bound is a guarantee too. A named algorithm keeps its theorem's. */
  Account(
      Answer answer,
      Reduction reduction,
      Incumbent incumbent,
      Optional<Incumbent.Finder> ofTheorem,
      boolean auto) {
    Optional<Guarantee> theorem = answer.construction().guarantee();
    Optional<Guarantee> byBound =
        ofBound(answer, reduction)
            .filter(
                any ->
                    auto
                        && (answer.isOptimal()
                            || theorem
                                .filter(
                                    claim ->
                                        claim.limit(answer.lowerBound()).compareTo(answer.weight())
                                            < 0)
                                .isEmpty()));
    guarantee = byBound.or(() -> theorem);
    boolean settled =
        answer.lowerBound().compareTo(reduction.costBound(incumbent.claimedBound())) > 0;
    String tour =
        settled && answer.weight().compareTo(reduction.cost(reduction.decode(incumbent.tour()))) < 0
            ? PROGRAMME
            : incumbent.ofTour().words();
    Optional<String> bound =
        settled ? Optional.of(PROGRAMME) : incumbent.ofBound().map(Incumbent.Finder::words);
    boolean own =
        ofTheorem.filter(incumbent.ofTour()::is).isPresent() || incumbent.ofTour().isLastResort();
    method =
        new Method(
            auto && incumbent.graph().size() > 3
                ? "The tour comes from " + tour + "."
                : answer.construction().explanation()
                    + (own || incumbent.ofTour().is(Incumbent.INITIAL)
                        ? ""
                        : " Then " + tour + " improved it."),
            incumbent.graph().size() <= 3
                ? ""
                : bound
                    .map(words -> "The bound comes from " + words + ".")
                    .orElse("The bound is the trivial one."),
            byBound.isPresent()
                ? answer.isOptimal()
                    ? "The tour meets the bound, so it is optimal."
                    : "The guarantee is the weight divided by the bound."
                : theorem
                    .flatMap(any -> ofTheorem)
                    .map(
                        finder ->
                            "The guarantee is the theorem of "
                                + finder.words()
                                + (own ? "." : ", whose own tour was no lighter."))
                    .orElse(""),
            byBound.isPresent());
  }

  /** A ratio says nothing of a heaviest tour, or past a bound that is not above 0. */
  private static Optional<Guarantee> ofBound(Answer answer, Reduction reduction) {
    if (answer.isOptimal()) {
      return Optional.of(Guarantee.OPTIMAL);
    }
    return reduction.route().maximize() || answer.lowerBound().signum() <= 0
        ? Optional.empty()
        : Optional.of(
            Guarantee.of(
                new Ratio(
                    answer.weight().divide(answer.lowerBound(), DECIMALS, RoundingMode.CEILING))));
  }
}
