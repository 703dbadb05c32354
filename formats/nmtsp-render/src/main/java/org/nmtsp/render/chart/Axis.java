package org.nmtsp.render.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.render.Lettering;

/** The stretch of a scale between two of its positions. */
record Axis(String label, Scale scale, double low, double high) {
  /** A round value, at its share of the axis. */
  record Tick(double share, String text) {}

  /**
   * How far along the axis a value lies, from 0 to 1. It is not finite if the value has no place.
   */
  double share(double value) {
    return (scale.position(value) - low) / (high - low);
  }

  List<Tick> ticks() {
    return scale.ticks(low, high).stream()
        .map(value -> new Tick(share(value), Digits.significant(value, 9)))
        .toList();
  }

  /** Every tick, or every second and so on, so that their texts fit side by side in a length. */
  List<Tick> ticksWithin(double length) {
    List<Tick> all = ticks();
    for (int stride = 1; ; stride++) {
      int step = stride;
      List<Tick> kept =
          IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
      if (IntStream.range(1, kept.size())
          .allMatch(i -> apart(kept.get(i - 1), kept.get(i), length))) {
        return kept;
      }
    }
  }

  private static boolean apart(Tick left, Tick right, double length) {
    return (right.share() - left.share()) * length
        >= (Lettering.width(left.text()) + Lettering.width(right.text())) / 2 + 2;
  }

  double widestTick() {
    return ticks().stream().mapToDouble(tick -> Lettering.width(tick.text())).max().orElse(0);
  }
}
