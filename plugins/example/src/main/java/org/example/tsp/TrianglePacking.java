package org.example.tsp;

import jakarta.inject.Inject;
import java.util.BitSet;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Parameter;

/**
 * The number of vertices in a greedy packing of disjoint violating triangles. The packing is
 * maximal, so its vertices are a violating set. Any violating set needs a vertex of each packed
 * triangle, so the value is between q and 3q.
 */
@Id(value = "packing", description = "The vertices of a greedy packing of violating triangles")
final class TrianglePacking implements Parameter {
  @Inject
  TrianglePacking() {}

  @Override
  public Measurement measure(Graph graph, Context context) {
    BitSet packed = new BitSet();
    for (int a = 0; a < graph.size(); a++) {
      if (context.expired()) {
        throw new OutOfTimeException("the triangle packing");
      }
      for (int b = 0; b < a; b++) {
        for (int via = 0; via < graph.size() && !packed.get(a) && !packed.get(b); via++) {
          if (!packed.get(via)
              && graph.weight(a, b) > graph.weight(a, via) + graph.weight(via, b)) {
            packed.set(a);
            packed.set(b);
            packed.set(via);
          }
        }
      }
    }
    return Measurement.exactly(packed.cardinality()).withViolatingSet(packed.stream().toArray());
  }
}
