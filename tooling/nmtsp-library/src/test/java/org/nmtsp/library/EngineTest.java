package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.engine.Engine;
import org.nmtsp.core.engine.Incumbent;
import org.nmtsp.core.engine.Problem;
import org.nmtsp.core.engine.Workshop;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

/** None of these looks at a clock. */
class EngineTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  /** The most work that a task does between two polls, on up to 4,000 vertices for each pair. */
  private static final long BETWEEN_POLLS = 20_000_000;

  private static final long BETWEEN_POLLS_PER_PAIR = 16;

  private static List<String> gains(Graph graph, int rounds, Context context) {
    List<String> gains = new ArrayList<>();
    AtomicReference<Incumbent> self = new AtomicReference<>();
    MatrixGraph matrix = MatrixGraph.of(graph);
    self.set(
        new Incumbent(
            matrix,
            finder -> gains.add(finder.id() + " " + self.get().bound() + " " + self.get().tour())));
    Wiring wiring = new Wiring(NMTSP.catalog(), Settings.defaults());
    new Engine(
            Problem.of(matrix),
            new Workshop(self.get(), wiring, Workshop.Goal.OPTIMUM, context),
            wiring.bidders(),
            BigDecimal.ZERO)
        .run(rounds);
    return gains;
  }

  @ParameterizedTest
  @CsvSource({"EUCLIDEAN, 300", "GATE, 250"})
  void moreRoundsExtendFewerAtAnyThreadCount(Family family, int n) {
    Graph graph = family.generate(n, 4, 1).graph();
    List<String> all = gains(graph, 9, Context.create().withThreads(3));
    assertThat(all).anyMatch(gain -> gain.startsWith("branch-and-cut"));
    assertThat(gains(graph, 9, Context.create().withThreads(1))).isEqualTo(all);
    for (int rounds : new int[] {1, 3, 4}) {
      List<String> some =
          gains(
              graph,
              rounds,
              Context.create().withThreads(2).withBudget(Budget.of(Duration.ofDays(rounds))));
      assertThat(some).hasSizeLessThan(all.size()).isEqualTo(all.subList(0, some.size()));
    }
  }

  @ParameterizedTest
  @CsvSource({"400, 25000000, 600000000", "4100, 9000000, 300000000"})
  void noTaskWorksLongPastTheEndOfItsBudget(int n, long first, long last) {
    Graph graph = Family.EUCLIDEAN.generate(n, 0, 1).graph();
    for (long limit = first; limit < last; limit *= 3) {
      Budget budget = Budget.unlimited().withWork(limit);
      NMTSP.solve(graph, Settings.defaults(), Context.create().withThreads(1).withBudget(budget));
      assertThat(budget.work() - limit)
          .as("past %d", limit)
          .isBetween(0L, BETWEEN_POLLS + (n <= 4000 ? BETWEEN_POLLS_PER_PAIR * n * n : 0));
    }
  }

  @Test
  void theListenerHearsTheHistoryWhichOnlyGetsBetter() {
    List<Milestone> heard = new ArrayList<>();
    Monitor listener =
        new Monitor() {
          @Override
          public void reached(Milestone milestone) {
            heard.add(milestone);
          }
        };
    Result result =
        NMTSP.solve(
            Family.GATE.generate(90, 3, 1),
            Settings.defaults(),
            Context.create().withMonitor(listener));
    assertThat(heard)
        .isEqualTo(result.history())
        .hasSizeGreaterThan(2)
        .last()
        .returns(result.weight(), Milestone::weight)
        .returns(result.bound(), Milestone::bound);
    assertThat(heard)
        .isSortedAccordingTo(Comparator.comparing(Milestone::weight).reversed())
        .isSortedAccordingTo(Comparator.comparing(Milestone::bound));
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aGapCutsTheRunOnceTheTourIsProvedWithinIt(boolean maximize) {
    Graph graph = Family.EUCLIDEAN.generate(120, 0, 2).graph();
    Settings whole = Settings.defaults().withRoute(maximize ? Route.TOUR.maximized() : Route.TOUR);
    BigDecimal gap = new BigDecimal("0.25");
    Monitor weighing =
        new Monitor() {
          @Override
          public void reached(Milestone milestone, Tour tour) {
            assertThat(graph.toUnits(tour.weight(graph))).isEqualByComparingTo(milestone.weight());
          }
        };
    Context early = Context.create().withMonitor(weighing);
    Context late = Context.create();
    Result close = NMTSP.solve(graph, whole.withGap(gap), early);
    Result best = NMTSP.solve(graph, whole, late);
    assertThat(close.gap().orElseThrow()).isPositive().isLessThanOrEqualTo(gap);
    assertThat(close.weight().subtract(best.weight()).abs())
        .isLessThanOrEqualTo(gap.multiply(close.bound()));
    assertThat(early.budget().work()).isLessThan(late.budget().work());
  }

  @Test
  void theDynamicProgrammeProvesASmallTableUnderAuto() {
    Graph graph = TinyGraphs.arbitrary(9, new SplittableRandom(3));
    Result result = NMTSP.solve(graph, Settings.defaults().with(Kind.EXACT_ORACLE, "held-karp"));
    assertThat(result.provenOptimal()).isTrue();
    assertThat(result.tour().weight(graph)).isEqualTo(BruteForce.optimalTour(graph).weight(graph));
  }
}
