package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TourSearch;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

/** A plugin's exact search gets the turns of the built-in one, and its word is audited. */
class ResumingOracleTest {
  private static final Graph GRAPH = TinyGraphs.arbitrary(9, new SplittableRandom(5));
  private static final Tour OPTIMAL = BruteForce.optimalTour(GRAPH);

  /** In four steps its bound climbs to a given one, and it finds the optimum. */
  private record Climbing(long top, List<Long> turns) implements ExactTspOracle, TourSearch {
    @Override
    public TourSearch begin(Graph graph, Tour known, Context context) {
      return this;
    }

    @Override
    public boolean step(long work, Context context) {
      turns.add(work);
      context.budget().book(work);
      return turns.size() < 4;
    }

    @Override
    public Tour best() {
      return turns.size() < 4 ? Tour.identity(GRAPH.size()) : OPTIMAL;
    }

    @Override
    public long bound() {
      return top * turns.size() / 4;
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int[] path(Graph graph, int source, int target, Context context) {
      throw new UnsupportedOperationException();
    }
  }

  private static Result solve(Climbing oracle) {
    return Nmtsp.create()
        .with(
            List.of(
                Definition.of(ExactTspOracle.class, "climbing", "", options -> oracle),
                Definition.of(
                    TourImprover.class,
                    "idle",
                    "",
                    options -> (graph, start, effort, context) -> start)))
        .solve(
            GRAPH,
            Settings.defaults().with(Kind.EXACT_ORACLE, "climbing").with(Kind.IMPROVER, "idle"));
  }

  @Test
  void itsTurnsDoubleAndItsTourIsInTheHistory() {
    Climbing oracle = new Climbing(OPTIMAL.weight(GRAPH), new ArrayList<>());
    Result result = solve(oracle);
    assertThat(oracle.turns).containsExactly(1L << 20, 1L << 21, 1L << 22, 1L << 23);
    assertThat(result.history()).extracting(Milestone::source).contains("climbing");
    assertThat(result.provenOptimal()).isTrue();
    assertThat(result.audit().refuted()).isEmpty();
  }

  @Test
  void aBoundAboveATourIsRefutedAndNotPrinted() {
    Result result = solve(new Climbing(2 * OPTIMAL.weight(GRAPH), new ArrayList<>()));
    assertThat(result.audit().refuted()).extracting(Audit.Finding::id).containsExactly("climbing");
    assertThat(result.lowerBound()).isLessThanOrEqualTo(GRAPH.toUnits(OPTIMAL.weight(GRAPH)));
  }
}
