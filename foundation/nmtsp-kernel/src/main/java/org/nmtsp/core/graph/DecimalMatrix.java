package org.nmtsp.core.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A square of non-negative decimals of any length, held exactly and mostly without objects. */
final class DecimalMatrix {
  /** So many digits always fit a long. */
  static final int DIGITS = 18;

  /** No cell's scale is larger in size. */
  static final int MAX_EXPONENT = 400;

  private static final int TAIL_DIGITS = 9;
  private static final int LONGER = -1;
  private static final MathContext HEAD = new MathContext(DIGITS, RoundingMode.DOWN);

  private static final double[] UNITS =
      IntStream.rangeClosed(-MAX_EXPONENT, MAX_EXPONENT)
          .mapToDouble(scale -> Math.pow(10, -scale))
          .toArray();

  private final int n;

  /** A row is made when first used, so a file that only claims to be large costs nothing. */
  private final @Nullable Row[] rows;

  private int finestScale;
  private boolean hasTails;

  /** Small whole numbers, until another kind arrives; then digits and a scale for each cell. */
  static final class Row {
    int[] whole;
    long[] digits = {};
    short[] scales = {};

    /** The digits that follow a cell's first 18, or {@code LONGER} if it has still more. */
    private int[] tails = {};

    private final Map<Integer, BigDecimal> longer = new HashMap<>();

    Row(int n) {
      whole = new int[n];
    }

    boolean isWhole() {
      return digits.length == 0;
    }

    long digits(int v) {
      return isWhole() ? whole[v] : digits[v];
    }

    int scale(int v) {
      return isWhole() ? 0 : scales[v];
    }

    private int tail(int v) {
      return tails.length == 0 ? 0 : tails[v];
    }

    private void widen() {
      if (isWhole()) {
        digits = Arrays.stream(whole).asLongStream().toArray();
        scales = new short[whole.length];
        whole = new int[0];
      }
    }
  }

  DecimalMatrix(int n) {
    this.n = n;
    rows = new Row[n];
  }

  int size() {
    return n;
  }

  Row row(int u) {
    Row row = rows[u];
    if (row == null) {
      row = new Row(n);
      rows[u] = row;
    }
    return row;
  }

  /** Frees a row that is needed no more. */
  void release(int u) {
    rows[u] = null;
  }

  /** See {@link WeightTable#setRow}. */
  void adopt(int u, long[] digits, short[] scales) {
    int finest = 0;
    long largest = 0;
    for (int v = 0; v < n; v++) {
      finest = Math.max(finest, scales[v]);
      largest = Math.max(largest, digits[v]);
    }
    finestScale = Math.max(finestScale, finest);
    boolean whole = finest == 0 && largest < MatrixGraph.NARROW_LIMIT;
    Row row = new Row(whole ? n : 0);
    if (whole) {
      Arrays.setAll(row.whole, v -> (int) digits[v]);
    } else {
      row.digits = digits;
      row.scales = scales;
    }
    rows[u] = row;
  }

  /** The most decimal places among the cells' leading digits, and at least 0. */
  int finestScale() {
    return finestScale;
  }

  /** Whether some cell has more digits than {@link Row#digits(int)} gives. */
  boolean hasTails() {
    return hasTails;
  }

  /** Sets a cell to {@code digits / 10^scale}, unless that is out of range. */
  boolean set(int u, int v, long digits, int scale) {
    Row row = row(u);
    long value = digits;
    int places = value == 0 ? 0 : scale;
    while (places > 0 && value % 10 == 0) {
      value /= 10;
      places--;
    }
    if (row.isWhole() && places == 0 && value < MatrixGraph.NARROW_LIMIT) {
      row.whole[v] = (int) value;
      return true;
    }
    return store(row, v, value, places, 0);
  }

  /** Sets a cell, unless the weight is out of range. */
  boolean set(int u, int v, BigDecimal weight) {
    int extra = weight.precision() - DIGITS;
    if (extra <= 0) {
      return set(u, v, weight.unscaledValue().longValueExact(), weight.scale());
    }
    BigDecimal head = weight.round(HEAD);
    long digits = head.unscaledValue().longValueExact();
    BigDecimal rest = weight.subtract(head);
    if (rest.signum() == 0) {
      return set(u, v, digits, head.scale());
    }
    hasTails = true;
    if (extra > TAIL_DIGITS) {
      row(u).longer.put(v, weight);
      return store(row(u), v, digits, head.scale(), LONGER);
    }
    long tail = rest.unscaledValue().longValueExact() * LongMath.pow(10, TAIL_DIGITS - extra);
    return store(row(u), v, digits, head.scale(), (int) tail);
  }

  private boolean store(Row row, int v, long digits, int scale, int tail) {
    if (Math.abs((long) scale) > MAX_EXPONENT) {
      return false;
    }
    row.widen();
    row.digits[v] = digits;
    row.scales[v] = (short) scale;
    if (tail != row.tail(v)) {
      row.tails = row.tails.length == 0 ? new int[n] : row.tails;
      row.tails[v] = tail;
    }
    finestScale = Math.max(finestScale, scale);
    return true;
  }

  BigDecimal get(int u, int v) {
    Row row = row(u);
    BigDecimal head = BigDecimal.valueOf(row.digits(v), row.scale(v));
    return switch (row.tail(v)) {
      case 0 -> head;
      case LONGER -> requireNonNull(row.longer.get(v));
      default -> head.add(BigDecimal.valueOf(row.tail(v), row.scale(v) + TAIL_DIGITS));
    };
  }

  /** A cell to about 15 digits, without making an object. */
  double estimate(int u, int v) {
    Row row = row(u);
    return (double) row.digits(v) * UNITS[MAX_EXPONENT + row.scale(v)];
  }

  boolean isSameBothWays(int u, int v) {
    Row forth = row(u);
    Row back = row(v);
    boolean sameSpelling =
        forth.digits(v) == back.digits(u)
            && forth.scale(v) == back.scale(u)
            && forth.tail(v) == back.tail(u)
            && forth.tail(v) != LONGER;
    return sameSpelling || get(u, v).compareTo(get(v, u)) == 0;
  }

  /** The largest cell, without its tail. */
  BigDecimal largest() {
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
}
