package org.nmtsp.io.xml;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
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
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Links;
import org.nmtsp.io.graph.Numbers;

/** One reading of GraphML, in two passes: its nodes and kinds of data, and then its edges. */
final class GraphMl {
  private static final int MAX_KEYS = 1000;
  private static final String NONE = "none";
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(?i)(.*[^a-z])?(weights?|costs?|dist|distances?|length|time|duration|km|miles|minutes)([^a-z].*)?");
  private static final Pattern SURE_WEIGHT =
      Pattern.compile("(?i)(e_|edge.?)?(weight|cost|dist|distance|length)");

  private final Source source;
  private final GraphMlKeys nodeKeys = new GraphMlKeys();
  private final GraphMlKeys edgeKeys = new GraphMlKeys();
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Set<String> labels = new LinkedHashSet<>();

  /** The names of the edges' data that have digits, and so may be weights. */
  private final Set<String> candidates = new LinkedHashSet<>();

  private int graphs;
  private boolean hasEdges;

  GraphMl(Source source) {
    this.source = source;
  }

  Instance read(Monitor monitor) throws IOException {
    Xml.walk(source, this::survey);
    if (!hasEdges) {
      throw new InputException(
          source.name() + ": the graph has no edges; if its nodes are points, save them as CSV");
    }
    Optional<String> weight = weight();
    Links links =
        Links.of(source, nodes.size(), into -> Xml.walk(source, part -> list(part, weight, into)));
    monitor.note(
        source.name()
            + ": read as GraphML, "
            + links.summary()
            + weight
                .map(name -> "; the weight is " + Numbers.quote(name))
                .orElse("; each edge weighs 1")
            + Sources.encodingNote(source));
    return Instance.of(Sources.stem(source), links.build(monitor))
        .withLabels(List.copyOf(labels.size() == nodes.size() ? labels : nodes.keySet()));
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
    List<String> defaults = new ArrayList<>();
    key.children(
        child -> {
          if (child.is("default")) {
            defaults.add(child.text());
          }
        });
    Optional<String> fallback = defaults.stream().findFirst();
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
      case "hyperedge" -> throw element.fault("a hyperedge is no edge between two places");
      default -> {}
    }
  }

  private void consider(String name, String value, Xml at) {
    if (!candidates.contains(name)
        && (DIGIT.matchesAnyOf(value) || SURE_WEIGHT.matcher(name).matches())) {
      candidates.add(name);
      if (candidates.size() > MAX_KEYS) {
        throw at.pastLimit("the number of the edges' keys", String.valueOf(MAX_KEYS));
      }
    }
  }

  private void node(Xml node) throws XMLStreamException {
    node.requireRoom(nodes.size());
    String id = node.required("id");
    if (nodes.putIfAbsent(id, nodes.size()) != null) {
      throw node.fault("there are two nodes " + Numbers.quote(id));
    }
    Map<String, String> values = nodeKeys.read(node);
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
        throw choose("no numbers of the edges are called " + Numbers.quote(wanted.get()));
      }
      return found;
    }
    if (candidates.isEmpty()) {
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
            + candidates.stream()
                .map(name -> Numbers.quote(name) + ", ")
                .collect(Collectors.joining())
            + "'none' for 1 on each edge");
  }

  private void list(Xml graph, Optional<String> weight, Links links) throws XMLStreamException {
    if (!graph.is("graph")) {
      return;
    }
    Optional<String> usual = graph.attribute("edgedefault");
    graph.children(
        edge -> {
          if (edge.is("edge")) {
            int u = end(edge, "source");
            int v = end(edge, "target");
            boolean oneWay = isOneWay(edge, usual);
            if (u != v) {
              Numbers.weight(weight.isPresent() ? value(edge, weight.get()) : "1", edge)
                  .ifPresent(value -> links.add(u, v, oneWay, value, edge));
            }
          }
        });
  }

  private String value(Xml edge, String name) throws XMLStreamException {
    String value = edgeKeys.read(edge).getOrDefault(name, edgeKeys.defaults().get(name));
    if (value == null) {
      throw edge.fault("this edge has no " + Numbers.quote(name) + ", and its <key> no <default>");
    }
    return value;
  }

  private int end(Xml edge, String side) {
    String id = edge.required(side);
    Integer node = nodes.get(id);
    if (node == null) {
      throw edge.fault("the " + side + " " + Numbers.quote(id) + " is not among the nodes");
    }
    return node;
  }

  private boolean isOneWay(Xml edge, Optional<String> usual) {
    Optional<String> said = edge.attribute("directed").or(() -> usual);
    return switch (said.orElse("").toLowerCase(Locale.ROOT)) {
      case "true", "1", "directed" -> true;
      case "false", "0", "undirected" -> false;
      default -> {
        if (Hint.SYMMETRIZE.of(source).isEmpty()) {
          throw edge.fault(
              "the graph does not say whether this edge is directed; set its edgedefault, or give"
                  + " --symmetrize min to go both ways");
        }
        yield true;
      }
    };
  }
}
