package org.nmtsp.io.xml;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.graph.PairTable;
import org.nmtsp.io.graph.Pairs;

/** One reading of TSPLIB's XML form, in which each vertex lists the edges that leave it. */
final class TsplibXml {
  private final Source source;
  private final Pairs pairs;
  private String name = "";
  private int graphs;
  private int n;

  private boolean fractions;

  TsplibXml(Source source) {
    this.source = source;
    pairs = new Pairs(source, Numbering.LINES);
  }

  Instance read(Monitor monitor) throws IOException {
    Xml.walk(source, this::part);
    for (int pair = 0; pair < pairs.size(); pair++) {
      if (pairs.to(pair) >= n) {
        throw pairs.fault(
            pair,
            "'%s' is not a vertex: they are numbered 0 to %s".formatted(pairs.to(pair), n - 1));
      }
    }
    PairTable table =
        new PairTable(pairs, IntStream.range(0, n).mapToObj(String::valueOf).toList());
    monitor.note(
        "%s: read as TSPLIB's XML form, %s".formatted(source.name(), table.summary())
            + (fractions
                ? "; costs count unrounded, so an optimum published for the.tsp file may differ"
                : ""));
    return Instance.of(name.isEmpty() ? Sources.stem(source) : name, table.build(monitor));
  }

  private void part(Xml element) throws XMLStreamException {
    if (element.is("name")) {
      name = CharMatcher.whitespace().collapseFrom(element.text(), ' ');
    } else if (element.is("graph")) {
      if (++graphs > 1) {
        throw element.fault("there is a second <graph>; save one in a file");
      }
      element.children(
          vertex -> {
            require(vertex, "vertex");
            vertex.requireRoom(n);
            vertex.children(this::edge);
            n++;
          });
    }
  }

  private void edge(Xml edge) throws XMLStreamException {
    require(edge, "edge");
    Optional<BigDecimal> cost = Numbers.weight(edge.required("cost"), edge);
    int to = Numbers.vertex(edge.text(), 0, WeightTable.MAX_VERTICES, edge);
    if (cost.isPresent()) {
      BigDecimal weight = cost.get().stripTrailingZeros();
      fractions |= weight.scale() > 0;
      pairs.add(n, to, Pairs.Way.ONE_WAY, weight, edge.line());
    }
  }

  private static void require(Xml element, String name) {
    if (!element.is(name)) {
      throw element.fault("expected <" + name + ">, but found " + quote(element.name()));
    }
  }
}
