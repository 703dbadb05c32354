package org.nmtsp.core.generate;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Random;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.core.triangle.TriangleParameters;

/** Planted vertices in clusters, each of which every optimal tour visits in one piece. */
@Id(value = "clusters", description = "k vertices in clusters, which make long bad chains; p <= k")
final class ClusteredFamily implements InstanceGenerator {
  @Inject
  ClusteredFamily() {}

  @Override
  public Optional<String> parameter() {
    return Optional.of(TriangleParameters.P);
  }

  @Override
  public Instance generate(int n, int k, long seed) {
    Plane plane = new Plane(n, k, new Random(seed));
    plane.gatherClusters();
    return Instance.of("clusters-" + n + "-" + k, plane.graph()).withPoints(plane.points());
  }
}
