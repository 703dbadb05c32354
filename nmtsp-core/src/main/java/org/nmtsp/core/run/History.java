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
  private Optional<BigDecimal> lastCost = Optional.empty();
  private @Nullable BigDecimal least;
  private @Nullable BigDecimal bound;

  History(Reduction reduction, Monitor monitor) {
    this.reduction = reduction;
    this.monitor = monitor;
  }

  /** Takes a tour and a bound of the reduced graph. A tour over a missing pair is no answer. */
  void add(Tour reduced, long reducedBound, String source) {
    if (!reduced.equals(last)) {
      last = reduced;
      lastCost =
          Optional.of(reduction.decode(reduced))
              .filter(answer -> reduction.fault(answer).isEmpty())
              .map(reduction::cost);
    }
    lastCost.ifPresent(cost -> add(cost, reduction.costBound(reducedBound), source));
  }

  private void add(BigDecimal cost, BigDecimal costBound, String source) {
    if (least == null
        || bound == null
        || cost.compareTo(least) < 0
        || costBound.compareTo(bound) > 0) {
      least = least == null ? cost : least.min(cost);
      bound = bound == null ? costBound : bound.max(costBound);
      Milestone milestone =
          new Milestone(
              (double) (System.nanoTime() - start) / 1e9,
              reduction.signed(least),
              reduction.signed(bound),
              source);
      milestones.add(milestone);
      monitor.reached(milestone);
    }
  }

  ImmutableList<Milestone> ending(Answer answer, String source) {
    add(answer.weight(), answer.lowerBound(), source);
    return ImmutableList.copyOf(milestones);
  }
}
