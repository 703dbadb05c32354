package org.nmtsp.algorithms.ttour;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Assignment;
import org.nmtsp.core.tree.Edges;

/**
 * Step 4: a distinct good vertex for each slot, at the least cost.
 *
 * @param limbs each from its bad vertex to the slot's vertex
 */
record Slots(Set<Integer> vertices, Edges limbs) {
  /** Takes every used-up vertex and no barred one, for which the guess must leave room. */
  static Slots fill(Split split, ExtendedChains chains, Groups groups, Set<Integer> barred) {
    List<ExtendedChains.Slot> slots = chains.slots();
    Slots filled = new Slots(new HashSet<>(), new Edges());
    if (slots.isEmpty()) {
      return filled;
    }
    MatrixGraph graph = split.graph();
    int[] free = Arrays.stream(split.good()).filter(v -> !barred.contains(v)).toArray();
    // It exceeds the cost of any assignment, so the cheapest pays it as seldom as it can.
    long penalty = 2 * graph.maxWeight() * slots.size() + 1;
    long[] extra =
        Arrays.stream(free).mapToLong(v -> groups.usedUp().contains(v) ? 0 : penalty).toArray();
    long[][] cost = new long[slots.size()][free.length];
    for (int i = 0; i < cost.length; i++) {
      ExtendedChains.Slot slot = slots.get(i);
      Arrays.setAll(cost[i], c -> graph.pathWeight(slot.low(), free[c], slot.high()) + extra[c]);
    }
    int[] columns = Assignment.cheapest(cost);
    for (int i = 0; i < columns.length; i++) {
      int vertex = free[columns[i]];
      filled.vertices.add(vertex);
      filled.limbs.add(slots.get(i).low(), vertex);
      filled.limbs.add(slots.get(i).high(), vertex);
    }
    return filled;
  }
}
