package org.nmtsp.core.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The cells that say "never use this", such as 1e18: a few values, each far above what a tour of
 * the other cells can weigh. A working weight counts such a cell in steps, and a step needs only to
 * outweigh those tours, so the other cells keep their decimals.
 *
 * <p>Cells with the same magnitude and three leading digits form a band, and count as one value.
 */
final class BigCells {
  /** A step is at least this many times the number of vertices times any other cell. */
  static final int GAP = 8;

  /** Smaller values are distances, however tiny the cells beside them are. */
  private static final BigDecimal SMALLEST = BigDecimal.valueOf(1_000_000);

  private static final int MOST_BANDS = 8;
  private static final int MOST_STEPS = 16;
  private static final int LEADING = 3;
  private static final int BANDS_PER_DECADE = 1000;
  private static final MathContext DOWN =
      new MathContext(2 * DecimalMatrix.DIGITS, RoundingMode.DOWN);

  private final NavigableMap<Integer, Integer> stepsByBand = new TreeMap<>();
  private final int lowestBand;
  private final BigDecimal smallest;
  private final BigDecimal step;
  private final BigDecimal ceilingOfOthers;

  private BigCells(NavigableMap<Integer, BigDecimal> leastByBand, int bandBelow) {
    lowestBand = leastByBand.firstKey();
    smallest = requireNonNull(leastByBand.get(lowestBand));
    BigDecimal least = smallest;
    for (int band : leastByBand.keySet()) {
      BigDecimal value = requireNonNull(leastByBand.get(band));
      BigDecimal steps =
          value.divide(smallest, 0, RoundingMode.HALF_UP).min(BigDecimal.valueOf(MOST_STEPS));
      stepsByBand.put(band, steps.intValueExact());
      least = least.min(value.divide(steps, DOWN));
    }
    step = least;
    ceilingOfOthers =
        BigDecimal.valueOf(
            Math.floorMod(bandBelow, BANDS_PER_DECADE) + 1L,
            LEADING - 1 - Math.floorDiv(bandBelow, BANDS_PER_DECADE));
  }

  /** As many big cells as a matrix has, given its largest cell. */
  static Optional<BigCells> of(DecimalMatrix cells, BigDecimal largest) {
    if (largest.compareTo(SMALLEST) < 0) {
      return Optional.empty();
    }
    NavigableMap<Integer, BigDecimal> bands = highestBands(cells);
    BigDecimal gap = BigDecimal.valueOf((long) GAP * cells.size());
    return bands.headMap(bands.lastKey(), false).keySet().stream()
        .map(below -> new BigCells(bands.tailMap(below, false), below))
        .filter(big -> big.smallest.compareTo(SMALLEST) >= 0)
        .filter(big -> big.step.compareTo(big.ceilingOfOthers.multiply(gap)) >= 0)
        .findFirst();
  }

  /** The least cell of each band that may be big, and of the band below those. */
  private static NavigableMap<Integer, BigDecimal> highestBands(DecimalMatrix cells) {
    NavigableMap<Integer, BigDecimal> bands = new TreeMap<>();
    int floor = Integer.MIN_VALUE;
    for (int u = 0; u < cells.size(); u++) {
      DecimalMatrix.Row row = cells.row(u);
      for (int v = 0; v < cells.size(); v++) {
        int band = band(row.digits(v), row.scale(v));
        if (band > floor) {
          bands.merge(band, cells.get(u, v), BigDecimal::min);
          if (bands.size() > MOST_BANDS + 1) {
            bands.remove(bands.firstKey());
            floor = bands.firstKey();
          }
        }
      }
    }
    return bands;
  }

  /** A number that rises with the cell's value. */
  private static int band(long digits, int scale) {
    if (digits == 0) {
      return Integer.MIN_VALUE;
    }
    int log = LongMath.log10(digits, RoundingMode.FLOOR);
    int surplus = log + 1 - LEADING;
    long leading =
        surplus > 0 ? digits / LongMath.pow(10, surplus) : digits * LongMath.pow(10, -surplus);
    return (log - scale) * BANDS_PER_DECADE + (int) leading;
  }

  /** The number of steps that a cell counts as, which is 0 unless it is big. */
  int steps(long digits, int scale) {
    int band = band(digits, scale);
    return band < lowestBand ? 0 : requireNonNull(stepsByBand.get(band));
  }

  int mostSteps() {
    return Collections.max(stepsByBand.values());
  }

  BigDecimal smallest() {
    return smallest;
  }

  /** A big cell weighs at least this for each of its steps. */
  BigDecimal step() {
    return step;
  }

  /** Every other cell is lighter than this. */
  BigDecimal ceilingOfOthers() {
    return ceilingOfOthers;
  }
}
