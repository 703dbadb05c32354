package org.example.tsp;

import org.nmtsp.api.spi.Parameter;
import org.nmtsp.testkit.ParameterContract;

class TrianglePackingTest extends ParameterContract {
  @Override
  protected Parameter create() {
    return new TrianglePacking();
  }
}
