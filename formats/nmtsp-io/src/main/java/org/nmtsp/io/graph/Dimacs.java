package org.nmtsp.io.graph;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.List;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;

/** One reading of a DIMACS graph. */
final class Dimacs {
  private static final String COMMENTS = "cC#%";
  private static final ImmutableList<String> PROBLEM =
      ImmutableList.of("p", "KIND", "VERTICES", "EDGES");
  private static final ImmutableList<String> ARC = ImmutableList.of("a", "FROM", "TO", "WEIGHT");
  private static final ImmutableList<String> WEIGHED_EDGE =
      ImmutableList.of("e", "FROM", "TO", "WEIGHT");
  private static final ImmutableList<String> EDGE = ImmutableList.of("e", "FROM", "TO");
  private static final ImmutableList<String> PAIR = ImmutableList.of("FROM", "TO");

  private final Source source;
  private final int n;
  private final long promised;
  private List<String> form;
  private long listed;
  private boolean vertexValues;

  Dimacs(Source source) throws IOException {
    this.source = source;
    try (Lines lines = new Lines(source)) {
      if (!lines.next(COMMENTS) || !lines.keyword(0).equals("p")) {
        throw lines.unlike(PROBLEM);
      }
      form = formOf(lines);
      lines.require(PROBLEM);
      n = PairTable.checkSize(source, Numbers.count(lines.word(2), lines));
      promised = Numbers.count(lines.word(3), lines);
    }
  }

  private static List<String> formOf(Lines problem) {
    String other =
        switch (problem.keyword(1)) {
          case "max", "min" -> "a flow problem";
          case "asn" -> "an assignment problem";
          case "cnf", "wcnf" -> "a formula";
          case "aux" -> "the coordinates or queries that go with a .gr file";
          default -> "a problem of the kind " + quote(problem.word(1));
        };
    return switch (problem.keyword(1)) {
      case "sp" -> ARC;
      case "edge", "edges", "col" -> EDGE;
      case "tw", "td", "ds", "cep" -> PAIR;
      default ->
          throw problem.fault(
              "this DIMACS file holds " + other + "; nmtsp reads graphs of 'p sp' and 'p edge'");
    };
  }

  Instance read(Monitor monitor) throws IOException {
    PairTable table = new PairTable(list(), n);
    // Some files list each edge in both directions, and count it once.
    if (listed != promised && table.edges() != promised) {
      throw new InputException(
          ("%s: the 'p' line promises %s edges, but %s follow; if the file is whole, correct "
                  + "that line")
              .formatted(source.name(), promised, listed));
    }
    monitor.note(
        "%s: read as DIMACS, %s".formatted(source.name(), table.summary())
            + (form.contains("WEIGHT") ? "" : "; each edge weighs 1")
            + (vertexValues ? "; the vertices' values are ignored" : ""));
    return Instance.of(Sources.stem(source), table.build(monitor));
  }

  private Pairs list() throws IOException {
    Pairs pairs = new Pairs(source, Numbering.LINES);
    try (Lines lines = new Lines(source)) {
      boolean started = false;
      while (lines.next(COMMENTS)) {
        if (!started) {
          started = true;
        } else if (lines.keyword(0).equals("n")) {
          vertexValues = true;
        } else {
          edge(lines, pairs);
        }
      }
    }
    return pairs;
  }

  private void edge(Lines lines, Pairs pairs) {
    if (listed++ == 0 && form.equals(EDGE) && lines.size() == WEIGHED_EDGE.size()) {
      form = WEIGHED_EDGE;
    }
    lines.require(form);
    int from = form.indexOf("FROM");
    if (from > 0 && !lines.keyword(0).equals(form.get(0))) {
      throw lines.unlike(form);
    }
    int u = Numbers.vertex(lines.word(from), 1, n, lines);
    int v = Numbers.vertex(lines.word(from + 1), 1, n, lines);
    Pairs.Way way = form.equals(ARC) ? Pairs.Way.ONE_WAY : Pairs.Way.TWO_WAY;
    Numbers.weight(from + 2 < form.size() ? lines.word(from + 2) : "1", lines)
        .ifPresent(weight -> pairs.add(u, v, way, weight, lines.number()));
  }
}
