package org.nmtsp.lp.subtour;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.nmtsp.lp.separate.IncidenceLists;

/** The edges that the tours in a part of the search may use, and those that they must. */
public final class Domain {
  public final IncidenceLists edges;
  public final BitSet required;

  private Domain(IncidenceLists edges, BitSet required) {
    this.edges = edges;
    this.required = required;
  }

  public static Domain complete(int n) {
    return new Domain(IncidenceLists.complete(n), new BitSet());
  }

  /** Drops and requires some of the edges that are still free. */
  public Domain narrowed(IntPredicate dropped, IntPredicate needed) {
    IntPredicate kept = e -> required.get(e) || !dropped.test(e);
    BitSet now = new BitSet();
    int count = 0;
    for (int e = 0; e < edges.size(); e++) {
      if (kept.test(e)) {
        if (required.get(e) || needed.test(e)) {
          now.set(count);
        }
        count++;
      }
    }
    return new Domain(count == edges.size() ? edges : edges.filter(kept), now);
  }

  /** Some edges as a domain that requires what this one does. */
  Domain on(IncidenceLists others) {
    BitSet needed = new BitSet();
    required.stream().forEach(e -> needed.set(others.find(edges.from(e), edges.to(e))));
    return new Domain(others, needed);
  }

  public boolean isFixed() {
    return required.cardinality() == edges.size();
  }

  public boolean isFree(int u, int v) {
    int e = edges.find(u, v);
    return e >= 0 && !required.get(e);
  }
}
