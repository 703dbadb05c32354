package org.nmtsp.core.triangle;

import java.util.concurrent.atomic.AtomicLong;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;

/**
 * Reports a scan's progress, and stops a scan that cannot end in time before it wastes that time.
 */
final class Pace {
  /** Steps between two looks at the clock. */
  private static final int STRIDE_BITS = 22;

  /** Until the JIT has vectorised the loop, its speed says little. */
  private static final double WARM_UP_SECONDS = 0.25;

  /** A budget that is too short to wait for that is given up if the scan is this much too slow. */
  private static final double HOPELESS = 6;

  private final String task;
  private final double total;
  private final Context context;
  private final long start = System.nanoTime();
  private final AtomicLong done = new AtomicLong();

  Pace(String task, double total, Context context) {
    this.task = task;
    this.total = total;
    this.context = context;
  }

  void advance(long steps) {
    long now = done.addAndGet(steps);
    if (context.budget().poll(steps / 2) && now >> STRIDE_BITS > 0) {
      throw new OutOfTimeException(task);
    }
    if (now >> STRIDE_BITS == (now - steps) >> STRIDE_BITS) {
      return;
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double needed = seconds * (total - now) / now;
    double left = context.budget().secondsLeft();
    if (left == 0
        || (seconds > Math.max(WARM_UP_SECONDS, left / 4) && needed > 2 * left)
        || (seconds > left / 5 && needed > HOPELESS * left)) {
      throw new OutOfTimeException(task);
    }
    context.monitor().progress(task, now / total, "");
  }
}
