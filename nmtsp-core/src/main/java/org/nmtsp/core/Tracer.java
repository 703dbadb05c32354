package org.nmtsp.core;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmtsp.api.Result;
import org.nmtsp.api.Trace;
import org.nmtsp.api.Workings;
import org.nmtsp.core.run.Answer;

/** Puts the optimum into a construction's inequalities, and says how to read them. */
final class Tracer {
  /** Up to this size, a trace is worth a run of its own for the optimum. */
  private static final int MOST_SOLVED = 300;

  private Tracer() {}

  /** The given weight is that of the tour that the guess was read off, if there is one. */
  static Trace of(Answer answer, Optional<BigDecimal> givenWeight, Supplier<Result> solver) {
    Workings workings = answer.construction().workings();
    if (workings.inequalities().isEmpty()) {
      return new Trace(
          Optional.of(answer.weight()).filter(any -> answer.isOptimal()),
          ImmutableList.of(),
          answer.construction().smallCase().isPresent()
              ? "There are no inequalities, as a small case answered in place of the algorithm."
              : "There are no inequalities. Either the method states none, or it worked on other"
                  + " weights than the given ones, as after a lift, for a path, or where the"
                  + " weights have so many digits that the search rounds them.");
    }
    Optional<BigDecimal> optimum = optimum(answer, solver);
    return new Trace(
        optimum,
        workings.inequalities().stream()
            .map(each -> optimum.map(each::given).orElse(each))
            .filter(each -> !each.needsOptimum())
            .collect(toImmutableList()),
        remark(workings, optimum, givenWeight));
  }

  private static Optional<BigDecimal> optimum(Answer answer, Supplier<Result> solver) {
    if (answer.isOptimal()) {
      return Optional.of(answer.weight());
    }
    return answer.tour().size() > MOST_SOLVED
        ? Optional.empty()
        : Optional.of(solver.get()).filter(Result::provenOptimal).map(Result::weight);
  }

  private static String remark(
      Workings workings, Optional<BigDecimal> optimum, Optional<BigDecimal> givenWeight) {
    if (optimum.isEmpty()) {
      return "The optimum was not proved, so the inequalities about OPT are left out.";
    }
    if (workings.guess().isEmpty()) {
      return "Nothing was guessed, so every inequality must hold.";
    }
    if (workings.ofGivenTour() && givenWeight.orElseThrow().compareTo(optimum.get()) == 0) {
      return "The guess agrees with an optimal tour, so every inequality must hold.";
    }
    return "The lemmas about OPT speak of the guess that agrees with an optimal tour. This guess"
        + " need not be that one, so they may fail here; --guess-from with an optimal tour"
        + " checks them.";
  }
}
