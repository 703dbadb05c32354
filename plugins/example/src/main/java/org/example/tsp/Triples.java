package org.example.tsp;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Random;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;

/**
 * The family of {@link TrianglePacking}. Weights from 100 to 140 are metric. In each of k / 3
 * triples two edges weigh 40, so that the triple violates and no other triangle does.
 */
@Id(value = "triples", description = "k / 3 disjoint violating triangles; packing <= k")
final class Triples implements InstanceGenerator {
  @Inject
  Triples() {}

  @Override
  public Optional<String> parameter() {
    return Optional.of("packing");
  }

  @Override
  public Instance generate(int n, int k, long seed) {
    Random random = new Random(seed);
    int[][] weights = new int[n][];
    for (int u = 0; u < n; u++) {
      weights[u] = new int[u + 1];
      for (int v = 0; v < u; v++) {
        boolean light = u / 3 < k / 3 && u / 3 == v / 3 && u == v + 1;
        weights[u][v] = light ? 40 : 100 + random.nextInt(41);
      }
    }
    return Instance.of(
        "triples-" + n + "-" + k,
        new Graph() {
          @Override
          public int size() {
            return n;
          }

          @Override
          public long weight(int u, int v) {
            return weights[Math.max(u, v)][Math.min(u, v)];
          }
        });
  }
}
