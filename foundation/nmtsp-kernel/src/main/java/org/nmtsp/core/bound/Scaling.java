package org.nmtsp.core.bound;

/** A preconditioner: it lengthens those parts of a step in which plain subgradients are slow. */
public interface Scaling {
  /** Writes the scaled direction, and returns its inner product with the plain one. */
  double apply(double[] direction, double[] scaled);
}
