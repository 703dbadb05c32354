package org.nmtsp.exact.branch;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.tree.Edges;

/**
 * The tours that use every required edge, and otherwise only free ones. Neither set changes
 * afterwards.
 */
record EdgeChoices(int n, Edges free, Edges required) {
  /** What is to become of a free edge. */
  enum Verdict {
    REQUIRED,
    FORBIDDEN
  }

  /** All tours of the complete graph. Its edge u(u - 1)/2 + v joins u and a lower v. */
  static EdgeChoices complete(int n) {
    Edges all = new Edges();
    for (int u = 1; u < n; u++) {
      for (int v = 0; v < u; v++) {
        all.add(u, v);
      }
    }
    return new EdgeChoices(n, all, new Edges());
  }

  /** This subproblem with a verdict on one free edge. */
  Optional<EdgeChoices> with(int edge, Verdict verdict) {
    @Nullable Verdict[] verdicts = new Verdict[free.size()];
    verdicts[edge] = verdict;
    return with(verdicts);
  }

  /**
   * This subproblem with verdicts on some free edges and all that follows, or empty if that leaves
   * no tour.
   */
  Optional<EdgeChoices> with(@Nullable Verdict[] verdicts) {
    return new Propagation(this).apply(verdicts);
  }
}
