package org.nmtsp.core.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.reduce.Reduction;

class VerifierTest {
  @Test
  void claimStaysUncheckedIfSolvingAgainFindsNoTour() {
    long[][] ring = {{0, 1, -1, 2}, {1, 0, 3, -1}, {-1, 3, 0, 4}, {2, -1, 4, 0}};
    WeightTable table = new WeightTable("t", ring.length);
    for (int u = 0; u < ring.length; u++) {
      for (int v = 0; v < ring.length; v++) {
        if (ring[u][v] < 0) {
          table.setMissing(u, v);
        } else {
          table.set(u, v, ring[u][v], 0);
        }
      }
    }
    Claims optimal =
        new Claims(
            ImmutableIntArray.of(0, 1, 2, 3),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            true,
            Optional.empty(),
            Optional.empty());
    Verdict verdict =
        Verifier.verify(
            Reduction.of(Instance.of("t", table.build(Monitor.SILENT)), Route.TOUR, Monitor.SILENT),
            optimal,
            Optional::empty);
    assertThat(verdict.valid()).isTrue();
    assertThat(verdict.unchecked()).hasSize(1);
  }
}
