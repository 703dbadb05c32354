package org.nmtsp.ablation.spec;

import com.google.common.hash.HashCode;
import java.util.HashMap;
import java.util.Map;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.WorkingGraph;

/** Joins the groups of instances that differ only in how their vertices are numbered. */
final class Groups {
  private final Map<HashCode, String> byShape = new HashMap<>();
  private final Map<String, String> joinedTo = new HashMap<>();

  void add(String group, Graph graph) {
    String own = of(group);
    String earlier = of(byShape.computeIfAbsent(WorkingGraph.of(graph).shape(), shape -> own));
    if (!earlier.equals(own)) {
      joinedTo.put(own, earlier);
    }
  }

  /** The name that a group has after all joins so far. */
  String of(String group) {
    String name = group;
    while (joinedTo.containsKey(name)) {
      name = joinedTo.get(name);
    }
    return name;
  }
}
