package org.nmtsp.exact.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nmtsp.lp.subtour.Duals;

/** A node of the search tree, with all that a proof needs of it. */
final class Node {
  /** No tour of this node weighs less, unless it weighs as much as the best one known. */
  long bound;

  /** The duals that raised the bound or narrowed the domain, in that order. */
  final List<Duals> duals = new ArrayList<>();

  Optional<Branching> split = Optional.empty();
  List<Node> children = List.of();

  Node(long bound) {
    this.bound = bound;
  }
}
