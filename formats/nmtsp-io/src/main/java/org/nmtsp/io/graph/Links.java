package org.nmtsp.io.graph;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Hint;

/** Collects a list of edges. The pairs that it leaves out are missing. */
public final class Links {
  private enum Repeats {
    MIN,
    MAX
  }

  /** Lists every edge. It runs a second time if a pair is listed twice, to compare the weights. */
  @FunctionalInterface
  public interface Listing {
    void into(Links links) throws IOException;
  }

  private final WeightTable table;
  private final CellRules rules;
  private final Optional<Repeats> repeats;
  private final BitSet[] given;
  private final BitSet[] repeated;
  private final Map<Integer, BigDecimal> earlier = new HashMap<>();
  private boolean settling;
  private boolean directed;

  private Links(Source source, int n) {
    table = new WeightTable(source.name(), n);
    rules = new CellRules(source);
    repeats = Hint.REPEATS.of(source, Repeats.class);
    given = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
    repeated = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
  }

  /** The edges of a listing among n vertices. */
  public static Links of(Source source, int n, Listing listing) throws IOException {
    Links links = new Links(source, n);
    listing.into(links);
    if (links.count(links.repeated) > 0) {
      links.settling = true;
      listing.into(links);
    }
    return links;
  }

  /** Adds an edge from u to v, and back unless it is one-way. A loop is ignored. */
  public void add(int u, int v, boolean oneWay, BigDecimal weight, Numbers.Position at) {
    if (u != v) {
      directed |= oneWay;
      arc(u, v, weight, at);
      if (!oneWay) {
        arc(v, u, weight, at);
      }
    }
  }

  private void arc(int u, int v, BigDecimal weight, Numbers.Position at) {
    if (!settling) {
      (given[u].get(v) ? repeated : given)[u].set(v);
      table.set(u, v, Numbers.allowed(weight, rules, at));
    } else if (repeated[u].get(v)) {
      BigDecimal kept =
          earlier.merge(u * table.size() + v, weight, (old, now) -> choose(old, now, at));
      table.set(u, v, kept);
    }
  }

  private BigDecimal choose(BigDecimal old, BigDecimal now, Numbers.Position at) {
    if (old.compareTo(now) == 0) {
      return old;
    }
    if (repeats.isEmpty()) {
      throw at.fault(
          "this edge weighs "
              + now
              + " here but "
              + old
              + " before; choose with --repeats min or max");
    }
    return repeats.get() == Repeats.MIN ? old.min(now) : old.max(now);
  }

  private long count(BitSet[] pairs) {
    return Arrays.stream(pairs).mapToLong(BitSet::cardinality).sum() / (directed ? 1 : 2);
  }

  /** The number of different edges. */
  long size() {
    return count(given);
  }

  /** What was listed, for the note on how a file was read. */
  public String summary() {
    long n = table.size();
    long missing = n * (n - 1) / (directed ? 1 : 2) - size();
    long twice = count(repeated);
    return size()
        + (directed ? " directed" : " undirected")
        + " edges among "
        + n
        + " places"
        + (twice == 0 ? "" : ", with " + twice + " listed more than once")
        + (missing == 0 ? "" : ", and " + missing + " unlisted pairs missing");
  }

  /** The graph, which can be built once. */
  public MatrixGraph build(Monitor monitor) {
    int n = table.size();
    for (int u = 0; u < n; u++) {
      for (int v = given[u].nextClearBit(0); v < n; v = given[u].nextClearBit(v + 1)) {
        table.setMissing(u, v);
      }
    }
    return table.build(monitor);
  }
}
