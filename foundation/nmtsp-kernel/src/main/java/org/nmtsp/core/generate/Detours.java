package org.nmtsp.core.generate;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.core.graph.MatrixGraph;

/** A family for a real-valued parameter. */
@Id(value = "detour", description = "Each distance times a factor from 1 to k; stretch <= k")
final class Detours implements InstanceGenerator {
  @Inject
  Detours() {}

  @Override
  public Optional<String> parameter() {
    return Optional.of("stretch");
  }

  @Override
  public Instance generate(int n, int k, long seed) {
    return generate(n, BigDecimal.valueOf(k), seed);
  }

  @Override
  public Instance generate(int n, BigDecimal k, long seed) {
    Random random = new Random(seed);
    Plane plane = new Plane(n, 0, random);
    MatrixGraph metric = plane.graph();
    // Stretch is rounded up to four decimals.
    double most = k.setScale(4, RoundingMode.FLOOR).doubleValue();
    long[][] weights =
        IntStream.range(0, n)
            .mapToObj(
                u ->
                    IntStream.range(0, u)
                        .mapToLong(
                            v ->
                                (long)
                                    ((double) metric.weight(u, v)
                                        * (1 + (most - 1) * random.nextDouble())))
                        .toArray())
            .toArray(long[][]::new);
    return Instance.of(
            "detour-" + n + "-" + k.toPlainString(),
            MatrixGraph.tabulateSymmetric(n, 0, (u, v) -> weights[Math.max(u, v)][Math.min(u, v)]))
        .withPoints(plane.points());
  }
}
