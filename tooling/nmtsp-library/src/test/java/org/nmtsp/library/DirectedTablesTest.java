package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.directed.CycleCover;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.testkit.TinyGraphs;

class DirectedTablesTest {
  private static final Nmtsp NMTSP = Nmtsp.create(List.of(OnArcs.class, OnTwins.class));
  private static final int PLACES = 30;

  @Id(value = "on-twins", description = "Checks that it gets a symmetric graph")
  public static class OnTwins implements TourImprover {
    @Override
    public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
      assertThat(graph.size()).isEqualTo(takesArcs() ? PLACES : 2 * PLACES);
      assertThat(start.weight(graph) == start.reversed().weight(graph)).isNotEqualTo(takesArcs());
      return start;
    }
  }

  @Id(value = "on-arcs", description = "Checks that it gets the directed table")
  public static final class OnArcs extends OnTwins {
    @Override
    public boolean takesArcs() {
      return true;
    }
  }

  private static Result solve(Instance instance, Budget budget) {
    return NMTSP.solve(instance, Settings.defaults(), Context.create().withBudget(budget));
  }

  private static Tour improved(Graph graph, int threads) {
    Tour start = Tour.of(TinyGraphs.shuffled(graph.size(), new SplittableRandom(1)));
    return new Wiring(NMTSP.catalog(), Settings.defaults())
        .named(TourImprover.class, "lin-kernighan")
        .improve(graph, start, TourImprover.Effort.FULL, Context.create().withThreads(threads));
  }

  /** The weight of the tour in input order holds each family to its instance. */
  @ParameterizedTest
  @CsvSource({
    "flow-shop, 34436",
    "changeovers, 15644",
    "streets, 324083",
    "crane, 10183874",
    "tilted-drill, 21645168",
    "random-arcs, 10330512"
  })
  void aShortRunCertifiesTheAssignmentBound(String family, long inInputOrder) {
    Instance instance = NMTSP.generate(family, 200, 0, 1);
    Graph graph = instance.graph();
    Result result = solve(instance, Budget.unlimited().withWork(5_000_000));
    long assignment = new CycleCover(200, graph::weight, Context.create()).sum(graph::weight);
    assertThat(result.lowerBound()).isGreaterThanOrEqualTo(BigDecimal.valueOf(assignment));
    Verdict verdict = NMTSP.verify(instance, Route.TOUR, Claims.of(result));
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.unchecked()).isEmpty();
    assertThat(Tour.of(IntStream.range(0, 200).toArray()).weight(graph)).isEqualTo(inInputOrder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"flow-shop", "changeovers", "streets", "crane", "tilted-drill", "random-arcs"})
  void theImproverAloneReachesTheProvedOptimum(String family) {
    Graph graph = NMTSP.generate(family, 40, 0, 2).graph();
    Result proved = NMTSP.solve(graph);
    assertThat(proved.provenOptimal()).isTrue();
    assertThat(graph.toUnits(improved(graph, 1).weight(graph)))
        .isEqualByComparingTo(proved.weight());
  }

  @Test
  void threadsChangeNothing() {
    Graph graph = NMTSP.generate("tilted-drill", 100, 0, 3).graph();
    assertThat(improved(graph, 3)).isEqualTo(improved(graph, 1));
  }

  @Test
  void aRunWithoutTimeStillHasATour() {
    Instance instance = NMTSP.generate("crane", 200, 0, 1);
    Result result = solve(instance, Budget.of(Duration.ZERO));
    assertThat(NMTSP.verify(instance, Route.TOUR, Claims.of(result)).faults()).isEmpty();
    assertThat(result.lowerBound()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"on-arcs", "on-twins"})
  void aPluginGetsTheFormThatItAsksFor(String id) {
    Graph graph = NMTSP.generate("tilted-drill", PLACES, 0, 1).graph();
    Result result = NMTSP.solve(graph, Settings.defaults().with(Kind.IMPROVER, id));
    assertThat(result.oracles()).containsEntry("improver", id);
    assertThat(result.weight()).isEqualByComparingTo(NMTSP.solve(graph).weight());
  }
}
