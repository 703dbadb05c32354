package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.TinyGraphs;

/** Every claim about a route with penalties, against a dynamic programme on the given numbers. */
class PenaltiesTest {
  private static final Nmtsp NMTSP = Nmtsp.create(List.of(Homebody.class, Truant.class));

  /** Kinds of penalty: whole, decimal, too long for a long, and far above any route. */
  private static final List<String> FACTORS =
      List.of("1", "0.37", "1.00000000000000000000123", "1e25");

  private record Case(Instance instance, Route route) {
    BigDecimal weight(int u, int v) {
      return Graphs.givenWeight(instance.graph(), u, v);
    }

    Result solve(Settings settings) {
      return NMTSP.solve(instance, settings.withRoute(route), Context.create().withThreads(1));
    }
  }

  private static Case draw(Graph graph, boolean anyShape, SplittableRandom random) {
    int n = graph.size();
    PrizeGraph prizes = TinyGraphs.withPenalties(graph, random);
    int kinds = random.nextInt(FACTORS.size() - (anyShape ? 0 : 2)) + 1;
    Map<Integer, BigDecimal> penalties = new HashMap<>(Map.of(prizes.root(), BigDecimal.ONE));
    for (int v = 0; v < n; v++) {
      if (!prizes.isRequired(v)) {
        penalties.put(
            v,
            new BigDecimal(FACTORS.get(random.nextInt(kinds)))
                .multiply(BigDecimal.valueOf(prizes.penalty(v))));
      }
    }
    int shape = anyShape ? random.nextInt(4) : 0;
    Route route = (shape == 1 ? Route.PATH : Route.TOUR).from(prizes.root());
    return new Case(
        Instance.of("drawn", graph).withPenalties(penalties),
        shape == 2 ? route.to(random.nextInt(n)) : route);
  }

  /** Empty if every route needs a missing pair. */
  private static Optional<BigDecimal> optimum(Case drawn) {
    Graph graph = drawn.instance().graph();
    int n = graph.size();
    int root = drawn.route().start().orElseThrow();
    BigDecimal[][] paths = new BigDecimal[1 << n][n];
    paths[1 << root][root] = BigDecimal.ZERO;
    List<BigDecimal> costs = new ArrayList<>();
    for (int set = 0; set < 1 << n; set++) {
      for (int u = 0; u < n; u++) {
        if (paths[set][u] != null) {
          finish(drawn, set, u).map(paths[set][u]::add).ifPresent(costs::add);
          for (int v = 0; v < n; v++) {
            if ((set >> v & 1) == 0 && !graph.isMissing(u, v)) {
              BigDecimal longer = paths[set][u].add(drawn.weight(u, v));
              BigDecimal known = paths[set | 1 << v][v];
              paths[set | 1 << v][v] = known == null ? longer : known.min(longer);
            }
          }
        }
      }
    }
    return costs.stream().min(Comparator.naturalOrder());
  }

  /** What it costs to stop at a vertex, having visited a set. */
  private static Optional<BigDecimal> finish(Case drawn, int set, int last) {
    Route route = drawn.route();
    int root = route.start().orElseThrow();
    if (route.open()
        ? route.end().orElse(last) != last
        : last != root && drawn.instance().graph().isMissing(last, root)) {
      return Optional.empty();
    }
    Optional<BigDecimal> cost =
        Optional.of(route.open() ? BigDecimal.ZERO : drawn.weight(last, root));
    for (int v = 0; v < drawn.instance().graph().size(); v++) {
      BigDecimal penalty =
          (set >> v & 1) == 1 ? BigDecimal.ZERO : drawn.instance().penalties().get(v);
      cost = cost.filter(any -> penalty != null).map(sum -> sum.add(penalty));
    }
    return cost;
  }

  private static Result checked(Case drawn, Settings settings) {
    BigDecimal optimum = optimum(drawn).orElseThrow();
    Result result = drawn.solve(settings);
    int[] order = result.tour().toArray();
    BigDecimal path =
        IntStream.range(1, order.length)
            .mapToObj(i -> drawn.weight(order[i - 1], order[i]))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    int visited = Arrays.stream(order).map(v -> 1 << v).sum();
    assertThat(order[0]).isEqualTo(drawn.route().start().orElseThrow());
    assertThat(result.weight())
        .as("%s", drawn)
        .isEqualByComparingTo(
            path.add(finish(drawn, visited, order[order.length - 1]).orElseThrow()));
    assertThat(result.travel())
        .isEqualByComparingTo(
            drawn.route().open()
                ? path
                : path.add(drawn.weight(order[order.length - 1], order[0])));
    assertThat(result.lowerBound()).as("%s", drawn).isLessThanOrEqualTo(optimum);
    result
        .guarantee()
        .ifPresent(
            claim ->
                assertThat(result.weight())
                    .as("%s", drawn)
                    .isLessThanOrEqualTo(claim.limit(optimum)));
    return result;
  }

  private static Graph anyTable(int n, SplittableRandom random) {
    return switch (n < 3 ? 0 : random.nextInt(4)) {
      case 0 -> TinyGraphs.directed(n, n, random);
      case 1 -> TinyGraphs.metric(n, random);
      case 2 -> TinyGraphs.fewBadVertices(n, Math.min(n - 1, 4), random);
      default -> TinyGraphs.arbitrary(n, random);
    };
  }

  private static Stream<SplittableRandom> seeds(int count) {
    return IntStream.range(0, Tries.of(count)).mapToObj(SplittableRandom::new);
  }

  @Test
  void autoProvesTheCheapestRouteAndTheVerifierAgrees() {
    seeds(400)
        .forEach(
            random -> {
              Case drawn = draw(anyTable(random.nextInt(1, 12), random), true, random);
              Result result = checked(drawn, Settings.defaults());
              assertThat(result.provenOptimal()).as("%s", drawn).isTrue();
              assertThat(NMTSP.verify(drawn.instance(), drawn.route(), Claims.of(result)).faults())
                  .isEmpty();
            });
  }

  /** The control leaves the search a poor tour, so that a false cut would end it too early. */
  @Test
  void theCutsLoseNoRoute() {
    seeds(200)
        .forEach(
            random -> {
              Case drawn = draw(anyTable(random.nextInt(7, 12), random), true, random);
              assertThat(
                      checked(
                              drawn,
                              Settings.defaults().withAlgorithm("exact").withGuide("identity"))
                          .provenOptimal())
                  .isTrue();
            });
  }

  @Test
  void aRouteAvoidsMissingPairsOrThereIsNone() {
    seeds(300)
        .forEach(
            random -> {
              int n = random.nextInt(2, 9);
              Graph whole = anyTable(n, random);
              WeightTable table = new WeightTable("sparse", n);
              for (int u = 0; u < n; u++) {
                for (int v = 0; v < u; v++) {
                  table.set(u, v, whole.weight(u, v), 0);
                  table.set(v, u, whole.weight(v, u), 0);
                  if (random.nextBoolean()) {
                    table.setMissing(u, v);
                    table.setMissing(v, u);
                  }
                }
              }
              Case drawn = draw(table.build(Monitor.SILENT), true, random);
              if (optimum(drawn).isPresent()) {
                assertThat(checked(drawn, Settings.defaults()).provenOptimal()).isTrue();
              } else {
                assertThatThrownBy(() -> drawn.solve(Settings.defaults()))
                    .isInstanceOf(NoTourException.class);
              }
            });
  }

  /** With the exact oracle, any loss in the construction shows. */
  @ParameterizedTest
  @CsvSource({"goemans-williamson, 2", "exact, 1"})
  void chainsKeepsTheRatioOfItsOracle(String oracle, int ratio) {
    seeds(400)
        .forEach(
            random -> {
              int n = random.nextInt(2, 7);
              Case drawn =
                  draw(TinyGraphs.fewBadVertices(n, Math.min(n - 1, 4), random), false, random);
              Result result =
                  checked(
                      drawn,
                      Settings.defaults().withAlgorithm("chains").with(Kind.PRIZE_ORACLE, oracle));
              assertThat(result.guarantee().orElseThrow().limit(BigDecimal.ONE))
                  .isLessThanOrEqualTo(BigDecimal.valueOf(ratio));
            });
  }

  @ParameterizedTest
  @CsvSource({"goemans-williamson", "exact"})
  void stretchKeepsItsRatio(String oracle) {
    Settings settings =
        Settings.defaults().withAlgorithm("stretch").with(Kind.PRIZE_ORACLE, oracle);
    assertThat(
            seeds(400)
                .map(
                    random ->
                        checked(
                            draw(anyTable(random.nextInt(2, 7), random), false, random), settings))
                .toList())
        .anyMatch(result -> result.guarantee().isPresent() && !result.provenOptimal());
  }

  private static Case fixed(long[][] weights, Map<Integer, Integer> penalties) {
    return new Case(
        Instance.of("fixed", Graphs.of(weights))
            .withPenalties(Maps.transformValues(penalties, BigDecimal::valueOf)),
        Route.TOUR.from(0));
  }

  /** The vertices 0 to 2 are bad, and the good one is far away and free to skip. */
  @Test
  void chainsFindsTheRouteThroughBadVerticesAlone() {
    long[][] weights = {{0, 1, 1, 50}, {1, 0, 3, 50}, {1, 3, 0, 50}, {50, 50, 50, 0}};
    assertThat(
            checked(fixed(weights, Map.of(3, 0)), Settings.defaults().withAlgorithm("chains"))
                .weight())
        .isEqualByComparingTo("5");
  }

  /** The vertices 0 to 2 are bad. Of the good ones, the first is not worth its way. */
  @Test
  void chainsTriesEachGoodVertexAsTheStartOfItsWalk() {
    long[][] weights = {
      {0, 1, 1, 50, 2}, {1, 0, 3, 50, 2}, {1, 3, 0, 50, 2}, {50, 50, 50, 0, 50}, {2, 2, 2, 50, 0}
    };
    assertThat(
            checked(
                    fixed(weights, Map.of(3, 0, 4, 40)),
                    Settings.defaults().withAlgorithm("chains"))
                .weight())
        .isEqualByComparingTo("6");
  }

  /** Two far places make every cover without loops heavy, which hides the dear edge from 1 to 2. */
  @Test
  void stretchCountsTheCoversThatSkip() {
    long[][] weights = {
      {0, 1, 1, 900, 900},
      {1, 0, 90, 900, 900},
      {1, 90, 0, 900, 900},
      {900, 900, 900, 0, 900},
      {900, 900, 900, 900, 0}
    };
    Result result =
        checked(
            fixed(weights, Map.of(1, 5, 2, 5, 3, 0, 4, 0)),
            Settings.defaults().withAlgorithm("stretch").with(Kind.PRIZE_ORACLE, "exact"));
    assertThat(result.weight()).isEqualByComparingTo("92");
    assertThat(result.guarantee()).isPresent();
  }

  private static Result onALine(String oracle, Map<Integer, Integer> penalties) {
    return fixed(new long[][] {{0, 1, 2}, {1, 0, 1}, {2, 1, 0}}, penalties)
        .solve(Settings.defaults().withAlgorithm("chains").with(Kind.PRIZE_ORACLE, oracle));
  }

  @Test
  void aFalseRatioIsRefuted() {
    Result result = onALine("homebody", Map.of(1, 50, 2, 50));
    assertThat(result.guarantee()).isEmpty();
    assertThat(result.audit().refuted())
        .singleElement()
        .matches(found -> found.reason().contains("route of weight 100"));
    assertThat(onALine("homebody", Map.of(1, 1, 2, 1)).audit().refuted()).isEmpty();
  }

  @Test
  void anOracleThatSkipsARequiredPlaceIsNamed() {
    assertThatThrownBy(() -> onALine("truant", Map.of(1, 50)))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("truant", "skips a required vertex");
  }

  @Id(value = "homebody", description = "Visits only the required vertices, and claims ratio 2")
  public static final class Homebody implements PrizeOracle {
    @Override
    public Optional<Ratio> ratio() {
      return Optional.of(Ratio.of(2));
    }

    @Override
    public Tour route(PrizeGraph graph, Context context) {
      return Tour.through(
          graph.size(), IntStream.range(0, graph.size()).filter(graph::isRequired).toArray());
    }
  }

  @Id(value = "truant", description = "Stays at the root")
  public static final class Truant implements PrizeOracle {
    @Override
    public Tour route(PrizeGraph graph, Context context) {
      return Tour.through(graph.size(), graph.root());
    }
  }
}
