package org.nmtsp.io.xml;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Links;
import org.nmtsp.io.graph.Numbers;

/** One reading of TSPLIB's XML form, in which each vertex lists the edges that leave it. */
final class TsplibXml {
  private final Source source;
  private String name = "";
  private int graphs;
  private int n;
  private int from;
  private boolean fractions;

  TsplibXml(Source source) {
    this.source = source;
  }

  Instance read(Monitor monitor) throws IOException {
    Xml.walk(source, this::survey);
    Links links = Links.of(source, n, this::list);
    monitor.note(
        source.name()
            + ": read as TSPLIB's XML form, "
            + links.summary()
            + (fractions
                ? "; costs count unrounded, so an optimum published for the .tsp file may differ"
                : ""));
    return Instance.of(name.isEmpty() ? Sources.stem(source) : name, links.build(monitor));
  }

  private void survey(Xml element) throws XMLStreamException {
    if (element.is("name")) {
      name = CharMatcher.whitespace().collapseFrom(element.text(), ' ');
    } else if (element.is("graph")) {
      if (++graphs > 1) {
        throw element.fault("there is a second <graph>; save one in a file");
      }
      element.children(
          vertex -> {
            require(vertex, "vertex");
            vertex.requireRoom(n++);
          });
    }
  }

  private void list(Links links) throws IOException {
    from = 0;
    Xml.walk(
        source,
        element -> {
          if (element.is("graph")) {
            element.children(
                vertex -> {
                  vertex.children(edge -> edge(edge, links));
                  from++;
                });
          }
        });
  }

  private void edge(Xml edge, Links links) throws XMLStreamException {
    require(edge, "edge");
    Optional<BigDecimal> cost = Numbers.weight(edge.required("cost"), edge);
    int to = Numbers.vertex(edge.text(), 0, n, edge);
    if (cost.isPresent()) {
      BigDecimal weight = cost.get().stripTrailingZeros();
      fractions |= weight.scale() > 0;
      links.add(from, to, true, weight, edge);
    }
  }

  private static void require(Xml element, String name) {
    if (!element.is(name)) {
      throw element.fault("expected <" + name + ">, but found " + Numbers.quote(element.name()));
    }
  }
}
