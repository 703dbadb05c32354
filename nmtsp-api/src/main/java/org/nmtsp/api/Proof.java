package org.nmtsp.api;

import java.io.IOException;
import java.math.BigDecimal;

/** The record of a search, from which anyone can check a lower bound without searching. */
public interface Proof {
  /**
   * The bound that it shows, in the user's units: an upper one if the route maximizes, and else a
   * lower one. It can be weaker than the result's.
   */
  BigDecimal bound();

  /** Writes it in the format of docs/reference/proofs.md, which is ASCII. */
  void writeTo(Appendable out) throws IOException;
}
