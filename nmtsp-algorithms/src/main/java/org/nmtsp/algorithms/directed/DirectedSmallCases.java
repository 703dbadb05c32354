package org.nmtsp.algorithms.directed;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.function.Supplier;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.core.triangle.Noise;

/** With no bad vertex a directed table is a metric, and with no good one it is solved exactly. */
final class DirectedSmallCases {
  final Provider<DirectedTspOracle> exact;

  @Inject
  DirectedSmallCases(@Named("exact") Provider<DirectedTspOracle> exact) {
    this.exact = exact;
  }

  Construction orElse(
      Split split, DirectedTspOracle oracle, Context context, Supplier<Construction> general) {
    Noise.report(split.graph(), context);
    if (split.bad().length > 0 && split.good().length > 0) {
      return split.describe(general.get());
    }
    boolean metric = split.bad().length == 0;
    DirectedTspOracle solver = metric ? oracle : exact.get();
    Tour tour = solver.tour(split.graph(), context);
    return split.describe(
        Construction.of(
                tour,
                context.ifInTime(solver.ratio(split.graph(), context)),
                metric
                    ? "The directed oracle, because the table is a directed metric."
                    : "The exact oracle, because every vertex is bad.")
            .withSmallCase(metric ? SmallCase.NO_BAD_VERTEX : SmallCase.FEW_GOOD_VERTICES));
  }
}
