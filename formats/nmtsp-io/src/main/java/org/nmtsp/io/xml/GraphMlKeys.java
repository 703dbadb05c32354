package org.nmtsp.io.xml;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/**
 * The data that GraphML declares for nodes or for edges. They go by name, since NetworkX declares
 * one name twice if its values are of two types.
 */
final class GraphMlKeys {
  private static final ImmutableSet<String> STRUCTURE =
      ImmutableSet.of("id", "source", "target", "directed", "sourceport", "targetport");

  /** Among an edge's values: the ends at which yEd draws an arrow, as &lt; and &gt;. */
  static final String ARROWS = " arrows";

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> defaults = new LinkedHashMap<>();

  void declare(String id, String name, Optional<String> fallback) {
    names.put(id, name);
    fallback.ifPresent(value -> defaults.put(name, value));
  }

  /** The name of a key. An undeclared one is its own name. */
  String name(String id) {
    return names.getOrDefault(id, id);
  }

  Map<String, String> defaults() {
    return defaults;
  }

  /** The values that a node or an edge gives, also as attributes, as some programs write them. */
  Map<String, String> read(Xml element) throws XMLStreamException {
    Map<String, String> values = element.attributes();
    values.keySet().removeAll(STRUCTURE);
    element.children(
        child -> {
          if (child.is("graph")) {
            throw child.fault("nested graphs are not read; ungroup the nodes");
          }
          if (child.is("data")) {
            String name = name(child.required("key"));
            String text =
                child.text(
                    inner -> {
                      if (inner.name().equalsIgnoreCase("Arrows")) {
                        values.put(
                            ARROWS,
                            (hasArrow(inner, "source") ? "<" : "")
                                + (hasArrow(inner, "target") ? ">" : ""));
                      }
                    });
            String other = text.isEmpty() ? null : values.put(name, text);
            if (other != null && !other.equals(text)) {
              throw child.fault(quote(name) + " is given twice");
            }
          }
        });
    return values;
  }

  private static boolean hasArrow(Xml arrows, String end) {
    return !arrows.attribute(end).orElse("none").equals("none");
  }
}
