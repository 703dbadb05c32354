package org.nmtsp.core.graph;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.GivenNumbers.Sides;

/**
 * Collects a matrix of decimals, and turns it into a graph with one scale. Working weights are the
 * given numbers as far as sums fit a long. Beyond that the graph keeps both: see {@link Rounding}.
 * If some are negative, all working weights are shifted; the reader decides whether they may be.
 */
public final class WeightTable {
  /** The most vertices that an instance may have. */
  public static final int MAX_VERTICES = 20_000;

  private final String name;
  private final int n;
  private final DecimalMatrix cells;
  private final BitSet[] missing;

  /** It is null until a weight is negative. */
  private @Nullable NegativeCells negatives;

  /** A table of zeros. The name stands in messages. */
  public WeightTable(String name, long n) {
    this.name = name;
    this.n = checkSize(name, n);
    cells = new DecimalMatrix(this.n);
    missing = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
  }

  /** A table in which a pair is missing until its weight is set. */
  public static WeightTable allMissing(String name, long n) {
    WeightTable table = new WeightTable(name, n);
    for (int u = 0; u < n; u++) {
      table.missing[u].set(0, table.n);
      table.missing[u].clear(u);
    }
    return table;
  }

  /** Refuses a number of vertices that nmtsp or this heap cannot hold. */
  public static int checkSize(String name, long n) {
    if (n < 1) {
      throw new InputException(name + ": there are no vertices");
    }
    if (n > MAX_VERTICES) {
      throw new LimitException(name + ": " + n + " vertices are past the limit of " + MAX_VERTICES);
    }
    long needed = Integer.BYTES * n * n;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > 0.9 * heap) {
      throw new LimitException(
          name
              + ": "
              + n
              + " vertices need "
              + (needed >> 20)
              + " MB, but the heap has "
              + (heap >> 20)
              + " MB; allow more with JAVA_OPTS=-Xmx"
              + ((needed >> 29) + 1)
              + "g");
    }
    return (int) n;
  }

  public int size() {
    return n;
  }

  /** Sets the weight from u to v to {@code digits / 10^scale}. The diagonal is ignored. */
  public void set(int u, int v, long digits, int scale) {
    if (digits < 0) {
      set(u, v, BigDecimal.valueOf(digits, scale));
    } else if (u != v) {
      mark(u, v, false);
      if (!cells.set(u, v, digits, scale)) {
        throw outOfRange(BigDecimal.valueOf(digits, scale));
      }
    }
  }

  public void set(int u, int v, BigDecimal weight) {
    if (u != v) {
      mark(u, v, weight.signum() < 0);
      if (!cells.set(u, v, weight.abs())) {
        throw outOfRange(weight);
      }
    }
  }

  /**
   * Takes over the arrays as a row that has no cell yet. Its numbers have at most 18 digits, are
   * not negative, and have no zeros at the end of their decimals.
   */
  public void setRow(int u, long[] digits, short[] scales) {
    digits[u] = 0;
    scales[u] = 0;
    cells.adopt(u, digits, scales);
  }

  private void mark(int u, int v, boolean negative) {
    missing[u].clear(v);
    if (negative && negatives == null) {
      negatives = new NegativeCells(n);
    }
    if (negatives != null) {
      negatives.set(u, v, negative);
    }
  }

  private LimitException outOfRange(BigDecimal weight) {
    return new LimitException(name + ": the weight " + weight + " is out of range");
  }

  /**
   * Sets a weight from its text without allocating, if that is a short run of digits with at most
   * one point.
   */
  public boolean setPlain(int u, int v, char[] text, int offset, int length) {
    long digits = 0;
    int point = -1;
    boolean plain = length > 0 && length <= DecimalMatrix.DIGITS;
    for (int i = 0; i < length && plain; i++) {
      char c = text[offset + i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
      } else {
        plain = c == '.' && point < 0 && length > 1;
        point = i;
      }
    }
    if (plain) {
      set(u, v, digits, point < 0 ? 0 : length - 1 - point);
    }
    return plain;
  }

  /** Says that there is no way from u to v, unless a weight is set later. */
  public void setMissing(int u, int v) {
    missing[u].set(v, u != v);
  }

  /** The graph of this table, which it empties. The monitor hears of any rounding. */
  public MatrixGraph build(Monitor monitor) {
    return build(monitor, false);
  }

  /** The same for numbers that keep the triangle inequality: see {@link MetricRounding}. */
  public MatrixGraph buildMetric(Monitor monitor) {
    return build(name, cells, Sides.APART, true, MatrixGraph.weightLimit(n), monitor)
        .lacking(missing);
  }

  /**
   * The same for a table that was given at most one weight for each pair, in either direction. A
   * missing pair must be marked in both.
   */
  public MatrixGraph buildMirrored(Monitor monitor) {
    return build(monitor, true);
  }

  private MatrixGraph build(Monitor monitor, boolean mirror) {
    return negatives == null
        ? build(
                name,
                cells,
                mirror ? Sides.MIRRORED : Sides.APART,
                false,
                MatrixGraph.weightLimit(n),
                monitor)
            .lacking(missing)
        : buildShifted(negatives, mirror, monitor);
  }

  private MatrixGraph buildShifted(NegativeCells signs, boolean mirror, Monitor monitor) {
    BigDecimal shift = signs.shift(cells, missing);
    BiFunction<Integer, Integer, BigDecimal> signed = signs.signed(cells, mirror);
    return of(name, n, (u, v) -> missing[u].get(v), signed.andThen(shift::add))
        .build(monitor)
        .shiftedBy(shift);
  }

  private static WeightTable of(
      String name,
      int n,
      BiPredicate<Integer, Integer> isMissing,
      BiFunction<Integer, Integer, BigDecimal> weights) {
    WeightTable table = new WeightTable(name, n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (isMissing.test(u, v)) {
          table.setMissing(u, v);
        } else {
          table.set(u, v, weights.apply(u, v));
        }
      }
    }
    return table;
  }

  /**
   * The graph whose given numbers have the other sign, so that its lightest tour is the heaviest.
   */
  public static MatrixGraph negated(MatrixGraph graph, String name, Monitor monitor) {
    if (!graph.isExact()) {
      WeightTable table =
          of(name, graph.size(), graph::isMissing, (u, v) -> graph.givenWeight(u, v).negate());
      return NearSymmetry.evenedLike(graph, table.build(monitor));
    }
    long most = graph.maxWeight();
    return MatrixGraph.tabulate(
            graph.size(),
            graph.scale(),
            (u, v) -> graph.isMissing(u, v) ? 0 : most - graph.weight(u, v))
        .lacking(graph.missingPairs())
        .shiftedBy(graph.toUnits(most).subtract(graph.shift()));
  }

  private static MatrixGraph build(
      String name, DecimalMatrix cells, Sides sides, boolean metric, long limit, Monitor monitor) {
    int n = cells.size();
    Rounding rounding = new Rounding(cells, limit);
    boolean narrow = rounding.maxWeight() < MatrixGraph.NARROW_LIMIT;
    // Where the given numbers will not be needed, their rows become the graph's.
    boolean consume = rounding.isSurelyExact() && sides != Sides.EVENED;
    int[][] ints = new int[narrow ? n : 0][];
    long[][] longs = new long[narrow ? 0 : n][];
    for (int u = 0; u < n; u++) {
      DecimalMatrix.Row row = cells.row(u);
      if (consume) {
        cells.release(u);
      }
      if (narrow && consume && row.isWhole() && rounding.scale() == 0) {
        ints[u] = row.whole;
        continue;
      }
      long[] weights = consume && !row.isWhole() ? row.digits : new long[n];
      for (int v = 0; v < n; v++) {
        weights[v] = rounding.weight(row.digits(v), row.scale(v));
      }
      if (narrow) {
        ints[u] = new int[n];
        for (int v = 0; v < n; v++) {
          ints[u][v] = (int) weights[v];
        }
      } else {
        longs[u] = weights;
      }
    }
    MatrixGraph graph =
        narrow
            ? MatrixGraph.adopt(ints, rounding.scale(), rounding.maxWeight())
            : MatrixGraph.adopt(longs, rounding.scale(), rounding.maxWeight());
    long evenedBy = sides == Sides.APART ? 0 : joinSides(graph, sides);
    GivenNumbers given = new GivenNumbers(cells, sides, rounding);
    graph.givenAsMetric(metric);
    if (metric && !rounding.caps() && (evenedBy > 0 || !rounding.wasExact())) {
      MetricRounding.apply(graph, given, 1 + 2 * evenedBy);
    }
    if (rounding.wasExact()) {
      return sides == Sides.EVENED ? graph.standingFor(given) : graph;
    }
    monitor.note(
        name
            + ": the search "
            + rounding.describe()
            + "; a result's weight, bound and guarantee hold for the given numbers");
    return graph.standingFor(given);
  }

  /** Gives both directions of each pair one weight, and returns the most that a cell lost. */
  private static long joinSides(MatrixGraph graph, Sides sides) {
    long[] most = {0};
    Graphs.forEachPair(
        graph.size(),
        (u, v) -> {
          long forth = graph.weight(u, v);
          long back = graph.weight(v, u);
          long weight = sides == Sides.MIRRORED ? forth + back : Math.min(forth, back);
          most[0] = Math.max(most[0], Math.max(forth, back) - weight);
          graph.put(u, v, weight);
          graph.put(v, u, weight);
        });
    return most[0];
  }

  /** The same given numbers, with working weights that stay within a lower limit than usual. */
  public static MatrixGraph within(long limit, MatrixGraph graph, String name, Monitor monitor) {
    if (graph.maxWeight() <= limit) {
      return graph;
    }
    return rebuilt(
        graph, graph.given().map(GivenNumbers::sides).orElse(Sides.APART), limit, name, monitor);
  }

  /** See {@link NearSymmetry}. It is rounded as it was before, so there is nothing to tell. */
  static MatrixGraph evened(MatrixGraph graph) {
    return rebuilt(graph, Sides.EVENED, MatrixGraph.weightLimit(graph.size()), "", Monitor.SILENT);
  }

  /**
   * A table of {@link #buildMetric} with each cell rounded down alone. Any other stays as it is.
   */
  public static Graph roundedByCell(Graph graph) {
    return graph instanceof MatrixGraph table && table.isGivenAsMetric()
        ? ofGivenNumbers(table).build(Monitor.SILENT)
        : graph;
  }

  static WeightTable ofGivenNumbers(MatrixGraph graph) {
    return of("the matrix", graph.size(), graph::isMissing, graph::givenWeight);
  }

  private static MatrixGraph rebuilt(
      MatrixGraph graph, Sides sides, long limit, String name, Monitor monitor) {
    DecimalMatrix cells = graph.given().map(GivenNumbers::cells).orElseGet(() -> cellsOf(graph));
    return build(name, cells, sides, graph.isGivenAsMetric(), limit, monitor)
        .lacking(graph.missingPairs())
        .shiftedBy(graph.shift());
  }

  private static DecimalMatrix cellsOf(MatrixGraph graph) {
    WeightTable table = new WeightTable("the matrix", graph.size());
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < graph.size(); v++) {
        table.set(u, v, graph.weight(u, v), graph.scale());
      }
    }
    return table.cells;
  }
}
