package org.nmtsp.benchmarks;

import java.util.concurrent.TimeUnit;
import org.nmtsp.api.Context;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.triangle.Excess;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The other kernels of a default run, on one thread and 1,000 vertices. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
public class KernelBenchmark {
  private final MatrixGraph graph = MatrixGraph.of(Family.EXPRESS.generate(1000, 12, 1).graph());
  private final Wiring wiring = new Wiring(Nmtsp.create().catalog(), Settings.defaults());

  /** It remembers the bound and the candidates. */
  private final Context prepared = fresh();

  /** Called by JMH. */
  public KernelBenchmark() {}

  private static Context fresh() {
    return Context.create().withThreads(1);
  }

  @Benchmark
  public long lift() {
    return Excess.of(graph, fresh()).sum();
  }

  @Benchmark
  public long heldKarpBound() {
    return OneTree.heldKarp(graph, fresh()).bound();
  }

  @Benchmark
  public Tour chainedLinKernighan() {
    return improve(TourImprover.Effort.QUICK);
  }

  @Benchmark
  public Tour edgeAssembly() {
    return improve(TourImprover.Effort.FULL);
  }

  private Tour improve(TourImprover.Effort effort) {
    return wiring
        .named(TourImprover.class, "lin-kernighan")
        .improve(graph, NearestNeighborTour.of(graph), effort, prepared);
  }
}
