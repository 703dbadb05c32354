package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The time that a piece of work may take. Any thread may cancel it. */
public final class Budget {
  private final long start;
  private final long nanos;
  private final AtomicBoolean cancelled;

  private Budget(long nanos, AtomicBoolean cancelled) {
    this.start = System.nanoTime();
    this.nanos = nanos;
    this.cancelled = cancelled;
  }

  /** A budget that ends only if it is cancelled. */
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, new AtomicBoolean());
  }

  /** A budget that ends after {@code limit}, counted from now. */
  public static Budget of(Duration limit) {
    return new Budget(Math.max(0, TimeUnit.NANOSECONDS.convert(limit)), new AtomicBoolean());
  }

  public boolean isLimited() {
    return nanos != Long.MAX_VALUE;
  }

  /** Once true, this stays true. */
  public boolean expired() {
    return cancelled.get() || (isLimited() && System.nanoTime() - start >= nanos);
  }

  /** The seconds that remain, which may be infinite. */
  public double secondsLeft() {
    if (cancelled.get()) {
      return 0;
    }
    return isLimited()
        ? Math.max(0, nanos - (System.nanoTime() - start)) / 1e9
        : Double.POSITIVE_INFINITY;
  }

  /** A fraction of what remains. It shares this budget's cancellation. */
  public Budget share(double fraction) {
    checkArgument(fraction >= 0 && fraction <= 1, "not a fraction: %s", fraction);
    return isLimited() ? new Budget((long) (secondsLeft() * fraction * 1e9), cancelled) : this;
  }

  /** Ends this budget and its shares now. */
  public void cancel() {
    cancelled.set(true);
  }
}
