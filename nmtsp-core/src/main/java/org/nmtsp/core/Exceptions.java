package org.nmtsp.core;

import java.math.BigDecimal;
import java.util.Map;
import org.nmtsp.api.Edge;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WorkingGraph;

/** Weights that replace those of an instance. */
final class Exceptions {
  private Exceptions() {}

  /** In a symmetric instance each holds both ways. */
  static Instance apply(Instance instance, Map<Edge, BigDecimal> weights, Monitor monitor) {
    WorkingGraph graph = WorkingGraph.checked(instance.graph());
    boolean directed = Graphs.mostAsymmetricPair(graph).isPresent();
    weights.forEach(
        (pair, weight) -> {
          int n = graph.size();
          if (Math.min(pair.from(), pair.to()) < 0 || Math.max(pair.from(), pair.to()) >= n) {
            throw new InputException("an exception names a vertex that is not among the " + n);
          }
          String name =
              "the exception from "
                  + instance.label(pair.from())
                  + " to "
                  + instance.label(pair.to());
          if (pair.from() == pair.to()) {
            throw new InputException(name + " needs two places");
          }
          if (weight.signum() < 0) {
            throw new InputException(name + " is negative: " + weight);
          }
          if (!directed && weights.containsKey(new Edge(pair.to(), pair.from()))) {
            throw new InputException(name + " is given twice, as it holds both ways");
          }
          graph
              .whyNoWeight(weight)
              .ifPresent(
                  why -> {
                    throw new InputException(name + " " + why);
                  });
        });
    return instance.withGraph(graph.except(weights, instance.name(), monitor));
  }
}
