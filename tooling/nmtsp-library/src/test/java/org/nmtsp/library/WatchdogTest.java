package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Watchdog;

/** Who is blamed when a run goes on past its limit. */
class WatchdogTest {
  private static final Semaphore STARTED = new Semaphore(0);
  private static volatile CountDownLatch release = new CountDownLatch(0);

  private final ExecutorService threads = Executors.newCachedThreadPool();

  enum Way {
    SLEEP,
    SPIN,
    CALL_ORACLES,
    ONE_SLOW_STEP
  }

  @Id(value = "deaf", description = "Never polls its budget")
  static final class Deaf implements TspAlgorithm {
    private final Way way;
    private final MetricTspOracle oracle;

    @Inject
    Deaf(
        @Option(key = "way", defaultValue = "SLEEP", description = "How") Way way,
        MetricTspOracle oracle) {
      this.way = way;
      this.oracle = oracle;
    }

    @Override
    public Construction solve(Graph graph, Context context) {
      STARTED.release();
      Tour tour = Tour.identity(graph.size());
      while (release.getCount() > 0) {
        switch (way) {
          case SLEEP -> Uninterruptibles.awaitUninterruptibly(release);
          case SPIN -> tour = tour.weight(graph) > 0 ? tour.reversed() : tour;
          case CALL_ORACLES -> tour = oracle.tour(graph, context);
          case ONE_SLOW_STEP -> Parallel.forEach(1, 1, new SlowStep());
        }
      }
      return Construction.of(tour, Optional.empty(), "");
    }
  }

  /** It belongs to no extension, so its time is that of the built-in loop that runs it. */
  private static final class SlowStep implements Parallel.Body {
    @Override
    public void run(int worker, int index) {
      Uninterruptibles.awaitUninterruptibly(release);
    }
  }

  private Future<String> watch(Way way) {
    release = new CountDownLatch(1);
    Settings settings = Settings.defaults().withAlgorithm("deaf").withOption("way", way.name());
    Graph line = MatrixGraph.tabulate(100, 0, (u, v) -> Math.abs(u - v));
    threads.execute(() -> Nmtsp.create(List.of(Deaf.class)).solve(line, settings));
    STARTED.acquireUninterruptibly();
    return threads.submit(() -> Watchdog.awaitOverrun(Duration.ZERO, Duration.ofMillis(150)));
  }

  @AfterEach
  void end() throws InterruptedException {
    release.countDown();
    threads.shutdownNow();
    assertThat(threads.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"SLEEP", "SPIN", "CALL_ORACLES"})
  void aPluginThatGoesOnIsNamed(Way way) {
    assertThat(watch(way)).succeedsWithin(Duration.ofMinutes(1)).isEqualTo("algorithm 'deaf'");
  }

  @Test
  void aSlowBuiltInStepIsNotHeldAgainstThePluginThatCalledIt() {
    Future<String> culprit = watch(Way.ONE_SLOW_STEP);
    assertThatThrownBy(() -> culprit.get(800, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);
  }
}
