package org.nmtsp.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jgrapht.alg.tour.ChristofidesThreeHalvesApproxMetricTSP;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.plugin.Wiring;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Our Christofides beside JGraphT's, each on a graph that is already in its own form. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class ChristofidesBenchmark {
  /** A TSPLIB file, or empty for 2,000 random points. */
  @Param("")
  public String file = "";

  private final MetricTspOracle oracle =
      new Wiring(Nmtsp.create().catalog(), Settings.defaults())
          .named(MetricTspOracle.class, "christofides");
  private Graph graph = Family.EUCLIDEAN.generate(2000, 0, 1).graph();
  private org.jgrapht.Graph<Integer, DefaultWeightedEdge> peer =
      JgraphtGraphs.of(Family.EUCLIDEAN.generate(4, 0, 1).graph());

  /** Called by JMH. */
  public ChristofidesBenchmark() {}

  @Setup
  public void read() {
    if (!file.isEmpty()) {
      graph = Nmtsp.create().read(Path.of(file)).graph();
    }
    peer = JgraphtGraphs.of(graph);
  }

  @Benchmark
  public Tour nmtsp() {
    return oracle.tour(graph, Context.create().withThreads(1));
  }

  @Benchmark
  public double jgrapht() {
    return new ChristofidesThreeHalvesApproxMetricTSP<Integer, DefaultWeightedEdge>()
        .getTour(peer)
        .getWeight();
  }
}
