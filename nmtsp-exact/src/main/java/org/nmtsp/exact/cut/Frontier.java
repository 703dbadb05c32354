package org.nmtsp.exact.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.nmtsp.lp.subtour.Subproblem;

/** The nodes that wait for work: lowest bound first, and newest first while there are many. */
final class Frontier {
  private static final int CROWDED = 4000;

  /** A node, whose bound stands still while it waits. The root has the number 0. */
  record Open(Node node, Supplier<Subproblem> subproblem, long number) {}

  private final NavigableSet<Open> byAge = new TreeSet<>(Comparator.comparingLong(Open::number));
  private final NavigableSet<Open> byBound =
      new TreeSet<>(
          Comparator.<Open>comparingLong(open -> open.node().bound)
              .thenComparing(byAge.comparator().reversed()));

  void add(Open open) {
    byAge.add(open);
    byBound.add(open);
  }

  /** The lowest bound, or the largest long if no node waits. */
  long bound() {
    return byBound.isEmpty() ? Long.MAX_VALUE : byBound.first().node().bound;
  }

  /** Up to so many nodes that may hold a tour below this weight. */
  List<Open> take(int most, long weight) {
    List<Open> batch = new ArrayList<>();
    while (batch.size() < most && bound() < weight) {
      Open open = byAge.size() > CROWDED ? byAge.last() : byBound.first();
      byAge.remove(open);
      byBound.remove(open);
      if (open.node().bound < weight) {
        batch.add(open);
      }
    }
    return batch;
  }
}
