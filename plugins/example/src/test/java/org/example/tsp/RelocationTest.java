package org.example.tsp;

import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.testkit.ImproverContract;

class RelocationTest extends ImproverContract {
  @Override
  protected TourImprover create() {
    return new Relocation();
  }
}
