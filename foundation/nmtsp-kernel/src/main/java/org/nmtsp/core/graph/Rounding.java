package org.nmtsp.core.graph;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * How given numbers become working weights within a limit. No working weight exceeds its given
 * number, so every lower bound on the former holds for the latter.
 */
final class Rounding {
  /** Where there is room, a tour within ratio 4 of one without big cells has none either. */
  private static final int PENALTY = BigCells.GAP / 2;

  private static final long[] POWERS =
      LongStream.iterate(1, p -> 10 * p).limit(DecimalMatrix.DIGITS + 1).toArray();

  private final int scale;
  private final long maxWeight;
  private final @Nullable Cap cap;

  /**
   * Whether any cell so far lost digits. Threads only ever set it, and are joined before it counts.
   */
  private boolean dropsDigits;

  private final boolean surelyExact;

  /**
   * The working weights of big cells.
   *
   * @param others the most that the other cells add to any tour
   * @param step the working weight of a step, which exceeds that
   */
  private record Cap(BigCells cells, long others, long step, long mostSteps) {}

  Rounding(DecimalMatrix cells, long limit) {
    BigDecimal largest = cells.largest();
    int finest = cells.finestScale();
    int plain = finestThatFits(largest, finest, limit);
    dropsDigits = cells.hasTails();
    surelyExact = plain == finest && !dropsDigits;
    Optional<BigCells> found = plain == finest ? Optional.empty() : BigCells.of(cells, largest);
    if (found.isEmpty()) {
      scale = plain;
      maxWeight = floor(largest, scale);
      cap = null;
      return;
    }
    BigCells big = found.get();
    // Two steps tell the smallest big cells from larger ones.
    long stepLimit = limit / Math.min(2, big.mostSteps());
    scale = finestThatFits(big.ceilingOfOthers(), finest, (stepLimit - 1) / cells.size());
    long others = cells.size() * floor(big.ceilingOfOthers(), scale);
    long room = limit / (others + 1);
    long mostSteps = Math.min(room, big.mostSteps());
    cap = new Cap(big, others, (others + 1) * Math.min(PENALTY, room / mostSteps), mostSteps);
    maxWeight = cap.step() * mostSteps;
  }

  private static int finestThatFits(BigDecimal weight, int finest, long limit) {
    int scale = finest;
    while (weight.scaleByPowerOfTen(scale).compareTo(BigDecimal.valueOf(limit)) > 0) {
      scale--;
    }
    return scale;
  }

  private static long floor(BigDecimal weight, int scale) {
    return weight.scaleByPowerOfTen(scale).setScale(0, RoundingMode.FLOOR).longValueExact();
  }

  int scale() {
    return scale;
  }

  long maxWeight() {
    return maxWeight;
  }

  /** Whether it is known in advance that every working weight is its given number. */
  boolean isSurelyExact() {
    return surelyExact;
  }

  boolean caps() {
    return cap != null;
  }

  /** Whether each working weight so far is its given number. */
  boolean wasExact() {
    return cap == null && !dropsDigits;
  }

  /** The working weight of the cell {@code digits / 10^places}. */
  long weight(long digits, int places) {
    if (digits == 0) {
      return 0;
    }
    if (cap != null) {
      int steps = cap.cells().steps(digits, places);
      if (steps > 0) {
        return cap.step() * Math.min(steps, cap.mostSteps());
      }
    }
    int shift = scale - places;
    if (shift >= 0) {
      return digits * POWERS[shift];
    }
    if (-shift >= POWERS.length) {
      dropsDigits = true;
      return 0;
    }
    long kept = digits / POWERS[-shift];
    if (!dropsDigits && kept * POWERS[-shift] != digits) {
      dropsDigits = true;
    }
    return kept;
  }

  /**
   * The least that a tour or path weighs in the given numbers, if its working weight is at least
   * {@code bound}. What the other cells cannot account for must be steps, and each of those gets
   * back what the cap took.
   */
  BigDecimal givenBound(long bound) {
    if (cap == null || bound <= cap.others()) {
      return BigDecimal.valueOf(bound, scale);
    }
    long steps = LongMath.divide(bound - cap.others(), cap.step(), RoundingMode.CEILING);
    return BigDecimal.valueOf(bound - steps * cap.step(), scale)
        .add(cap.cells().step().multiply(BigDecimal.valueOf(steps)));
  }

  /** What was lost, as words that follow "the search". */
  String describe() {
    List<String> losses = new ArrayList<>();
    if (cap != null) {
      losses.add(
          "caps the weights from "
              + cap.cells().smallest().stripTrailingZeros()
              + " up, at more than any tour without them");
    }
    if (dropsDigits) {
      losses.add("rounds weights down to multiples of " + BigDecimal.valueOf(1, scale));
    }
    return String.join(", and ", losses);
  }
}
