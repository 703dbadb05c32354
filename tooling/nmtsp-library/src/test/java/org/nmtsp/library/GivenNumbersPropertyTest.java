package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.network.ShortestPaths;
import org.nmtsp.core.repair.Repairs;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.testkit.BruteForce;

/** Weights of all magnitudes and lengths, with every claim checked by exact brute force. */
class GivenNumbersPropertyTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  /** Cell {@code u * n + v} is absent for a missing pair. */
  private record Table(int n, Map<Integer, BigDecimal> cells) {
    Optional<BigDecimal> at(int u, int v) {
      return u == v ? Optional.of(BigDecimal.ZERO) : Optional.ofNullable(cells.get(u * n + v));
    }

    Instance instance() {
      WeightTable table = new WeightTable("t", n);
      for (int i = 0; i < n * n; i++) {
        int u = i / n;
        int v = i % n;
        at(u, v).ifPresentOrElse(w -> table.set(u, v, w), () -> table.setMissing(u, v));
      }
      return Instance.of("t", table.build(Monitor.SILENT));
    }

    Optional<BigDecimal> weight(int[] order, Route route) {
      boolean endsFit =
          route.start().orElse(order[0]) == order[0]
              && route.end().orElse(order[n - 1]) == order[n - 1];
      Optional<BigDecimal> sum = endsFit ? Optional.of(BigDecimal.ZERO) : Optional.empty();
      for (int i = 0; i < (route.open() ? n - 1 : n); i++) {
        sum = plus(sum, at(order[i], order[(i + 1) % n]));
      }
      return sum;
    }

    Optional<BigDecimal> optimum(Route route) {
      List<BigDecimal> weights = new ArrayList<>();
      BruteForce.permutations(
          IntStream.range(0, n).toArray(), order -> weight(order, route).ifPresent(weights::add));
      return weights.stream().min(Comparator.naturalOrder());
    }

    boolean isDirected() {
      return IntStream.range(0, n * n)
          .anyMatch(i -> !plain(at(i / n, i % n)).equals(plain(at(i % n, i / n))));
    }
  }

  private static Optional<BigDecimal> plus(Optional<BigDecimal> a, Optional<BigDecimal> b) {
    return a.flatMap(x -> b.map(x::add));
  }

  private static Optional<BigDecimal> plain(Optional<BigDecimal> value) {
    return value.map(BigDecimal::stripTrailingZeros);
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Supplier<BigDecimal> ordinary(SplittableRandom random) {
    Random bits = new Random(random.nextLong());
    int scale = random.nextInt(-25, 45);
    int length = random.nextInt(1, 130);
    return switch (random.nextInt(5)) {
      case 0 -> () -> BigDecimal.valueOf(random.nextInt(300), 2);
      case 1 -> () -> BigDecimal.valueOf(random.nextDouble());
      case 2 -> () -> new BigDecimal(new BigInteger(length, bits), scale);
      // Ties that only the digits beyond a long's break.
      case 3 ->
          () ->
              BigDecimal.valueOf(random.nextInt(9), length / 4)
                  .add(BigDecimal.valueOf(random.nextInt(1, 3)));
      default -> () -> BigDecimal.valueOf(random.nextInt(1000), random.nextInt(-30, 30));
    };
  }

  private static Table table(SplittableRandom random) {
    int n = random.nextInt(1, 8);
    Supplier<BigDecimal> ordinary = ordinary(random);
    List<String> all = List.of("1e9", "1e15", "1.5e15", "1e18", "9223372036854775807", "1e300");
    List<String> big = random.nextBoolean() ? all : List.of(pick(random, all));
    int bigTenths = pick(random, List.of(0, 1, 3, 7));
    int missingTenths = pick(random, List.of(0, 0, 2));
    boolean surcharge = random.nextInt(4) == 0;
    boolean directed = random.nextBoolean();
    Map<Integer, BigDecimal> cells = new HashMap<>();
    for (int i = 0; i < n * n; i++) {
      int mirror = (i % n) * n + (i / n);
      if (mirror < i && !directed) {
        cells.compute(i, (key, old) -> cells.get(mirror));
      } else if (random.nextInt(10) >= missingTenths) {
        BigDecimal weight = ordinary.get();
        if (random.nextInt(10) < bigTenths) {
          weight = new BigDecimal(pick(random, big)).add(surcharge ? weight : BigDecimal.ZERO);
        }
        cells.put(i, weight);
      }
    }
    return new Table(n, cells);
  }

  private static Settings anySettings(Table table, SplittableRandom random) {
    List<String> algorithms =
        List.of(Settings.AUTO, "exact", "alg1", "alg2", "alg3", "alg4", "t-tour");
    return Settings.defaults()
        .withAlgorithm(table.isDirected() ? Settings.AUTO : pick(random, algorithms))
        .with(Kind.IMPROVER, pick(random, List.of(Settings.NONE, "two-opt", "lin-kernighan")))
        .withTolerance(new BigDecimal(pick(random, List.of("0", "0", "0.5", "1e30"))));
  }

  @Property(seed = "1", tries = 500)
  void everyClaimHoldsOfTheGivenNumbers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Table table = table(random);
    Route route = TinyProblem.anyShape(new long[table.n()][], 0, random).route();
    boolean defaults = random.nextBoolean();
    Settings settings = defaults ? Settings.defaults() : anySettings(table, random);
    Budget budget = Budget.unlimited();
    if (!defaults && random.nextInt(3) == 0) {
      budget.cancel();
    }
    Optional<BigDecimal> least = table.optimum(route);
    Result result;
    try {
      result =
          NMTSP.solve(
              table.instance(),
              settings.withRoute(route),
              Context.create().withThreads(1).withBudget(budget));
    } catch (NoTourException e) {
      assertThat(Graphs.checked(table.instance().graph()).hasMissingPairs()).isTrue();
      assertThat(least.isEmpty() || !defaults).as("%s", table).isTrue();
      assertThat(e).hasMessageStartingWith(least.isPresent() ? "no " : "");
      return;
    }
    String label = table + " " + route + " " + result;
    BigDecimal optimum = least.orElseThrow();
    assertThat(result.directed()).as(label).isEqualTo(table.isDirected());
    assertThat(result.weight())
        .as(label)
        .isEqualByComparingTo(table.weight(result.tour().toArray(), route).orElseThrow())
        .isLessThanOrEqualTo(result.constructedWeight());
    table
        .weight(result.construction().tour().toArray(), route)
        .ifPresent(w -> assertThat(result.constructedWeight()).as(label).isEqualByComparingTo(w));
    assertThat(result.lowerBound()).as(label).isLessThanOrEqualTo(optimum);
    result
        .guarantee()
        .ifPresent(
            claim ->
                assertThat(result.weight()).as(label).isLessThanOrEqualTo(claim.limit(optimum)));
    result
        .construction()
        .guarantee()
        .ifPresent(
            claim ->
                assertThat(result.constructedWeight())
                    .as(label)
                    .isLessThanOrEqualTo(claim.limit(optimum)));
    assertThat(result.provenOptimal() || !defaults).as(label).isTrue();

    Verdict verdict = NMTSP.verify(table.instance(), route, Claims.of(result));
    assertThat(verdict.faults()).as(label).isEmpty();
    assertThat(verdict.unchecked()).as(label).isEmpty();
    verdict.bound().ifPresent(bound -> assertThat(bound).as(label).isLessThanOrEqualTo(optimum));
    if (result.weight().compareTo(optimum) > 0) {
      Claims boast =
          new Claims(
              Claims.of(result).tour(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              true,
              Optional.empty(),
              result.certificate());
      assertThat(NMTSP.verify(table.instance(), route, boast).valid()).as(label).isFalse();
    }
  }

  @Property(seed = "2", tries = 300)
  void repairsWorkOnTheGivenNumbers(@ForAll long seed) {
    Table table = table(new SplittableRandom(seed));
    int n = table.n();
    Table shortest = new Table(n, new HashMap<>(table.cells()));
    for (int i = 0; i < n * n * n; i++) {
      int via = i / (n * n);
      int cell = i % (n * n);
      plus(shortest.at(cell / n, via), shortest.at(via, cell % n))
          .ifPresent(w -> shortest.cells().merge(cell, w, BigDecimal::min));
    }
    Graph filled = ShortestPaths.fill(table.instance(), Context.create().withThreads(1)).graph();
    Graph mean =
        Repairs.symmetrized(table.instance(), Repairs.Symmetry.MEAN, Monitor.SILENT).graph();
    for (int i = 0; i < n * n; i++) {
      int u = i / n;
      int v = i % n;
      Optional<BigDecimal> forth = table.at(u, v);
      Optional<BigDecimal> back = table.at(v, u);
      assertThat(cell(filled, u, v)).isEqualTo(plain(forth.or(() -> shortest.at(u, v))));
      assertThat(cell(mean, u, v))
          .isEqualTo(
              plain(
                  plus(forth.or(() -> back), back.or(() -> forth))
                      .map(sum -> sum.divide(BigDecimal.valueOf(2)))));
    }
  }

  private static Optional<BigDecimal> cell(Graph graph, int u, int v) {
    return graph.isMissing(u, v)
        ? Optional.empty()
        : plain(Optional.of(Graphs.givenWeight(graph, u, v)));
  }
}
