package org.nmtsp.algorithms.stretch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;

class StretchTest {
  /** Tiny tables with zeros and ties, of which every second is directed. */
  private static Graph table(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 4 + random.nextInt(3);
    long[] weights =
        random.longs((long) n * n, seed % 5 == 0 ? 0 : 1, seed % 3 == 0 ? 5 : 200).toArray();
    return MatrixGraph.tabulate(
        n, 0, (u, v) -> weights[seed % 2 == 0 ? u * n + v : Math.min(u, v) * n + Math.max(u, v)]);
  }

  private static double largestRatio(int n, MatrixGraph.Weights x, MatrixGraph.Weights y) {
    double[] most = {0};
    BruteForce.permutations(
        IntStream.range(0, n).toArray(),
        next -> {
          long top = IntStream.range(0, n).mapToLong(u -> x.between(u, next[u])).sum();
          if (top > 0 && IntStream.range(0, n).allMatch(u -> next[u] != u)) {
            most[0] =
                Math.max(
                    most[0],
                    (double) top
                        / (double)
                            IntStream.range(0, n).mapToLong(u -> y.between(u, next[u])).sum());
          }
        });
    return most[0];
  }

  /** The shortest paths under the sums of both directions, by trying every order of the stops. */
  private static MatrixGraph shortestPaths(Graph graph, boolean directed) {
    long[][] least = new long[graph.size()][graph.size()];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Long.MAX_VALUE));
    BruteForce.permutations(
        IntStream.range(0, graph.size()).toArray(),
        stops -> {
          long weight = 0;
          for (int i = 1; i < stops.length; i++) {
            weight += graph.weight(stops[i - 1], stops[i]);
            weight += directed ? graph.weight(stops[i], stops[i - 1]) : 0;
            least[stops[0]][stops[i]] = Math.min(least[stops[0]][stops[i]], weight);
          }
        });
    return MatrixGraph.tabulate(graph.size(), 0, (u, v) -> least[u][v]);
  }

  @Test
  void theFactorsMatchBruteForceAndTheTheoremNeedsEachOfItsParts() {
    Set<String> caught = new HashSet<>();
    for (int seed = 0; seed < Tries.of(6000); seed++) {
      Graph graph = table(seed);
      Context context = Runs.oneThread();
      StandIn standIn = StandIn.of(graph, 0, context);
      boolean directed = Graphs.isDirected(graph, context);
      MatrixGraph paths = shortestPaths(graph, directed);
      double s =
          Math.max(
              1,
              largestRatio(
                  graph.size(),
                  (u, v) -> graph.weight(u, v) + (directed ? graph.weight(v, u) : 0),
                  paths::weight));
      double a =
          directed
              ? largestRatio(graph.size(), paths::weight, (u, v) -> 2 * graph.weight(u, v))
              : 1;
      assertThat(standIn.stretch().isPresent()).isEqualTo(Double.isFinite(s) && Double.isFinite(a));
      if (standIn.stretch().isEmpty()) {
        continue;
      }
      List<BigDecimal> factors = standIn.measurement().witness().get("factors");
      assertThat(factors.get(0).doubleValue()).isBetween(s - 1e-9, s + 1.001e-4);
      assertThat(factors.get(1).doubleValue()).isBetween(a - 1e-9, a + 1.001e-4);
      assertThat(StandIn.confirms(graph, standIn.measurement(), context)).isTrue();
      double optimum = BruteForce.optimum(graph) + 1e-9;
      Tour tour = BruteForce.optimalTour(standIn.closure);
      long lighter = Graphs.lighterWay(graph, tour).weight(graph);
      assertThat((double) lighter).isLessThanOrEqualTo(s * a * optimum + 1e-9);
      Map.of(
              "one direction",
              Math.max(tour.weight(graph), tour.reversed().weight(graph)) > s * a * optimum,
              "no S",
              lighter > a * optimum,
              "no A",
              lighter > s * optimum)
          .forEach(
              (variant, fails) -> {
                if (fails) {
                  caught.add(variant);
                }
              });
    }
    assertThat(caught).hasSize(3);
  }

  @Test
  void exemptingMoreNeverRaisesTheStretch() {
    int gains = 0;
    for (int seed = 0; seed < Tries.of(2000); seed++) {
      Graph graph = table(seed);
      Context context = Runs.oneThread();
      Optional<BigDecimal> plain = StandIn.of(graph, 0, context).stretch();
      StandIn exempting = StandIn.of(graph, 2, context);
      if (plain.isPresent()) {
        assertThat(exempting.stretch().orElseThrow())
            .as("seed %d", seed)
            .isLessThanOrEqualTo(plain.get());
        assertThat(BruteForce.minimumViolatingSet(exempting.closure).length)
            .isLessThanOrEqualTo(exempting.exempt.length);
        gains += exempting.stretch().equals(plain) ? 0 : 1;
      }
    }
    assertThat(gains).isPositive();
  }

  @Test
  void autoTakesItsOfferAndProvesNoLessThanItOrTheLift() {
    int taken = 0;
    for (int seed = 0; seed < Tries.of(100); seed++) {
      Graph graph = table(seed);
      Settings settings = Settings.defaults().with(Kind.IMPROVER, Settings.NONE);
      Result result = Runs.NMTSP.solve(graph, settings, Runs.oneThread());
      Map<String, Outlook> outlooks =
          Runs.NMTSP.analyze(graph, settings, Runs.oneThread()).outlooks();
      List<Guarantee> offered =
          Stream.of("stretch", "lift")
              .flatMap(id -> Stream.ofNullable(outlooks.get(id)))
              .flatMap(outlook -> outlook.guarantee().stream())
              .toList();
      for (Guarantee offer : offered) {
        assertThat(result.guarantee().orElseThrow().limit(result.lowerBound()))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(offer.limit(result.lowerBound()));
      }
      taken += result.history().stream().anyMatch(step -> step.source().equals("stretch")) ? 1 : 0;
    }
    assertThat(taken).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"stretch, 0", "stretch, 2", "alg1, 0", "directed-chains, 0", "auto, 0"})
  void everyClaimHolds(String algorithm, String exempt) {
    int claims = 0;
    for (int seed = 0; seed < Tries.of(600); seed++) {
      Graph graph =
          seed % 2 == 0 ? table(seed / 2) : Runs.NMTSP.generate("one-way", 7, 4, seed).graph();
      Result result =
          Runs.NMTSP.solve(
              graph,
              Runs.algorithm(algorithm)
                  .withOption("stretch.exempt", exempt)
                  .with(Kind.IMPROVER, Settings.NONE)
                  .with(Kind.METRIC_ORACLE, "exact")
                  .with(
                      Kind.DIRECTED_ORACLE,
                      List.of("exact", "assignment", "stand-in").get(seed % 3)),
              Runs.oneThread());
      Runs.assertClaimsHold(graph, BruteForce.optimum(graph), result);
      claims += result.construction().guarantee().isPresent() ? 1 : 0;
    }
    assertThat(claims).isGreaterThan(Tries.of(600) * 3 / 4);
  }
}
