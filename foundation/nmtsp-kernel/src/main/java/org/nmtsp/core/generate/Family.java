package org.nmtsp.core.generate;

import java.util.Locale;
import java.util.Random;
import org.nmtsp.api.Instance;
import org.nmtsp.core.graph.WeightTable;

/**
 * Five families of random instances. The same arguments give the same instance on any machine.
 * {@code Nmtsp.generate} reaches these and every other generator by id.
 */
public enum Family {
  /** k vertices lie behind long access roads, with arbitrary links among them: p ≤ k. */
  CAMPUS,
  /** Each link of k hubs is multiplied by a factor from 1/50 to 50: q ≤ k. */
  EXPRESS,
  /** k vertices have four cheap links each, and all their others cost 10^7: q ≤ k. */
  GATE,
  /** Rounded-up distances in the plane, which are metric. */
  EUCLIDEAN,
  /** Independent uniform weights. */
  RANDOM;

  /** An instance of n vertices. The last two families ignore k. */
  public Instance generate(int n, int k, long seed) {
    WeightTable.checkSize(toString(), n);
    boolean planted = this != EUCLIDEAN && this != RANDOM;
    if (planted) {
      Plane.checkPlanted(n, k);
    }
    Plane plane = new Plane(n, planted ? k : 0, new Random(seed));
    switch (this) {
      case CAMPUS -> plane.buildAccessRoads();
      case EXPRESS -> plane.scaleHubLinks();
      case GATE -> plane.closeGates();
      case RANDOM -> plane.drawEveryLink();
      case EUCLIDEAN -> {}
    }
    Instance instance = Instance.of(this + "-" + n + (planted ? "-" + k : ""), plane.graph());
    return this == RANDOM ? instance : instance.withPoints(plane.points());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
