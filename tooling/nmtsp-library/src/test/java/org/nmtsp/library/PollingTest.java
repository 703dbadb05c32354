package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Throwables;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.network.ShortestPaths;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.fixtures.Tries;

/**
 * A run on points never goes long without a look at its budget. Length is counted in distances to
 * points and to the k-d tree's boxes, so what computes neither, such as JGraphT, is not seen.
 */
class PollingTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final int N = PointGraph.MOST_FOR_A_MATRIX + 2;

  /** A step that looks at all pairs takes 3,000 or more for each point. */
  private static final long MOST_PER_POINT = 150;

  /** The quick run ends within the first matching or the first rounds. */
  private static final long WORK = Tries.full() ? 2_000_000_000 : 200_000_000;

  enum Shape {
    UNIFORM,
    CLUSTERED,
    COLLINEAR,
    DUPLICATE;

    double[] place(int v, SplittableRandom random) {
      SplittableRandom site = new SplittableRandom(v % 10);
      int x = site.nextInt(100_000_000);
      int y = site.nextInt(100_000_000);
      return switch (this) {
        case UNIFORM -> new double[] {random.nextInt(1_000_000), random.nextInt(1_000_000), 0};
        case CLUSTERED -> new double[] {x + random.nextInt(10_000), y + random.nextInt(10_000), 0};
        case COLLINEAR -> new double[] {random.nextInt(1_000_000), 0, 0};
        case DUPLICATE -> new double[] {x, y, 0};
      };
    }
  }

  enum Way {
    WALK,
    WALK_WITH_EXCEPTIONS,
    WALK_WITH_MORE_CLUSTERS,
    CHRISTOFIDES,
    DOUBLE_TREE,
    AUTO,
    AUTO_WITH_EXCEPTIONS,
    TWO_OPT,
    INITIAL,
    OPEN,
    START,
    START_AND_END;

    Settings settings() {
      Settings auto = Settings.defaults();
      return switch (this) {
        case WALK, WALK_WITH_EXCEPTIONS -> auto.withAlgorithm("walk");
        case WALK_WITH_MORE_CLUSTERS -> auto.withAlgorithm("walk").withOption("walk.ratio", "2.5");
        case CHRISTOFIDES -> auto.withAlgorithm("metric");
        case DOUBLE_TREE -> auto.withAlgorithm("metric").withOracle("metric-oracle", "double-tree");
        case AUTO, AUTO_WITH_EXCEPTIONS -> auto;
        case TWO_OPT -> auto.with(Kind.IMPROVER, "two-opt");
        case INITIAL -> auto.withInitial(Tour.of(IntStream.range(0, N).toArray()));
        case OPEN -> auto.withRoute(new Route(true, OptionalInt.empty(), OptionalInt.empty()));
        case START -> auto.withRoute(new Route(false, OptionalInt.of(5), OptionalInt.empty()));
        case START_AND_END -> auto.withRoute(new Route(true, OptionalInt.of(5), OptionalInt.of(9)));
      };
    }

    Map<Edge, Long> exceptions() {
      return name().contains("_WITH_")
          ? Map.of(new Edge(1, 2), 1L, new Edge(3, 13), 200_000_000L)
          : Map.of();
    }
  }

  /**
   * Points in the plane that note the longest stretch in which no work was booked. A step may also
   * poll without booking here, so a long stretch cancels the run, which must then end as soon.
   */
  private static final class Counted implements Graph {
    private final double[][] places;
    private final Budget budget;
    private boolean ended;
    private long booked;
    private long stretch;
    private long longest;
    private Optional<Throwable> where = Optional.empty();

    Counted(Shape shape, int n, Budget budget) {
      SplittableRandom random = new SplittableRandom(1);
      places = IntStream.range(0, n).mapToObj(v -> shape.place(v, random)).toArray(double[][]::new);
      this.budget = budget;
    }

    long distance(double x, double y, double z) {
      stretch = budget.work() == booked || ended ? stretch + 1 : 0;
      booked = budget.work();
      longest = Math.max(longest, stretch);
      if (stretch == MOST_PER_POINT * size()) {
        budget.cancel();
        ended = true;
      } else if (stretch == 2 * MOST_PER_POINT * size()) {
        where = Optional.of(new Throwable("this step does not poll"));
      }
      return (long) Math.ceil(Math.sqrt(x * x + y * y + z * z));
    }

    @Override
    public int size() {
      return places.length;
    }

    @Override
    public long weight(int u, int v) {
      return distance(places[u][0] - places[v][0], places[u][1] - places[v][1], 0);
    }
  }

  /** The quick run takes each way on one shape. */
  static Stream<Arguments> cases() {
    return Stream.of(Way.values())
        .flatMap(
            way ->
                Stream.of(Shape.values())
                    .filter(shape -> Tries.full() || (way.ordinal() + 1) % 4 == shape.ordinal())
                    .map(shape -> Arguments.of(way, shape)));
  }

  @Test
  void theShortestPathsStopWithTheBudget() {
    Instance table = Instance.of("table", MatrixGraph.tabulate(600, 0, (u, v) -> 1 + (u ^ v)));
    Budget budget = Budget.unlimited().withWork(10_000_000);
    assertThatThrownBy(() -> ShortestPaths.closure(table, Context.create().withBudget(budget)))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll("--revisit", "--time-limit");
    assertThat(budget.work()).isLessThan(20_000_000);
  }

  @Test
  void codeThatNeverPollsIsLeftBehind() {
    Budget budget = Budget.unlimited();
    CountDownLatch released = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                Parallel.abandonable(
                    "waiting",
                    budget,
                    () -> {
                      budget.cancel();
                      released.await();
                      return 1;
                    }))
        .isInstanceOf(OutOfTimeException.class);
    released.countDown();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theWorkBetweenTwoPollsIsBounded(Way way, Shape shape) {
    Budget budget = Budget.unlimited().withWork(WORK);
    Counted counted = new Counted(shape, N, budget);
    PointGraph points =
        PointGraph.of(
            new PointGraph.Space(counted, v -> counted.places[v], counted::distance, 1, N - 1));
    Result result =
        NMTSP.solve(
            Instance.of("points", points.except(way.exceptions())),
            way.settings(),
            Context.create().withThreads(1).withBudget(budget));
    assertThat(result.tour().size()).isEqualTo(N);
    assertThat(counted.longest)
        .as(() -> counted.where.map(Throwables::getStackTraceAsString).orElse(""))
        .isBetween(1L, 2 * MOST_PER_POINT * N);
  }
}
