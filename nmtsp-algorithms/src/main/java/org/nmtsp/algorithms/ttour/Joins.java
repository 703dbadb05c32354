package org.nmtsp.algorithms.ttour;

import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.core.tree.Edges;

/**
 * What step 5 adds in one group or in all. It gives each good vertex an even degree.
 *
 * @param limbs each from its end to an anchor of its own
 */
record Joins(Edges trees, Edges limbs, Edges matching) {
  static Joins union(List<Joins> parts) {
    return new Joins(
        Edges.union(parts.stream().map(Joins::trees).toArray(Edges[]::new)),
        Edges.union(parts.stream().map(Joins::limbs).toArray(Edges[]::new)),
        Edges.union(parts.stream().map(Joins::matching).toArray(Edges[]::new)));
  }

  IntStream anchors() {
    return IntStream.range(0, limbs.size()).map(limbs::to);
  }
}
