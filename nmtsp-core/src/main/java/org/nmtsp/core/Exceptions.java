package org.nmtsp.core;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.ExceptionReader;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.points.PointGraph;

/** Weights that replace those of an instance. */
final class Exceptions {
  private Exceptions() {}

  static Instance read(Source source, Instance instance, Monitor monitor) {
    ExceptionReader reader =
        ServiceLoader.load(ExceptionReader.class, Exceptions.class.getClassLoader())
            .findFirst()
            .orElseThrow(() -> new InputException("--exceptions needs nmtsp-io on the class path"));
    // A list that is refused has not been read.
    List<String> notes = new ArrayList<>();
    try {
      Instance changed = apply(instance, reader.read(source, instance, notes::add), monitor);
      notes.forEach(monitor::note);
      return changed;
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  /** In a symmetric instance each holds both ways. */
  static Instance apply(Instance instance, Map<Edge, BigDecimal> weights, Monitor monitor) {
    Graph graph = instance.graph();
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
          if (graph instanceof PointGraph
              && (weight.stripTrailingZeros().scale() > graph.scale()
                  || weight.compareTo(graph.toUnits(MatrixGraph.weightLimit(n))) > 0)) {
            throw new InputException(
                name
                    + " must be a multiple of "
                    + graph.toUnits(1).toPlainString()
                    + " up to "
                    + graph.toUnits(MatrixGraph.weightLimit(n)).toPlainString()
                    + ", as the distances are");
          }
        });
    if (graph instanceof PointGraph points) {
      return instance.withGraph(
          points.except(
              Maps.transformValues(
                  weights, weight -> weight.scaleByPowerOfTen(graph.scale()).longValueExact())));
    }
    MatrixGraph matrix = Graphs.checked(graph);
    WeightTable table = new WeightTable(instance.name(), matrix.size());
    for (int u = 0; u < matrix.size(); u++) {
      for (int v = 0; v < matrix.size(); v++) {
        BigDecimal own =
            weights.getOrDefault(new Edge(u, v), directed ? null : weights.get(new Edge(v, u)));
        if (own == null && matrix.isMissing(u, v)) {
          table.setMissing(u, v);
        } else {
          table.set(u, v, own == null ? matrix.givenWeight(u, v) : own);
        }
      }
    }
    return instance.withGraph(table.build(monitor));
  }
}
