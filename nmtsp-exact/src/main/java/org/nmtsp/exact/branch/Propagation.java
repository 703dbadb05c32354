package org.nmtsp.exact.branch;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.exact.branch.EdgeChoices.Verdict;

/**
 * Draws the consequences of fixing edges: a tour has two edges at each vertex, and no shorter
 * cycle.
 */
final class Propagation {
  private final int n;
  private final Edges free;
  private final Edges required = new Edges();
  private final int[] requiredDegree;

  /** The number of edges at a vertex that are required or free. */
  private final int[] possibleDegree;

  /** For an end of a path of required edges, its other end. */
  private final int[] otherEnd;

  Propagation(EdgeChoices problem) {
    n = problem.n();
    free = problem.free();
    requiredDegree = new int[n];
    possibleDegree = free.degrees(n);
    otherEnd = new int[n];
    for (int v = 0; v < n; v++) {
      otherEnd[v] = v;
    }
    Edges given = problem.required();
    for (int e = 0; e < given.size(); e++) {
      require(given.from(e), given.to(e));
      possibleDegree[given.from(e)]++;
      possibleDegree[given.to(e)]++;
    }
  }

  Optional<EdgeChoices> apply(@Nullable Verdict[] verdicts) {
    boolean[] settled = new boolean[free.size()];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int e = 0; e < settled.length; e++) {
        if (settled[e]) {
          continue;
        }
        int u = free.from(e);
        int v = free.to(e);
        boolean needed =
            verdicts[e] == Verdict.REQUIRED || possibleDegree[u] <= 2 || possibleDegree[v] <= 2;
        boolean barred =
            verdicts[e] == Verdict.FORBIDDEN
                || requiredDegree[u] == 2
                || requiredDegree[v] == 2
                || (otherEnd[u] == v && required.size() < n - 1);
        if (needed && barred) {
          return Optional.empty();
        }
        if (needed) {
          require(u, v);
        } else if (barred) {
          possibleDegree[u]--;
          possibleDegree[v]--;
        }
        settled[e] = needed || barred;
        changed |= settled[e];
      }
    }
    Edges open = new Edges();
    for (int e = 0; e < settled.length; e++) {
      if (!settled[e]) {
        open.add(free.from(e), free.to(e));
      }
    }
    return Optional.of(new EdgeChoices(n, open, required));
  }

  private void require(int u, int v) {
    required.add(u, v);
    requiredDegree[u]++;
    requiredDegree[v]++;
    int a = otherEnd[u];
    int b = otherEnd[v];
    otherEnd[a] = b;
    otherEnd[b] = a;
  }
}
