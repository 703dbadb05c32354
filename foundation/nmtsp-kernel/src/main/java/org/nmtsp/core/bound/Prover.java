package org.nmtsp.core.bound;

import java.io.IOException;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/** An exact oracle that has a bound to show even when it is cut short, and can write it down. */
public interface Prover {
  /** How far a search of one graph has come. */
  interface Progress {
    /** The lightest tour that it knows. */
    Tour best();

    /** No tour weighs less. */
    long bound();

    /** The bound that {@link #write} shows. It is lower only if the record outgrew the memory. */
    long writtenBound();

    /** Writes a proof file. */
    void write(Appendable out) throws IOException;
  }

  /** What this run's calls on a graph have reached, if any of them made a search. */
  Optional<Progress> progress(Graph graph, Context context);

  /**
   * Searches on until a tour is proved optimal or the budget ends, also where a quicker method
   * would leave no record. The graph has at least four vertices.
   *
   * @throws org.nmtsp.api.LimitException for a graph that is too large
   */
  Progress prove(Graph graph, Tour known, Context context);

  /** Throws the {@link org.nmtsp.api.LimitException} that {@link #prove} would for n vertices. */
  void requireSize(int n, Context context);
}
