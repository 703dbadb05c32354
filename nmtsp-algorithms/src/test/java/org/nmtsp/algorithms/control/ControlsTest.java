package org.nmtsp.algorithms.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.run.Generation;
import org.nmtsp.fixtures.Tries;

class ControlsTest {
  private static final String CONTROL = "identity";

  /** Each built-in algorithm, with each slot that it asks for and that has a control. */
  static Stream<Arguments> slots() {
    return Runs.NMTSP.catalog().all(Kind.ALGORITHM).stream()
        .flatMap(
            algorithm -> {
              Wiring wiring = new Wiring(Runs.NMTSP.catalog(), Runs.algorithm(algorithm.id()));
              boolean takesArcs = wiring.chosen(TspAlgorithm.class).takesArcs();
              // The directed oracle may be asked for only once the table is directed.
              return Stream.of(
                      Kind.METRIC_ORACLE, Kind.MATCHER, Kind.PATH_COVER, Kind.DIRECTED_ORACLE)
                  .filter(
                      kind ->
                          wiring.asked().containsKey(kind.toString())
                              || (takesArcs && kind == Kind.DIRECTED_ORACLE))
                  .map(kind -> Arguments.of(algorithm.id(), kind));
            });
  }

  @ParameterizedTest
  @MethodSource("slots")
  void theControlIsWorseOrTheRunSaysWhyNot(String algorithm, Kind slot) {
    for (int seed = 1; seed <= (Tries.full() ? 10 : 3); seed++) {
      Instance instance =
          new Generation(
                  Runs.NMTSP.catalog(),
                  slot == Kind.DIRECTED_ORACLE ? "one-way" : "campus",
                  Settings.defaults())
              .draw(40, algorithm.equals("metric") ? 0 : 5, seed);
      Result real = Runs.NMTSP.solve(instance, Runs.algorithm(algorithm), Runs.oneThread());
      Result control =
          Runs.NMTSP.solve(
              instance, Runs.algorithm(algorithm).with(slot, CONTROL), Runs.oneThread());
      boolean saysWhy =
          control.decidedBy() == DecidedBy.FALLBACK
              || control.decidedBy() == DecidedBy.SMALL_CASE
              || control.audit().unused().stream().anyMatch(finding -> finding.kind() == slot);
      assertThat(saysWhy || control.constructedWeight().compareTo(real.constructedWeight()) > 0)
          .as("seed %d: %s against %s", seed, control.constructedWeight(), real.constructedWeight())
          .isTrue();
    }
  }
}
