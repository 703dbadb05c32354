package org.nmtsp.lp.subtour;

import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.SkipLine;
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

  /**
   * The edges that the lightest tours of a graph may use: all, unless it has a {@link SkipLine}.
   */
  public static Domain of(Graph graph) {
    return SkipLine.of(graph)
        .map(line -> of(line, graph.size()))
        .orElseGet(() -> complete(graph.size()));
  }

  private static Domain of(SkipLine line, int n) {
    ImmutableIntArray.Builder from = ImmutableIntArray.builder();
    ImmutableIntArray.Builder to = ImmutableIntArray.builder();
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        if (line.allows(u, v)) {
          from.add(u);
          to.add(v);
        }
      }
    }
    IncidenceLists edges = new IncidenceLists(n, from.build().toArray(), to.build().toArray());
    return new Domain(edges, new BitSet())
        .narrowed(e -> false, e -> line.requires(edges.from(e), edges.to(e)));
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
