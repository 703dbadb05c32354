package org.nmtsp.exact.cut;

import org.nmtsp.core.tree.Edges;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.subtour.CutRow;
import org.nmtsp.lp.subtour.Subproblem;

/** A way to part the tours of a subproblem in two. */
sealed interface Branching {
  Subproblem side(Subproblem whole, boolean second);

  /** The tours without an edge, and those with it. */
  record OnEdge(int u, int v) implements Branching {
    @Override
    public Subproblem side(Subproblem whole, boolean second) {
      int edge = whole.domain.edges.find(u, v);
      return whole.with(
          whole.domain.narrowed(e -> e == edge && !second, e -> e == edge), new Edges());
    }
  }

  /** The tours that cross the boundary of a set twice, and those that cross it more often. */
  record OnSet(Cut subtour) implements Branching {
    @Override
    public Subproblem side(Subproblem whole, boolean second) {
      return whole.with(row(second));
    }

    CutRow row(boolean second) {
      return new CutRow(subtour, second ? CutRow.Sense.FOUR_TIMES : CutRow.Sense.TWICE);
    }
  }
}
