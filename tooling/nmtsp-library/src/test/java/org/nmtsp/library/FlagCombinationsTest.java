package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.testkit.TinyGraphs;

/** Whatever the flags, and wherever a run is cut short, all that it claims is true. */
class FlagCombinationsTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final ImmutableList<Kind> ORACLES =
      ImmutableList.of(
          Kind.METRIC_ORACLE, Kind.MATCHER, Kind.EXACT_ORACLE, Kind.PATH_COVER, Kind.IMPROVER);

  private static TinyProblem problem(SplittableRandom random) {
    int n = random.nextInt(8) == 0 ? random.nextInt(1, 5) : random.nextInt(5, 9);
    Graph graph =
        switch (n < 5 ? 0 : random.nextInt(5)) {
          case 0 -> TinyGraphs.arbitrary(n, random);
          case 1 -> TinyGraphs.metric(n, random);
          case 2 -> TinyGraphs.fewViolators(n, random.nextInt(1, 3), random);
          default -> TinyGraphs.fewBadVertices(n, random.nextInt(3, 5), random);
        };
    boolean plain = random.nextBoolean();
    boolean directed = !plain && random.nextInt(5) == 0;
    int missing = plain ? 0 : random.nextInt(3);
    // The largest weights that need no rounding.
    long limit =
        plain ? MatrixGraph.weightLimit(n) : MatrixGraph.weightLimit(2 * n + 2) / 4 / (n + 1);
    long most = Math.max(1, MatrixGraph.of(graph).maxWeight());
    long factor =
        pick(random, List.of(1L, 1L, limit / most, (MatrixGraph.NARROW_LIMIT - 1) / most));
    long[][] w = new long[n][n];
    Graphs.forEachPair(
        n,
        (u, v) -> {
          w[u][v] = random.nextInt(10) < missing ? -1 : factor * graph.weight(u, v);
          w[v][u] = directed && random.nextBoolean() ? factor * random.nextLong(most) : w[u][v];
        });
    int scale = pick(random, List.of(0, 0, 2, 25));
    return plain ? new TinyProblem(w, scale, Route.TOUR) : TinyProblem.anyShape(w, scale, random);
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String anyId(Kind kind, SplittableRandom random) {
    return pick(
        random,
        NMTSP.catalog().all(kind).stream()
            .map(Catalog.Entry::id)
            .filter(id -> !id.equals("external"))
            .toList());
  }

  private static Settings settings(TinyProblem problem, SplittableRandom random) {
    Settings settings =
        Settings.defaults()
            .withRoute(problem.route())
            .withAlgorithm(anyId(Kind.ALGORITHM, random))
            .withSearch(
                pick(
                    random,
                    List.of(
                        new SearchMode[] {
                          SearchMode.CERTIFIED, SearchMode.BOUNDED, SearchMode.EXHAUSTIVE
                        })))
            .withEpsilon(new BigDecimal(pick(random, List.of("0.1", "1e-30", "7"))))
            .with(Kind.PARAMETER, pick(random, List.of("p", "q")));
    for (Kind kind : ORACLES) {
      settings = random.nextInt(3) == 0 ? settings.with(kind, anyId(kind, random)) : settings;
    }
    long most = Arrays.stream(problem.w()).flatMapToLong(Arrays::stream).max().orElseThrow();
    long tolerance = pick(random, List.of(0L, 0L, 0L, most / 8, most / 2, Long.MAX_VALUE));
    return settings.withTolerance(BigDecimal.valueOf(tolerance, problem.scale()));
  }

  /** Ends the budget at one of the run's first changes of phase, which no clock affects. */
  private static Context cutShort(SplittableRandom random) {
    Budget budget = Budget.unlimited();
    AtomicInteger left = new AtomicInteger(random.nextInt(1, 14));
    return Context.create()
        .withBudget(budget)
        .withMonitor(
            new Monitor() {
              @Override
              public void enter(String phase) {
                leave();
              }

              @Override
              public void leave() {
                if (left.decrementAndGet() == 0) {
                  budget.cancel();
                }
              }
            });
  }

  @Property(seed = "1", tries = 1000)
  void everyClaimHoldsAgainstBruteForce(@ForAll long seed) {
    check(seed);
  }

  static void check(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    TinyProblem problem = problem(random);
    Settings settings = settings(problem, random);
    boolean cut = random.nextInt(3) == 0;
    OptionalLong least = problem.optimum();
    Result result;
    try {
      result =
          NMTSP.solve(
              problem.instance(),
              settings,
              (cut ? cutShort(random) : Context.create()).withThreads(1));
    } catch (NoTourException e) {
      assertThat(e).hasMessageStartingWith(least.isPresent() ? "no " : "");
      assertThat(least.isEmpty() || cut || !settings.algorithm().equals(Settings.AUTO))
          .as("%s", problem)
          .isTrue();
      return;
    } catch (InputException e) {
      assertThat(e)
          .hasMessageMatching(
              ".*(needs a (symmetric table|metric graph)|takes a directed table only).*");
      return;
    }
    BigDecimal optimum = BigDecimal.valueOf(least.orElseThrow(), problem.scale());
    assertThat(result.weight())
        .as("%s", problem)
        .isEqualByComparingTo(
            BigDecimal.valueOf(
                problem.weight(result.tour().toArray()).orElseThrow(), problem.scale()));
    assertThat(result.lowerBound()).as("%s", problem).isLessThanOrEqualTo(optimum);
    result
        .guarantee()
        .ifPresent(
            claim ->
                assertThat(result.weight())
                    .as("%s", problem)
                    .isLessThanOrEqualTo(claim.limit(optimum)));
    assertThat(NMTSP.verify(problem.instance(), problem.route(), Claims.of(result)).faults())
        .as("%s", problem)
        .isEmpty();
    if (!cut && random.nextInt(4) == 0) {
      assertThat(NMTSP.solve(problem.instance(), settings, Context.create().withThreads(3)).tour())
          .as("%s", problem)
          .isEqualTo(result.tour());
    }
  }
}
