package org.nmtsp.algorithms.metric;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.algorithms.metric.entropy.MaxEntropy;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** The built-in metric oracles. */
@AutoService(Plugin.class)
public final class MetricOracles implements Plugin {
  /** Called by the service loader. */
  public MetricOracles() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(
        Christofides.class,
        ImprovedChristofides.class,
        DoubleTree.class,
        FarthestInsertion.class,
        NearestNeighbor.class,
        ExactMetricOracle.class,
        MaxEntropy.class);
  }
}
