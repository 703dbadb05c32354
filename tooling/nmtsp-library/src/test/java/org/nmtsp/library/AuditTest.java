package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Audit.Finding;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.fixtures.Liars;

/** What a result says of oracles that never ran, of false claims, and of its time limit. */
class AuditTest {
  private static final Nmtsp NMTSP =
      Nmtsp.create(
          List.of(
              Liars.Metric.class,
              Liars.Exact.class,
              Liars.Matcher.class,
              Liars.Algorithm.class,
              Honest.class,
              HonestMatcher.class,
              Hungry.class,
              Subtle.class));

  @Id(value = "subtle", description = "Takes a 2-optimal tour for optimal")
  static final class Subtle implements TspAlgorithm {
    private final TourImprover twoOpt;

    @Inject
    Subtle(@Named("two-opt") TourImprover twoOpt) {
      this.twoOpt = twoOpt;
    }

    @Override
    public Construction solve(Graph graph, Context context) {
      Tour tour =
          twoOpt.improve(graph, Tour.identity(graph.size()), TourImprover.Effort.FULL, context);
      return Construction.of(tour, Optional.of(Ratio.EXACT), "Trust me.");
    }
  }

  @Id(value = "honest", description = "")
  static final class Honest implements MetricTspOracle {
    private final ExactTspOracle exact;

    @Inject
    Honest(@Named("held-karp") ExactTspOracle exact) {
      this.exact = exact;
    }

    @Override
    public Optional<Ratio> ratio() {
      return Optional.of(Ratio.EXACT);
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return exact.tour(graph, context);
    }
  }

  @Id(value = "honest", description = "")
  static final class HonestMatcher implements MatchingOracle {
    private final MatchingOracle exact;

    @Inject
    HonestMatcher(@Named("blossom-v") MatchingOracle exact) {
      this.exact = exact;
    }

    @Override
    public Optional<Ratio> ratio() {
      return exact.ratio();
    }

    @Override
    public int[] match(Graph graph, Context context) {
      return exact.match(graph, context);
    }
  }

  @Id(value = "hungry", description = "Uses up the budget")
  public static final class Hungry implements TourImprover {
    @Override
    public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
      context.budget().cancel();
      return start;
    }
  }

  /** Manhattan distances. A shortcut between the first two vertices makes some vertices bad. */
  private static Graph plane(int n, long seed, boolean metric) {
    int[] xy = new Random(seed).ints(2L * n, 0, 1000).toArray();
    return MatrixGraph.tabulate(
        n,
        0,
        (u, v) ->
            Math.abs(xy[u] - xy[v])
                + Math.abs(xy[n + u] - xy[n + v])
                + (metric || u + v != 1 ? 20L : 41L));
  }

  private static Settings using(String algorithm, Kind kind, String id) {
    return Settings.defaults().withAlgorithm(algorithm).with(kind, id);
  }

  @ParameterizedTest
  @CsvSource({
    "metric,METRIC_ORACLE,40,true",
    "alg1,METRIC_ORACLE,40,false",
    "metric,MATCHER,40,true",
    "exact,EXACT_ORACLE,40,false",
    "liar,ALGORITHM,40,false"
  })
  void aRefutedClaimLeavesOnlyTheCertificate(String algorithm, Kind kind, int n, boolean metric) {
    Graph graph = plane(n, 1, metric);
    Result result = NMTSP.solve(graph, using(algorithm, kind, "liar"));
    assertThat(result.audit().refuted())
        .extracting(Finding::subject)
        .containsExactly(kind + " 'liar'");
    assertThat(result.guarantee()).isEmpty();
    assertThat(result.construction().guarantee()).isEmpty();
    assertThat(result.provenOptimal()).isFalse();
    assertThat(result.lowerBound())
        .isEqualByComparingTo(result.certificate().orElseThrow().bound());
  }

  @Test
  void aFalseProofDoesNotCostTheRunItsTour() {
    Graph graph = plane(30, 2, true);
    Result result = NMTSP.solve(graph, using(Settings.AUTO, Kind.EXACT_ORACLE, "liar"));
    assertThat(result.audit().refuted())
        .extracting(Finding::kind)
        .containsExactly(Kind.EXACT_ORACLE);
    assertThat(result.weight()).isEqualByComparingTo(NMTSP.solve(graph).weight());
    assertThat(result.lowerBound())
        .isEqualByComparingTo(result.certificate().orElseThrow().bound());
  }

  @Test
  void aPluginsWordDoesNotStopTheNamedImprover() {
    Result result =
        NMTSP.solve(plane(60, 3, true), using("subtle", Kind.IMPROVER, "lin-kernighan"));
    assertThat(result.weight()).isLessThan(result.constructedWeight());
    assertThat(result.audit().refuted()).extracting(Finding::id).containsExactly("subtle");
  }

  @Test
  void trueClaimsStand() {
    for (int seed = 0; seed < 30; seed++) {
      Graph graph = plane(5 + (seed % 8), seed, seed % 3 == 0);
      for (Settings settings :
          List.of(
              using("alg1", Kind.METRIC_ORACLE, "honest"), using("alg2", Kind.MATCHER, "honest"))) {
        Result result = NMTSP.solve(graph, settings);
        assertThat(result.audit().refuted()).isEmpty();
        assertThat(result.guarantee()).isPresent();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "alg2,PATH_COVER,branching,40,false,has no use for one",
    "alg1,PARAMETER,p,40,false,has no use for one",
    "alg3,PATH_COVER,branching,12,true,no vertex is bad",
    "exact,IMPROVER,two-opt,8,true,already proved optimal",
    "auto,MATCHER,greedy,8,true,only while its offer could beat",
    "alg2,MATCHER,greedy,3,true,only one tour"
  })
  void anOracleThatNeverRanGetsOneLine(
      String algorithm, Kind kind, String id, int n, boolean metric, String why) {
    List<String> notes = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void note(String message) {
            if (!message.contains("rounding")) {
              notes.add(message);
            }
          }
        };
    Result result =
        NMTSP.solve(
            plane(n, 1, metric), using(algorithm, kind, id), Context.create().withMonitor(monitor));
    assertThat(result.audit().unused()).extracting(Finding::id).containsExactly(id);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains(kind + " '" + id + "' was never called", why);
  }

  @Test
  void aGuideThatNeverRanIsInTheResult() {
    Settings alg2 = Settings.defaults().withAlgorithm("alg2").withGuide("two-opt");
    assertThat(NMTSP.solve(plane(9, 1, true), alg2).audit().unused())
        .singleElement()
        .extracting(Finding::reason)
        .asString()
        .contains("guide", "small case");
    assertThat(NMTSP.solve(plane(40, 1, false), alg2).audit().unused()).isEmpty();
  }

  @Test
  void anImproverThatIsLeftNoTimeStillDescendsAndTheRunIsCutShort() {
    Settings settings =
        using("metric", Kind.METRIC_ORACLE, "double-tree").with(Kind.IMPROVER, "two-opt");
    Result whole = NMTSP.solve(plane(40, 1, true), settings);
    Budget budget = Budget.unlimited();
    Monitor stopsAtTheBound =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction, String detail) {
            if (stage.equals("the lower bound")) {
              budget.cancel();
            }
          }
        };
    Result late =
        NMTSP.solve(
            plane(40, 1, true),
            settings,
            Context.create().withBudget(budget).withMonitor(stopsAtTheBound));
    assertThat(late.tour()).isEqualTo(whole.tour()).isNotEqualTo(late.construction().tour());
    assertThat(late.audit().cutShort()).isTrue();
    assertThat(whole.audit().cutShort()).isFalse();
  }

  @Test
  void aConstructionWithoutASearchCanBeCutShort() {
    Result result =
        NMTSP.solve(
            plane(40, 1, false),
            using("alg1", Kind.PATH_COVER, "branching"),
            Context.create().withBudget(Budget.of(Duration.ZERO)));
    assertThat(result.audit().cutShort()).isTrue();
    assertThat(result.audit().unused())
        .singleElement()
        .extracting(Finding::reason)
        .asString()
        .contains("time ran out");
  }

  @Test
  void anImproverThatUsesUpItsTimeCutsNothingShort() {
    Context context = Context.create();
    Result result =
        NMTSP.solve(plane(40, 1, false), using("alg1", Kind.IMPROVER, "hungry"), context);
    assertThat(context.expired()).isTrue();
    assertThat(result.audit()).isEqualTo(Audit.CLEAN);
    assertThat(result.construction().smallCase()).isEmpty();
  }

  @Test
  void smallCasesAreNamed() {
    Settings alg2 = Settings.defaults().withAlgorithm("alg2");
    Graph allBad = MatrixGraph.tabulate(6, 0, (u, v) -> u + v == 1 ? 100 : 1);
    assertThat(NMTSP.solve(allBad, alg2).construction().smallCase())
        .contains(SmallCase.FEW_GOOD_VERTICES);
    assertThat(NMTSP.solve(plane(9, 1, true), alg2).construction().smallCase())
        .contains(SmallCase.NO_BAD_VERTEX);
    assertThat(NMTSP.solve(plane(3, 1, true), alg2).construction().smallCase())
        .contains(SmallCase.ONE_TOUR);
  }
}
