package org.nmtsp.core;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.io.CharStreams;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.points.PointGraph;

/** Weights that replace those of an instance. */
final class Exceptions {
  private static final Pattern SEPARATED = Pattern.compile(".*[,;\\t].*");

  private static final String WEIGHT = "(?i)weight|dist\\w*|cost|time|duration|length|km|w";

  private Exceptions() {}

  /**
   * Lines of two places and a weight, after an optional heading. A place is a label, or else a
   * number from 1.
   */
  static Map<Edge, BigDecimal> read(Source source, Instance instance) {
    List<String> lines;
    try (Reader in = Sources.text(source)) {
      lines = CharStreams.readLines(in);
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
    ListMultimap<String, Integer> places =
        Multimaps.index(ContiguousSet.closedOpen(0, instance.labels().size()), instance::label);
    Map<Edge, BigDecimal> weights = new LinkedHashMap<>();
    boolean first = true;
    for (int i = 0; i < lines.size(); i++) {
      String line =
          CharMatcher.anyOf(",;")
              .or(CharMatcher.whitespace())
              .trimTrailingFrom(lines.get(i))
              .strip();
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("sep=")) {
        continue;
      }
      List<String> cells = cells(line);
      try {
        if (cells.size() != 3) {
          throw new InputException(
              "expected two places and a weight, but found " + cells.size() + " cells");
        }
        if (first
            && cells.subList(0, 2).stream()
                .anyMatch(cell -> cell.matches(WEIGHT) && !places.containsKey(cell))) {
          throw new InputException("the weight must be the last column, after the two places");
        }
        if (!first || !cells.get(2).matches(WEIGHT)) {
          Edge pair =
              new Edge(
                  vertex(cells.get(0), places, instance), vertex(cells.get(1), places, instance));
          if (weights.put(pair, number(cells.get(2))) != null) {
            throw new InputException("this pair has an exception already");
          }
        }
      } catch (InputException e) {
        throw InputException.at(source.name(), i + 1, String.valueOf(e.getMessage()));
      }
      first = false;
    }
    return weights;
  }

  /** Split at the first kind of separator that the line has, outside quotes. */
  private static List<String> cells(String line) {
    String separator =
        !SEPARATED.matcher(line).matches()
            ? " +"
            : line.contains("\t") ? "\t" : line.contains(";") ? ";" : ",";
    return Splitter.onPattern(separator + "(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)")
        .trimResults()
        .splitToStream(line)
        .map(
            cell ->
                cell.matches("\".*\"")
                    ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                    : cell)
        .toList();
  }

  private static int vertex(String place, ListMultimap<String, Integer> places, Instance instance) {
    List<Integer> named = places.get(place);
    if (named.size() > 1) {
      throw new InputException("several places are called '" + place + "'; give its number");
    }
    Integer number = named.isEmpty() ? Ints.tryParse(place) : Integer.valueOf(named.get(0) + 1);
    if (number == null || number < 1 || number > instance.graph().size()) {
      throw new InputException(
          "no place is called '"
              + place
              + "', nor is it a number from 1 to "
              + instance.graph().size());
    }
    return number - 1;
  }

  private static BigDecimal number(String text) {
    if (!text.matches("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?")) {
      throw new InputException(
          "'" + text + "' is not a number with a decimal point; a closed road takes a large one");
    }
    return new BigDecimal(text);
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
