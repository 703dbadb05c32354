package org.nmtsp.core.graph;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;

/**
 * Collects a matrix of decimals, and turns it into a graph with one scale. Weights stay exact as
 * far as sums fit a long. Beyond that each is rounded once, whatever the order they came in.
 */
public final class WeightTable {
  /** The most vertices that an instance may have. */
  public static final int MAX_VERTICES = 20_000;

  private static final int DIGITS = 18;
  private static final int MAX_EXPONENT = 400;
  private static final long[] POWERS =
      LongStream.iterate(1, p -> 10 * p).limit(DIGITS + 1).toArray();

  private final String name;
  private final int n;

  /** A row is made when first written, so a file that only claims to be large costs nothing. */
  private final @Nullable Row[] rows;

  private final BitSet[] missing;
  private long weightLimit;
  private int finestScale;
  private boolean digitsDropped;

  /** Small whole numbers, until another kind arrives; then digits and a scale for each cell. */
  private static final class Row {
    int[] whole;
    long[] digits = {};
    short[] scales = {};

    Row(int n) {
      whole = new int[n];
    }

    boolean isWhole() {
      return digits.length == 0;
    }

    void widen() {
      digits = Arrays.stream(whole).asLongStream().toArray();
      scales = new short[whole.length];
      whole = new int[0];
    }
  }

  /** A table of zeros. The name stands in messages. */
  public WeightTable(String name, long n) {
    this.name = name;
    this.n = checkSize(name, n);
    rows = new Row[this.n];
    missing = Stream.generate(BitSet::new).limit(n).toArray(BitSet[]::new);
    weightLimit = MatrixGraph.weightLimit(this.n);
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
    checkArgument(digits >= 0, "a weight is negative");
    if (u == v) {
      return;
    }
    missing[u].clear(v);
    Row row = rows[u];
    if (row == null) {
      row = new Row(n);
      rows[u] = row;
    }
    long value = digits;
    int places = value == 0 ? 0 : scale;
    while (places > 0 && value % 10 == 0) {
      value /= 10;
      places--;
    }
    if (row.isWhole()) {
      if (places == 0 && value < MatrixGraph.NARROW_LIMIT) {
        row.whole[v] = (int) value;
        return;
      }
      row.widen();
    }
    if (Math.abs((long) places) > MAX_EXPONENT) {
      throw new LimitException(
          name + ": the weight " + BigDecimal.valueOf(value, places) + " is out of range");
    }
    row.digits[v] = value;
    row.scales[v] = (short) places;
    finestScale = Math.max(finestScale, places);
  }

  public void set(int u, int v, BigDecimal weight) {
    BigDecimal kept = weight.round(new MathContext(DIGITS, RoundingMode.HALF_EVEN));
    digitsDropped |= u != v && kept.compareTo(weight) != 0;
    set(u, v, kept.unscaledValue().longValueExact(), kept.scale());
  }

  /**
   * Sets a weight from its text without allocating, if that is a short run of digits with at most
   * one point.
   */
  public boolean setPlain(int u, int v, char[] text, int offset, int length) {
    long digits = 0;
    int point = -1;
    boolean plain = length > 0 && length <= DIGITS;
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

  /**
   * Rounds so that no weight, in units of its last place, exceeds a lower limit than the usual one.
   */
  public void limitTo(long limit) {
    weightLimit = Math.min(weightLimit, limit);
  }

  /** The graph of this table, which it empties. The monitor hears of any rounding. */
  public MatrixGraph build(Monitor monitor) {
    return build(monitor, false);
  }

  /**
   * The same for a table that was given at most one weight for each pair, in either direction. A
   * missing pair must be marked in both.
   */
  public MatrixGraph buildMirrored(Monitor monitor) {
    return build(monitor, true);
  }

  private MatrixGraph build(Monitor monitor, boolean mirror) {
    BigDecimal largest = largest();
    BigDecimal limit = BigDecimal.valueOf(weightLimit);
    int scale = finestScale;
    while (largest.scaleByPowerOfTen(scale).compareTo(limit) > 0) {
      scale--;
    }
    long max =
        largest.scaleByPowerOfTen(scale).setScale(0, RoundingMode.HALF_EVEN).longValueExact();
    boolean narrow = max < MatrixGraph.NARROW_LIMIT;
    int[][] ints = new int[narrow ? n : 0][];
    long[][] longs = new long[narrow ? 0 : n][];
    for (int u = 0; u < n; u++) {
      Row row = Objects.requireNonNullElseGet(rows[u], () -> new Row(n));
      rows[u] = null;
      if (!narrow) {
        longs[u] = rescale(row, scale, largest);
      } else {
        ints[u] =
            row.isWhole() && scale == 0
                ? row.whole
                : Arrays.stream(rescale(row, scale, largest)).mapToInt(w -> (int) w).toArray();
      }
    }
    if (digitsDropped) {
      monitor.note(
          name
              + ": weights are rounded to multiples of "
              + BigDecimal.valueOf(1, scale)
              + ", so that their sums stay exact");
    }
    MatrixGraph graph =
        narrow ? MatrixGraph.adopt(ints, scale, max) : MatrixGraph.adopt(longs, scale, max);
    if (mirror) {
      Graphs.forEachPair(
          n,
          (u, v) -> {
            long weight = graph.weight(u, v) + graph.weight(v, u);
            if (narrow) {
              ints[u][v] = (int) weight;
              ints[v][u] = (int) weight;
            } else {
              longs[u][v] = weight;
              longs[v][u] = weight;
            }
          });
    }
    return graph.lacking(missing);
  }

  private BigDecimal largest() {
    long[] byScale = new long[2 * MAX_EXPONENT + 1];
    for (Row row : rows) {
      if (row != null) {
        byScale[MAX_EXPONENT] =
            Math.max(byScale[MAX_EXPONENT], row.isWhole() ? Ints.max(row.whole) : 0);
        for (int v = 0; v < row.digits.length; v++) {
          int at = MAX_EXPONENT + row.scales[v];
          byScale[at] = Math.max(byScale[at], row.digits[v]);
        }
      }
    }
    return IntStream.range(0, byScale.length)
        .filter(at -> byScale[at] > 0)
        .mapToObj(at -> BigDecimal.valueOf(byScale[at], at - MAX_EXPONENT))
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private long[] rescale(Row row, int scale, BigDecimal largest) {
    if (row.isWhole()) {
      row.widen();
    }
    long[] digits = row.digits;
    for (int v = 0; v < n; v++) {
      int shift = scale - row.scales[v];
      if (digits[v] == 0) {
        continue;
      }
      if (shift >= 0) {
        digits[v] *= POWERS[shift];
        continue;
      }
      digitsDropped |= -shift > DIGITS || digits[v] % POWERS[-shift] != 0;
      digits[v] =
          -shift > DIGITS ? 0 : LongMath.divide(digits[v], POWERS[-shift], RoundingMode.HALF_EVEN);
      if (digits[v] == 0 && scale < 0) {
        throw new LimitException(
            name
                + ": beside the weight "
                + largest
                + " the small ones would round to 0; with "
                + n
                + " vertices, keep weights below "
                + weightLimit);
      }
    }
    return digits;
  }
}
