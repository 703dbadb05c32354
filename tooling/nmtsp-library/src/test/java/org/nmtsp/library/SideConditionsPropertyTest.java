package org.nmtsp.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Collections2;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.fixtures.Tries;

/** Signs, missing links, required edges, initial tours and paths together, against brute force. */
class SideConditionsPropertyTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final Context CONTEXT = Context.create().withThreads(1);

  /** A random problem, with what its cells mean worked out apart from nmtsp. */
  private static final class Problem {
    final int n;
    final Map<Edge, BigDecimal> weights = new HashMap<>();
    final Instance instance;
    final Route route;
    final boolean directed;
    final boolean complete;

    Problem(SplittableRandom random) {
      n = random.nextInt(6) == 0 ? random.nextInt(2, 4) : random.nextInt(4, 8);
      String negative = List.of("keep", "keep", "zero", "missing").get(random.nextInt(4));
      instance =
          NMTSP.read(
              Sources.withHints(
                  Sources.of("t.json", table(random, negative).getBytes(UTF_8)),
                  Map.of("negative", negative, "no-link", "-99")),
              Monitor.SILENT);
      directed =
          weights.keySet().stream()
              .anyMatch(
                  e -> !weights.containsKey(back(e)) || weight(e).compareTo(weight(back(e))) != 0);
      complete = weights.size() == n * (n - 1);
      Route shape = random.nextBoolean() ? Route.TOUR : Route.PATH;
      shape = random.nextBoolean() ? shape.maximized() : shape;
      for (int i = random.nextInt(4); i > 0; i--) {
        int u = random.nextInt(n);
        shape = shape.requiring(u, (u + random.nextInt(1, n)) % n);
      }
      shape = random.nextInt(3) == 0 ? shape.from(random.nextInt(n)) : shape;
      route = random.nextInt(4) == 0 ? shape.to(random.nextInt(n)) : shape;
    }

    private String table(SplittableRandom random, String negative) {
      int least = List.of(0, 0, -5, -40).get(random.nextInt(4));
      int scale = List.of(0, 0, 1, 25).get(random.nextInt(4));
      int gaps = random.nextInt(3) == 0 ? 2 : 0;
      boolean asymmetric = random.nextInt(3) == 0;
      BigDecimal[][] cells = new BigDecimal[n][n];
      StringJoiner rows = new StringJoiner(",", "[", "]");
      for (int u = 0; u < n; u++) {
        StringJoiner row = new StringJoiner(",", "[", "]");
        for (int v = 0; v < n; v++) {
          BigDecimal fresh =
              random.nextInt(10) < gaps
                  ? BigDecimal.valueOf(-99)
                  : BigDecimal.valueOf(least + random.nextInt(30))
                      .add(BigDecimal.valueOf(random.nextInt(3), scale));
          BigDecimal cell = u == v ? BigDecimal.ZERO : v < u && !asymmetric ? cells[v][u] : fresh;
          cells[u][v] = cell;
          row.add(cell.toPlainString());
          if (u != v
              && cell.intValue() != -99
              && (cell.signum() >= 0 || !negative.equals("missing"))) {
            weights.put(new Edge(u, v), negative.equals("zero") ? cell.max(BigDecimal.ZERO) : cell);
          }
        }
        rows.add(row.toString());
      }
      return rows.toString();
    }

    private static Edge back(Edge edge) {
      return new Edge(edge.to(), edge.from());
    }

    private List<Edge> legs(Tour tour) {
      return IntStream.range(0, route.open() ? n - 1 : n)
          .mapToObj(i -> new Edge(tour.vertex(i), tour.vertex(i + 1)))
          .toList();
    }

    boolean allows(Tour tour) {
      List<Edge> legs = legs(tour);
      return weights.keySet().containsAll(legs)
          && route.start().stream().allMatch(v -> tour.vertex(0) == v)
          && route.end().stream().allMatch(v -> tour.vertex(n - 1) == v)
          && route.required().stream()
              .allMatch(e -> legs.contains(e) || (!directed && legs.contains(back(e))));
    }

    private BigDecimal weight(Edge edge) {
      return weights.getOrDefault(edge, BigDecimal.ZERO);
    }

    BigDecimal weight(Tour tour) {
      return legs(tour).stream().map(this::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal cost(BigDecimal weight) {
      return route.maximize() ? weight.negate() : weight;
    }

    /** Every answer, the best first. */
    List<Tour> answers() {
      Map<Tour, BigDecimal> costs = new HashMap<>();
      List<Tour> all = new ArrayList<>();
      for (List<Integer> order :
          Collections2.permutations(IntStream.range(0, n).boxed().toList())) {
        Tour tour = Tour.of(order.stream().mapToInt(v -> v).toArray());
        if (allows(tour)) {
          all.add(tour);
          costs.put(tour, cost(weight(tour)));
        }
      }
      all.sort(Comparator.comparing(tour -> costs.getOrDefault(tour, BigDecimal.ZERO)));
      return all;
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("nmtsp.seeds", Tries.of(200)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyClaimHoldsForTheGivenNumbers(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = new Problem(random);
    List<Tour> answers = problem.answers();
    Settings settings = Settings.defaults().withRoute(problem.route);
    if (answers.isEmpty()) {
      assertThatThrownBy(() -> NMTSP.solve(problem.instance, settings, CONTEXT))
          .isInstanceOfAny(
              InputException.class,
              problem.complete ? InputException.class : NoTourException.class);
      return;
    }
    Tour initial = answers.get(random.nextBoolean() ? 0 : random.nextInt(answers.size()));
    Settings started = random.nextBoolean() ? settings.withInitial(initial) : settings;
    Result best = NMTSP.solve(problem.instance, started.withProof(true), CONTEXT);
    check(problem, best, answers);
    assertThat(best.provenOptimal()).isTrue();
    StringBuilder proof = new StringBuilder();
    best.proof().orElseThrow().writeTo(proof);
    Verdict proved =
        NMTSP.verify(
            problem.instance,
            problem.route,
            Claims.of(best),
            Sources.of("proof", proof.toString().getBytes(UTF_8)));
    assertThat(proved.faults()).isEmpty();
    if (MatrixGraph.of(problem.instance.graph()).isExact()) {
      assertThat(proved.unchecked()).isEmpty();
    }
    if (!problem.directed && (problem.complete || started.initial().isPresent())) {
      String algorithm = List.of("metric", "alg2", "exact").get(random.nextInt(3));
      // The lift makes any graph metric, so that a heuristic's tour has to be mended.
      Settings named =
          started
              .withAlgorithm(algorithm)
              .withTolerance(BigDecimal.valueOf(algorithm.equals("metric") ? 10_000 : 0));
      check(problem, NMTSP.solve(problem.instance, named, CONTEXT), answers);
    }
  }

  private static void check(Problem problem, Result result, List<Tour> answers) {
    BigDecimal optimum = problem.weight(answers.get(0));
    assertThat(problem.allows(result.tour())).isTrue();
    assertThat(result.weight()).isEqualByComparingTo(problem.weight(result.tour()));
    assertThat(problem.cost(result.bound())).isLessThanOrEqualTo(problem.cost(optimum));
    assertThat(result.upperBound().isPresent()).isEqualTo(problem.route.maximize());
    assertThat(result.lowerBound())
        .isLessThanOrEqualTo(optimum.min(problem.weight(answers.get(answers.size() - 1))));
    result
        .gap()
        .ifPresent(
            gap ->
                assertThat(result.weight().subtract(optimum).abs())
                    .isLessThanOrEqualTo(gap.multiply(optimum.abs())));
    result
        .guarantee()
        .ifPresent(
            claim ->
                assertThat(problem.cost(result.weight()))
                    .isLessThanOrEqualTo(claim.limit(problem.cost(optimum))));
    result
        .initial()
        .ifPresent(
            start -> {
              assertThat(start.weight()).isEqualByComparingTo(problem.weight(start.tour()));
              assertThat(problem.cost(result.weight()))
                  .isLessThanOrEqualTo(problem.cost(start.weight()));
              assertThat(result.construction().explanation().contains("not the algorithm's own"))
                  .isEqualTo(start.used());
            });
    Verdict verdict = NMTSP.verify(problem.instance, problem.route, Claims.of(result));
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.unchecked()).isEmpty();
  }
}
