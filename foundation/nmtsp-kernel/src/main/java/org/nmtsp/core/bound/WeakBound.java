package org.nmtsp.core.bound;

/**
 * Known to a run once its bound has turned out so weak that an offer may take a costly measurement.
 */
public enum WeakBound {
  FOUND
}
