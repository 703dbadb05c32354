package org.nmtsp.io.graph;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.network.Roads;
import org.nmtsp.core.network.ShortestPaths;

/**
 * The graph of some {@link Pairs}. A pair that is not listed is missing. A network stays sparse,
 * and of its parallel edges the lightest counts.
 */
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
  private final CellRules rules;
  private final Optional<Hint> network;
  private final BitSet twoWay;

  /** The pairs that give an arc its weight: from their lower end, and towards it. */
  private final BitSet ascending = new BitSet();

  private final BitSet descending = new BitSet();
  private long repeatedArcs;

  /** The names of the places stand in messages. */
  public PairTable(Pairs pairs, List<String> names) {
    this.pairs = pairs;
    this.names = names;
    n = checkSize(pairs.source(), names.size());
    network = Hint.network(pairs.source());
    repeats =
        Hint.REPEATS.of(pairs.source(), Repeats.class).or(() -> network.map(any -> Repeats.MIN));
    rules = new CellRules(pairs.source());
    twoWay = pairs.twoWay(n);
    refuseNegatives();
    Pairs.ByLowerEnd groups = pairs.new ByLowerEnd(n);
    int[] chosen = new int[n];
    Arrays.fill(chosen, UNLISTED);
    boolean[] repeated = new boolean[n];
    for (int u = 0; u < n; u++) {
      select(groups, u, true, chosen, repeated);
      select(groups, u, false, chosen, repeated);
    }
  }

  /** The table of n places that are numbered from 1. */
  public PairTable(Pairs pairs, int n) {
    this(pairs, Lists.transform(ContiguousSet.closedOpen(1, n + 1).asList(), String::valueOf));
  }

  /** Refuses more places than a source's graph can have. */
  public static int checkSize(Source source, long n) {
    boolean sparse = Hint.network(source).isPresent();
    int limit = sparse ? Roads.LIMIT : WeightTable.MAX_VERTICES;
    if (n > limit) {
      throw new LimitException(
          "%s: %s vertices are past the limit of %s%s"
              .formatted(source.name(), n, limit, sparse ? "" : "; --stops visits some of them"));
    }
    return sparse && n > 0 ? (int) n : WeightTable.checkSize(source.name(), n);
  }

  private void refuseNegatives() {
    for (int pair = 0; pair < pairs.size(); pair++) {
      if (rules.refuses(pairs.weight(pair))) {
        throw pairs.fault(
            pair,
            "the weight %s from %s %s"
                .formatted(pairs.weight(pair), ends(pair), CellRules.REFUSAL));
      }
      if (network.isPresent() && weight(pair).filter(value -> value.signum() < 0).isPresent()) {
        throw ShortestPaths.negative(pairs.source().name(), "--" + network.get());
      }
    }
  }

  /** A table gets its cells as they are listed, and {@link CellRules} are applied to the table. */
  private Optional<BigDecimal> weight(int pair) {
    return network.isPresent()
        ? rules.meaning(pairs.weight(pair))
        : Optional.of(pairs.weight(pair));
  }

  /**
   * Picks a pair for each arc from u to a higher place, or for each from there to u. The arrays
   * have a cell for each such place, and are left as they were.
   */
  private void select(
      Pairs.ByLowerEnd groups, int u, boolean outward, int[] chosen, boolean[] repeated) {
    groups.forEach(
        u,
        pair -> {
          if ((twoWay.get(pair) || (pairs.from(pair) == u) == outward)
              && weight(pair).isPresent()) {
            int v = pairs.upperEnd(pair);
            repeated[v] = chosen[v] != UNLISTED;
            chosen[v] = repeated[v] ? choose(chosen[v], pair) : pair;
          }
        });
    groups.forEach(
        u,
        pair -> {
          int v = pairs.upperEnd(pair);
          if (chosen[v] == pair) {
            (outward ? ascending : descending).set(pair);
            repeatedArcs += repeated[v] ? 1 : 0;
            chosen[v] = UNLISTED;
          }
        });
  }

  private void forEachArc(Roads.Visitor visitor) {
    for (int pair = 0; pair < pairs.size(); pair++) {
      int upper = pairs.upperEnd(pair);
      int lower = Math.min(pairs.from(pair), pairs.to(pair));
      if (ascending.get(pair)) {
        visitor.visit(lower, upper, weight(pair).orElseThrow());
      }
      if (descending.get(pair)) {
        visitor.visit(upper, lower, weight(pair).orElseThrow());
      }
    }
  }

  private long arcs() {
    return (long) ascending.cardinality() + descending.cardinality();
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
    return asEdges(arcs());
  }

  private long asEdges(long count) {
    return isDirected() ? count : count / 2;
  }

  /** What was listed, for the note on how a file was read. */
  public String summary() {
    long missing = asEdges((long) n * (n - 1) - arcs());
    boolean inferred =
        pairs.size() > 0
            && !isDirected()
            && pairs.is(0, Pairs.Way.UNSTATED)
            && Hint.DIRECTED.of(pairs.source()).isEmpty();
    return "%s %s edges among %s places"
            .formatted(edges(), isDirected() ? "directed" : "undirected", n)
        + (inferred ? " (none is listed both ways; --directed yes makes them one-way)" : "")
        + (repeatedArcs == 0 ? "" : ", with " + asEdges(repeatedArcs) + " listed more than once")
        + (missing == 0 || network.isPresent()
            ? ""
            : ", and " + missing + " unlisted pairs missing");
  }

  public WorkingGraph build(Monitor monitor) {
    if (network.isPresent()) {
      return new Roads(pairs.source().name(), n, this::forEachArc);
    }
    WeightTable table = WeightTable.allMissing(pairs.source().name(), n);
    forEachArc(table::set);
    return table.build(monitor);
  }
}
