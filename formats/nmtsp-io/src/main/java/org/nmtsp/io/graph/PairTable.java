package org.nmtsp.io.graph;

import static org.nmtsp.core.io.Findings.quote;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Hint;

/** The table of some {@link Pairs}. A pair that is not listed is missing. */
public final class PairTable {
  private enum Repeats {
    MIN,
    MAX
  }

  private static final int UNLISTED = -1;

  private final Pairs pairs;
  private final List<String> names;
  private final int n;
  private final Optional<Repeats> repeats;
  private final WeightTable table;
  private final BitSet twoWay;
  private long arcs;
  private long repeatedArcs;

  /** The names of the places stand in messages. */
  public PairTable(Pairs pairs, List<String> names) {
    this.pairs = pairs;
    this.names = names;
    n = names.size();
    repeats = Hint.REPEATS.of(pairs.source(), Repeats.class);
    table = new WeightTable(pairs.source().name(), n);
    twoWay = pairs.twoWay(n);
    refuseNegatives();
    Pairs.ByLowerEnd groups = pairs.new ByLowerEnd(n);
    for (int u = 0; u < n; u++) {
      fill(groups, u, true);
      fill(groups, u, false);
    }
  }

  /** The table of n places that are numbered from 1. */
  public PairTable(Pairs pairs, int n) {
    this(pairs, IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList());
  }

  private void refuseNegatives() {
    CellRules rules = new CellRules(pairs.source());
    for (int pair = 0; pair < pairs.size(); pair++) {
      if (rules.refuses(pairs.weight(pair))) {
        throw pairs.fault(
            pair,
            "the weight %s from %s %s"
                .formatted(pairs.weight(pair), ends(pair), CellRules.REFUSAL));
      }
    }
  }

  /** Sets the weights from u to all higher places, or those from them to u. */
  private void fill(Pairs.ByLowerEnd groups, int u, boolean outward) {
    int[] chosen = new int[n];
    Arrays.fill(chosen, UNLISTED);
    BitSet repeated = new BitSet();
    groups.forEach(
        u,
        pair -> {
          if (twoWay.get(pair) || (pairs.from(pair) == u) == outward) {
            int v = pairs.upperEnd(pair);
            repeated.set(v, chosen[v] != UNLISTED);
            chosen[v] = chosen[v] == UNLISTED ? pair : choose(chosen[v], pair);
          }
        });
    repeatedArcs += repeated.cardinality();
    for (int v = u + 1; v < n; v++) {
      if (chosen[v] == UNLISTED) {
        table.setMissing(outward ? u : v, outward ? v : u);
      } else {
        table.set(outward ? u : v, outward ? v : u, pairs.weight(chosen[v]));
        arcs++;
      }
    }
  }

  private int choose(int earlier, int later) {
    BigDecimal old = pairs.weight(earlier);
    int order = old.compareTo(pairs.weight(later));
    if (order != 0 && repeats.isEmpty()) {
      throw pairs.fault(
          later,
          "%s weighs %s here but %s in %s; choose with --repeats min or max"
              .formatted(ends(later), pairs.weight(later), old, pairs.position(earlier)));
    }
    return order == 0 || (order < 0) == (repeats.get() == Repeats.MIN) ? earlier : later;
  }

  private String ends(int pair) {
    return quote(names.get(pairs.from(pair))) + " to " + quote(names.get(pairs.to(pair)));
  }

  /** Whether some pair is one-way. */
  public boolean isDirected() {
    return twoWay.cardinality() < pairs.size();
  }

  /** The number of different edges. */
  public long edges() {
    return asEdges(arcs);
  }

  private long asEdges(long count) {
    return isDirected() ? count : count / 2;
  }

  /** What was listed, for the note on how a file was read. */
  public String summary() {
    long missing = asEdges((long) n * (n - 1) - arcs);
    boolean inferred =
        pairs.size() > 0
            && !isDirected()
            && pairs.is(0, Pairs.Way.UNSTATED)
            && Hint.DIRECTED.of(pairs.source()).isEmpty();
    return "%s %s edges among %s places"
            .formatted(edges(), isDirected() ? "directed" : "undirected", n)
        + (inferred ? " (none is listed both ways; --directed yes makes them one-way)" : "")
        + (repeatedArcs == 0 ? "" : ", with " + asEdges(repeatedArcs) + " listed more than once")
        + (missing == 0 ? "" : ", and " + missing + " unlisted pairs missing");
  }

  /** The graph, which can be built once. */
  public MatrixGraph build(Monitor monitor) {
    return table.build(monitor);
  }
}
