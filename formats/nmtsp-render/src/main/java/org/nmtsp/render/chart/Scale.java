package org.nmtsp.render.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** How an axis spaces its values. */
public enum Scale {
  LINEAR,
  /** For positive values. */
  LOG,
  /** Linear within 1 of zero and logarithmic beyond, as gaps run from 0 to millions of percent. */
  GAP;

  private static final double FARTHEST = 30;

  /** Clamped, as an interval from two samples can reach past any double. */
  double position(double value) {
    return switch (this) {
      case LINEAR -> value;
      case LOG -> Math.max(-FARTHEST, Math.min(FARTHEST, Math.log10(value)));
      case GAP -> Math.copySign(Math.log10(1 + Math.abs(value)), value);
    };
  }

  double value(double position) {
    return switch (this) {
      case LINEAR -> position;
      case LOG -> Math.pow(10, position);
      case GAP -> Math.copySign(Math.pow(10, Math.abs(position)) - 1, position);
    };
  }

  /** Round values between two positions. */
  List<Double> ticks(double from, double to) {
    if (this == LINEAR || to - from < 0.6) {
      return evenTicks(value(from), value(to));
    }
    List<Double> ticks = new ArrayList<>(this == GAP ? List.of(0.0) : List.of());
    int stride = (int) Math.ceil((to - from) / 7);
    for (int power = this == GAP ? 0 : (int) -FARTHEST; power <= FARTHEST; power++) {
      for (int digit : to - from < 2.7 ? new int[] {1, 2, 5} : new int[] {1}) {
        if (power % stride == 0) {
          ticks.add(digit * Math.pow(10, power));
          if (this == GAP) {
            ticks.add(-digit * Math.pow(10, power));
          }
        }
      }
    }
    return ticks.stream()
        .filter(tick -> from <= position(tick) && position(tick) <= to)
        .sorted()
        .toList();
  }

  private static List<Double> evenTicks(double low, double high) {
    double rough = (high - low) / 6;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power
            * DoubleStream.of(1, 2, 5)
                .filter(digit -> digit * power >= rough)
                .findFirst()
                .orElse(10);
    return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
        .mapToObj(i -> i * step)
        .toList();
  }
}
