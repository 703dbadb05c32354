package org.nmtsp.core.bound;

/**
 * Barahona and Anbil's volume algorithm: steps leave from the best potentials so far, along a
 * running average of subgradients. Floating point only steers; potentials and values are exact.
 */
public final class VolumeSteps {
  private static final double LONGER = 1.2;
  private static final double SHORTER = 0.66;

  private final SparseOneTrees trees;
  private final Scaling scaling;
  private final double averaging;
  private final int patience;
  private final long[] centre;
  private final long[] trial;
  private final double[] direction;
  private final double[] scaled;
  private long value;
  private double aim;
  private int failures;
  private boolean tour;

  /**
   * Steps over whatever edges {@code trees} holds at the time.
   *
   * @param averaging the newest subgradient's share in the direction
   * @param patience how many steps in a row may fail before they get shorter
   */
  public VolumeSteps(SparseOneTrees trees, Scaling scaling, int n, double averaging, int patience) {
    this.trees = trees;
    this.scaling = scaling;
    this.averaging = averaging;
    this.patience = patience;
    centre = new long[n];
    trial = new long[n];
    direction = new double[n];
    scaled = new double[n];
  }

  /** Starts afresh from these potentials. */
  public void start(long[] potentials) {
    System.arraycopy(potentials, 0, centre, 0, centre.length);
    reevaluate();
    failures = 0;
    for (int v = 0; v < centre.length; v++) {
      direction[v] = trees.excess(v);
    }
  }

  /** Makes the 1-tree of the best potentials the last one, also after the edges have changed. */
  public void reevaluate() {
    value = trees.evaluate(centre);
    tour = value != SparseOneTrees.NONE;
    for (int v = 0; tour && v < centre.length; v++) {
      tour = trees.excess(v) == 0;
    }
  }

  /** Sets the gain in value that the next step aims at. Later steps adapt it. */
  public void aimAt(double gain) {
    aim = gain;
  }

  public void step() {
    double length = aim / Math.max(scaling.apply(direction, scaled), 1e-3);
    long limit = trees.potentialLimit();
    for (int v = 0; v < trial.length; v++) {
      // The cast saturates, so the move is clamped before it is added.
      long move = Math.max(-2 * limit, Math.min(2 * limit, (long) (length * scaled[v])));
      trial[v] = Math.max(-limit, Math.min(limit, centre[v] + move));
    }
    long reached = trees.evaluate(trial);
    double agreement = 0;
    int uneven = 0;
    for (int v = 0; v < trial.length; v++) {
      int excess = trees.excess(v);
      uneven |= excess;
      agreement += excess * scaled[v];
      direction[v] += averaging * (excess - direction[v]);
    }
    if (reached > value || uneven == 0) {
      value = reached;
      tour = uneven == 0;
      System.arraycopy(trial, 0, centre, 0, trial.length);
      failures = 0;
      aim *= agreement >= 0 ? LONGER : 1;
    } else if (++failures == patience) {
      failures = 0;
      aim *= SHORTER;
    }
  }

  /** The best value so far. */
  public long value() {
    return value;
  }

  /** Whether the best 1-tree is a tour, which no step can improve on. */
  public boolean foundTour() {
    return tour;
  }

  /** A copy of the best potentials. */
  public long[] potentials() {
    return centre.clone();
  }

  double aim() {
    return aim;
  }
}
