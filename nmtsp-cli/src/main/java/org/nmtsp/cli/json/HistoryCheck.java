package org.nmtsp.cli.json;

import com.google.common.collect.Comparators;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Route;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;

/** Checks that a history can be that of a run with this result. */
final class HistoryCheck {
  private HistoryCheck() {}

  /**
   * Its weights only get better, up to the result's and never past the bound. Its bounds only get
   * tighter, and pass the result's weight only if they came from an extension that was refuted.
   */
  static Verdict of(List<Milestone> history, Claims claims, Route route, boolean refuted) {
    if (history.isEmpty()) {
      return Verdict.NONE;
    }
    Comparator<BigDecimal> byCost =
        route.maximize() ? Comparator.reverseOrder() : Comparator.naturalOrder();
    Milestone last = history.get(history.size() - 1);
    Optional<BigDecimal> bound = route.maximize() ? claims.upperBound() : claims.lowerBound();
    BigDecimal weight = claims.weight().orElse(last.weight());
    boolean gains =
        Comparators.isInOrder(history, Comparator.comparingDouble(Milestone::seconds))
            && Comparators.isInOrder(history, Comparator.comparing(Milestone::bound, byCost))
            && Comparators.isInOrder(
                history, Comparator.comparing(Milestone::weight, byCost.reversed()));
    boolean ends =
        Comparators.isInOrder(List.of(bound.orElse(last.weight()), last.weight(), weight), byCost)
            && (refuted || byCost.compare(last.bound(), weight) <= 0);
    if (!gains) {
      return Verdict.ofFault("'history' goes back in time, or to a worse weight or bound");
    }
    return ends ? Verdict.NONE : Verdict.ofFault("'history' does not end at the result");
  }
}
