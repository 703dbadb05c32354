package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.graph.PairTable;
import org.nmtsp.io.graph.Pairs;

/** A matrix as an object of objects, whose keys are the places. */
final class KeyedMatrix {
  private KeyedMatrix() {}

  static Instance read(
      Source source, String title, JsonNode rows, Findings findings, Monitor monitor) {
    String file = source.name();
    Map<String, Integer> vertices = new LinkedHashMap<>();
    Iterables.concat(Nodes.keys(rows), Nodes.innerKeys(rows))
        .forEach(name -> vertices.putIfAbsent(name, vertices.size()));
    List<String> names = List.copyOf(vertices.keySet());
    Optional<String> measure = measure(source, rows);
    Pairs pairs = new Pairs(source, Numbering.NONE);
    for (int u = 0; u < rows.size(); u++) {
      int from = u;
      for (Map.Entry<String, JsonNode> cell : rows.path(names.get(u)).properties()) {
        JsonNode value = cell.getValue();
        int to = Objects.requireNonNull(vertices.get(cell.getKey()));
        Nodes.weight(
                file,
                names.get(u),
                cell.getKey(),
                value.isObject() ? measure.map(value::path).orElse(value) : value)
            .ifPresent(weight -> pairs.add(from, to, Pairs.Way.UNSTATED, weight, 0));
      }
    }
    PairTable table = new PairTable(pairs, names);
    boolean directed = table.isDirected();
    if (directed && Hint.DIRECTED.of(source).isEmpty() && names.size() > rows.size()) {
      throw new InputException(
          ("%s: %s is a destination but no origin in %s; give it an object of its own, or "
                  + "spell it as that is spelled")
              .formatted(file, quote(names.get(rows.size())), title));
    }
    WorkingGraph graph = table.build(monitor);
    findings.readAs(
        "a matrix of %s named places from %s".formatted(names.size(), title)
            + measure.map(name -> " with weight " + quote(name)).orElse("")
            + (directed ? "" : ", each pair in both directions")
            + (graph.hasMissingPairs() ? ", with pairs that are null or unlisted as missing" : "")
            + (Graphs.mostAsymmetricPair(graph).isEmpty()
                ? ""
                : "; the outer key is the origin, so write a pandas table with orient='index'"));
    return MatrixDoubts.checked(source, Instance.of(Sources.stem(source), graph).withLabels(names));
  }

  /** The key of the weights, if pairs are objects. */
  private static Optional<String> measure(Source source, JsonNode rows) {
    Set<String> measures = new LinkedHashSet<>();
    rows.forEach(row -> measures.addAll(Nodes.innerKeys(row)));
    if (measures.isEmpty() && Hint.WEIGHT.of(source).isPresent()) {
      throw new InputException(source.name() + ": is a single matrix, so leave out --weight");
    }
    return measures.isEmpty()
        ? Optional.empty()
        : Optional.of(GridChoice.measure(source, measures));
  }
}
