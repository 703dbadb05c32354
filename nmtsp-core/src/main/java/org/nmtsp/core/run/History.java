package org.nmtsp.core.run;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;
import org.nmtsp.core.reduce.Reduction;

/** The gains of a run, in the user's numbers. */
final class History {
  private final Reduction reduction;
  private final Monitor monitor;
  private final long start = System.nanoTime();
  private final List<Milestone> milestones = new ArrayList<>();
  private @Nullable Tour last;
  private Optional<Priced> lastAnswer = Optional.empty();
  private @Nullable Priced least;
  private @Nullable BigDecimal bound;

  private record Priced(Tour tour, BigDecimal cost) {}

  History(Reduction reduction, Monitor monitor) {
    this.reduction = reduction;
    this.monitor = monitor;
  }

  /** Takes a tour and a bound of the reduced graph. A tour over a missing pair is no answer. */
  void add(Tour reduced, long reducedBound, String source) {
    if (!reduced.equals(last)) {
      last = reduced;
      lastAnswer =
          Optional.of(reduction.decode(reduced))
              .filter(answer -> reduction.fault(answer).isEmpty())
              .map(answer -> new Priced(answer, reduction.cost(answer)));
    }
    lastAnswer.ifPresent(answer -> add(answer, reduction.costBound(reducedBound), source));
  }

  private void add(Priced answer, BigDecimal costBound, String source) {
    if (least == null
        || bound == null
        || answer.cost().compareTo(least.cost()) < 0
        || costBound.compareTo(bound) > 0) {
      least = least == null || answer.cost().compareTo(least.cost()) <= 0 ? answer : least;
      bound = bound == null ? costBound : bound.max(costBound);
      Milestone milestone =
          new Milestone(
              (double) (System.nanoTime() - start) / 1e9,
              reduction.signed(least.cost()),
              reduction.signed(bound),
              source);
      milestones.add(milestone);
      monitor.reached(milestone, least.tour());
    }
  }

  /** Whether the latest tour is the best so far, and is proved within a fraction of the optimum. */
  boolean isWithin(BigDecimal gap) {
    return lastAnswer.filter(answer -> answer.equals(least)).isPresent()
        && milestones
            .get(milestones.size() - 1)
            .gap()
            .filter(own -> own.compareTo(gap) <= 0)
            .isPresent();
  }

  ImmutableList<Milestone> ending(Answer answer, String source) {
    add(new Priced(answer.tour(), answer.weight()), answer.lowerBound(), source);
    return ImmutableList.copyOf(milestones);
  }
}
