package org.nmtsp.benchmarks;

import java.util.concurrent.TimeUnit;
import org.nmtsp.api.Context;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.TriangleCensus;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The triangle scan beside a plain triple loop, on one thread each. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 4)
public class ScanBenchmark {
  private static final int N = 2048;

  private final MatrixGraph graph = MatrixGraph.of(Family.CAMPUS.generate(N, 40, 1).graph());

  /** Called by JMH. */
  public ScanBenchmark() {}

  @Benchmark
  public long scan() {
    return TriangleCensus.of(graph, Context.create().withThreads(1)).violatingTriangles();
  }

  /** Visits each triangle once, as the scan does. */
  @Benchmark
  public long plainTripleLoop() {
    long count = 0;
    boolean[] bad = new boolean[N];
    for (int a = 0; a < N; a++) {
      int[] x = graph.narrowRow(a);
      for (int b = a + 1; b < N; b++) {
        int[] y = graph.narrowRow(b);
        for (int c = b + 1; c < N; c++) {
          if (x[b] > x[c] + y[c] || x[c] > x[b] + y[c] || y[c] > x[b] + x[c]) {
            count++;
            bad[a] = true;
            bad[b] = true;
            bad[c] = true;
          }
        }
      }
    }
    return count + com.google.common.primitives.Booleans.countTrue(bad);
  }
}
