package org.nmtsp.benchmarks;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Plugin;

/** Two ids for Christofides' algorithm, which can differ in time only by chance or by bias. */
public final class Twins implements Plugin {
  /** Called by the service loader. */
  public Twins() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(First.class, Second.class);
  }

  private abstract static class Twin implements MetricTspOracle {
    private final MetricTspOracle oracle;

    Twin(MetricTspOracle oracle) {
      this.oracle = oracle;
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return oracle.tour(graph, context);
    }
  }

  @Id(value = "first", description = "christofides under another id")
  static final class First extends Twin {
    @Inject
    First(@Named("christofides") MetricTspOracle oracle) {
      super(oracle);
    }
  }

  @Id(value = "second", description = "christofides under another id")
  static final class Second extends Twin {
    @Inject
    Second(@Named("christofides") MetricTspOracle oracle) {
      super(oracle);
    }
  }
}
