package org.example.tsp;

import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.testkit.MetricOracleContract;

class NearestInsertionTest extends MetricOracleContract {
  @Override
  protected MetricTspOracle create() {
    // An improver that does nothing leaves the ratio to the insertion alone.
    return new NearestInsertion((graph, start, effort, context) -> start, 2);
  }
}
