package org.nmtsp.io.xml;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.graph.PairTable;
import org.nmtsp.io.graph.Pairs;
import org.nmtsp.io.points.PointList;
import org.nmtsp.io.table.SpareValues;

/** One reading of GraphML, in two passes: its nodes and kinds of data, and then its edges. */
final class GraphMl {
  private static final int MAX_KEYS = 1000;
  private static final Pattern POSITION_OR_NAME =
      Pattern.compile("(?i)[xy]|lat(itude)?|lo?ng?(itude)?|name|label|nodegraphics");
  private static final String NONE = "none";
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(?i)(.*[^a-z])?(weights?|costs?|dist|distances?|length|time|duration|km|miles|minutes)([^a-z].*)?");
  private static final Pattern SURE_WEIGHT =
      Pattern.compile("(?i)(e_|edge.?)?(weight|cost|dist|distance|length)");

  /** The weight of an edge, or nothing for a missing pair. */
  @FunctionalInterface
  private interface Weights {
    Optional<BigDecimal> of(Xml edge, Map<String, String> values, int u, int v);
  }

  private final Source source;
  private final NodePositions positions;
  private final GraphMlKeys nodeKeys = new GraphMlKeys();
  private final GraphMlKeys edgeKeys = new GraphMlKeys();
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Set<String> labels = new LinkedHashSet<>();

  /** The names of the edges' data that have digits, and so may be weights. */
  private final Set<String> candidates = new LinkedHashSet<>();

  /** The data of edges and nodes that nothing has used so far. */
  private final SpareValues spare = new SpareValues();

  /** The keys under which OSMnx names the system of its coordinates. */
  private final Set<String> systemKeys = new HashSet<>();

  private final Findings findings;

  private int graphs;
  private boolean hasEdges;

  GraphMl(Source source) {
    this.source = source;
    positions = new NodePositions(source);
    findings = new Findings(source);
  }

  Instance read(Monitor monitor) throws IOException {
    Xml.walk(source, this::survey);
    PointList points = positions.list();
    Graph graph = points.positions().isEmpty() ? weighed(monitor) : measured(points, monitor);
    return positions
        .locate(Instance.of(Sources.stem(source), graph))
        .withLabels(List.copyOf(labels.size() == nodes.size() ? labels : nodes.keySet()));
  }

  private Graph measured(PointList points, Monitor monitor) throws IOException {
    Graph distances = points.space().distances();
    String rule = "with " + points.rule(distances);
    if (hasEdges) {
      return edges(
          (edge, values, u, v) -> Optional.of(distances.toUnits(distances.weight(u, v))),
          rule,
          monitor);
    }
    note(nodes.size() + " points, " + rule, monitor);
    return MatrixGraph.of(distances);
  }

  private Graph weighed(Monitor monitor) throws IOException {
    if (!hasEdges) {
      throw new InputException(source.name() + ": the graph has no edges" + layoutAdvice());
    }
    Optional<String> name = weight();
    name.ifPresent(spare::use);
    return name.isPresent()
        ? edges(
            (edge, values, u, v) -> Numbers.weight(value(edge, values, name.get()), edge),
            "the weight is " + quote(name.get()),
            monitor)
        : edges((edge, values, u, v) -> Optional.of(BigDecimal.ONE), "each edge weighs 1", monitor);
  }

  private Graph edges(Weights weights, String rule, Monitor monitor) throws IOException {
    Pairs pairs = new Pairs(source, Numbering.LINES);
    Xml.walk(source, part -> list(part, weights, pairs));
    PairTable table = new PairTable(pairs, List.copyOf(nodes.keySet()));
    note(table.summary() + "; " + rule, monitor);
    return table.build(monitor);
  }

  private void note(String what, Monitor monitor) throws IOException {
    spare.account(findings);
    findings.readAs("GraphML, " + what + Sources.encodingNote(source));
    findings.report(monitor);
  }

  private String layoutAdvice() {
    return positions.exist()
        ? "; --layout xy or lat-lon takes the distances between the nodes"
        : "";
  }

  private void survey(Xml element) throws XMLStreamException {
    if (element.is("key")) {
      key(element);
    } else if (element.is("graph")) {
      if (++graphs > 1) {
        throw element.fault("there is a second <graph>; save one in a file");
      }
      element.children(this::member);
    }
  }

  private void key(Xml key) throws XMLStreamException {
    if (graphs > 0) {
      throw key.fault("a <key> must stand before the <graph>");
    }
    String id = key.required("id");
    String name = key.attribute("attr.name").or(() -> key.attribute("yfiles.type")).orElse(id);
    String domain = key.attribute("for").orElse("all");
    Optional<String> fallback = key.childText("default");
    if (name.equalsIgnoreCase("crs")) {
      systemKeys.add(id);
    }
    if (domain.equals("node") || domain.equals("all")) {
      nodeKeys.declare(id, name, fallback);
    }
    if (domain.equals("edge") || domain.equals("all")) {
      edgeKeys.declare(id, name, fallback);
      fallback.ifPresent(value -> consider(name, value, key));
    }
  }

  private void member(Xml element) throws XMLStreamException {
    switch (element.name()) {
      case "node" -> node(element);
      case "edge" -> {
        hasEdges = true;
        edgeKeys.read(element).forEach((name, value) -> consider(name, value, element));
      }
      case "data" -> {
        if (element.attribute("key").filter(systemKeys::contains).isPresent()) {
          positions.setSystem(element.text());
        }
      }
      case "hyperedge" -> throw element.fault("a hyperedge is no edge between two places");
      default -> {}
    }
  }

  private void consider(String name, String value, Xml at) {
    if (!name.equals(GraphMlKeys.ARROWS)) {
      spare.add(name, value);
    }
    if (!candidates.contains(name)
        && (DIGIT.matchesAnyOf(value) || SURE_WEIGHT.matcher(name).matches())) {
      candidates.add(name);
      if (candidates.size() > MAX_KEYS) {
        throw at.pastLimit("the number of the edges' keys", String.valueOf(MAX_KEYS));
      }
    }
  }

  private void node(Xml node) throws XMLStreamException {
    PairTable.checkSize(source, nodes.size() + 1L);
    String id = node.required("id");
    if (nodes.putIfAbsent(id, nodes.size()) != null) {
      throw node.fault("there are two nodes " + quote(id));
    }
    Map<String, String> values = nodeKeys.read(node);
    positions.add(values, node);
    values.forEach(
        (name, value) -> {
          if (!POSITION_OR_NAME.matcher(name).matches()) {
            spare.add(name, value);
          }
        });
    Stream.of("name", "Name", "label", "Label", "nodegraphics")
        .filter(values::containsKey)
        .findFirst()
        .map(values::get)
        .ifPresent(label -> labels.add(CharMatcher.whitespace().collapseFrom(label, ' ')));
  }

  /** The name of the weights, or nothing if each edge weighs 1. */
  private Optional<String> weight() {
    Optional<String> wanted = Hint.WEIGHT.of(source).map(edgeKeys::name);
    if (wanted.isPresent()) {
      Optional<String> found =
          wanted
              .filter(candidates::contains)
              .or(() -> candidates.stream().filter(wanted.get()::equalsIgnoreCase).findFirst());
      if (found.isEmpty() && !wanted.get().equals(NONE)) {
        throw choose("no numbers of the edges are called " + quote(wanted.get()));
      }
      return found;
    }
    if (candidates.isEmpty()) {
      if (positions.exist()) {
        throw choose("the edges have no weights, but the nodes have coordinates");
      }
      return Optional.empty();
    }
    List<String> named =
        candidates.stream()
            .filter(WEIGHT.asMatchPredicate().or(SURE_WEIGHT.asMatchPredicate()))
            .toList();
    if (named.size() != 1 || !SURE_WEIGHT.matcher(named.get(0)).matches()) {
      throw choose("it is not clear which of the edges' data are the weights");
    }
    return Optional.of(named.get(0));
  }

  private InputException choose(String cause) {
    return new InputException(
        source.name()
            + ": "
            + cause
            + "; choose with --weight: "
            + candidates.stream().map(name -> quote(name) + ", ").collect(Collectors.joining())
            + "'none' for 1 on each edge"
            + layoutAdvice());
  }

  private void list(Xml graph, Weights weights, Pairs pairs) throws XMLStreamException {
    if (!graph.is("graph")) {
      return;
    }
    Optional<String> usual = graph.attribute("edgedefault");
    graph.children("edge", edge -> add(edge, usual, weights, pairs));
  }

  private void add(Xml edge, Optional<String> usual, Weights weights, Pairs pairs)
      throws XMLStreamException {
    int u = end(edge, "source");
    int v = end(edge, "target");
    boolean oneWay = isOneWay(edge, usual);
    Map<String, String> values = edgeKeys.read(edge);
    // yEd calls every graph directed, and shows what is meant by its arrows.
    String arrows = values.getOrDefault(GraphMlKeys.ARROWS, oneWay ? ">" : "");
    if (arrows.length() != 1 && values.getOrDefault("oneway", "").matches("(?i)true|yes|-?1")) {
      findings.meet("'oneway' on an undirected edge", Findings.Condition.ONE_WAY, edge::fault);
    }
    Pairs.Way way = arrows.length() == 1 ? Pairs.Way.ONE_WAY : Pairs.Way.TWO_WAY;
    int tail = arrows.equals("<") ? v : u;
    if (u != v) {
      weights
          .of(edge, values, u, v)
          .ifPresent(value -> pairs.add(tail, u + v - tail, way, value, edge.line()));
    }
  }

  private String value(Xml edge, Map<String, String> values, String name) {
    String value = values.getOrDefault(name, edgeKeys.defaults().get(name));
    if (value == null) {
      throw edge.fault("this edge has no " + quote(name) + ", and its <key> no <default>");
    }
    return value;
  }

  private int end(Xml edge, String side) {
    String id = edge.required(side);
    Integer node = nodes.get(id);
    if (node == null) {
      throw edge.fault("the " + side + " " + quote(id) + " is not among the nodes");
    }
    return node;
  }

  private boolean isOneWay(Xml edge, Optional<String> usual) {
    Optional<String> said = edge.attribute("directed").or(() -> usual);
    return switch (said.orElse("").toLowerCase(Locale.ROOT)) {
      case "true", "1", "directed" -> true;
      case "false", "0", "undirected" -> false;
      default -> {
        if (Hint.SYMMETRIZE.of(source).isEmpty() && Hint.DIRECTED.of(source).isEmpty()) {
          throw edge.fault(
              "the graph does not say whether this edge is directed; set its edgedefault, or give"
                  + " --directed yes or no");
        }
        yield true;
      }
    };
  }
}
