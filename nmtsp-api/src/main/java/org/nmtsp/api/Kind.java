package org.nmtsp.api;

import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.api.spi.TspAlgorithm;

/** The kinds of thing that a plugin can add, one for each SPI. */
public enum Kind {
  ALGORITHM("algorithm", TspAlgorithm.class),
  METRIC_ORACLE("metric-oracle", MetricTspOracle.class),
  MATCHER("matcher", MatchingOracle.class),
  EXACT_ORACLE("exact-oracle", ExactTspOracle.class),
  PATH_COVER("path-cover", PathCoverOracle.class),
  IMPROVER("improver", TourImprover.class),
  PARAMETER("parameter", Parameter.class),
  READER("reader", InstanceReader.class),
  EXECUTOR("executor", TrialExecutor.class),
  GENERATOR("generator", InstanceGenerator.class),
  DIRECTED_ORACLE("directed-oracle", DirectedTspOracle.class),
  PRIZE_ORACLE("prize-oracle", PrizeOracle.class),
  /** Any {@link org.nmtsp.api.spi.OracleKind} of a plugin. */
  CUSTOM("oracle", Extension.class);

  private final String label;
  private final Class<? extends Extension> spi;

  Kind(String label, Class<? extends Extension> spi) {
    this.label = label;
    this.spi = spi;
  }

  public Class<? extends Extension> spi() {
    return spi;
  }

  /** Whether algorithms call it, and their guarantees may rest on it. */
  public boolean isOracle() {
    return switch (this) {
      case ALGORITHM, IMPROVER, READER, EXECUTOR, GENERATOR -> false;
      default -> true;
    };
  }

  /** Whether its ratio says nothing of a graph that is no metric. */
  public boolean needsMetric() {
    return this == METRIC_ORACLE
        || this == DIRECTED_ORACLE
        || this == PRIZE_ORACLE
        || this == PATH_COVER;
  }

  @Override
  public String toString() {
    return label;
  }
}
