package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What a piece of work may take. With a time limit that is time. Without one, each step does a
 * fixed amount of work that no clock affects, so that results repeat. Any thread may cancel a
 * budget.
 */
public final class Budget {
  private final long start;
  private final long nanos;
  private final double effort;
  private final Whole whole;
  private final Steps steps;
  private final Meter meter;

  /** The budget whose end also ends this one, though this one does not show its clock. */
  private final @Nullable Budget hidden;

  /** The steps that remain. They also count against those of the whole, if there is one. */
  private record Steps(AtomicLong left, @Nullable Steps whole) {}

  /** The work that a budget and all its parts have booked, and the amount at which it ends. */
  private record Meter(AtomicLong booked, long most) {}

  /** What a budget shares with all that are made from it. */
  private record Whole(AtomicBoolean cancelled, long start, long nanos) {}

  private Budget(
      long nanos, double effort, Whole whole, Steps steps, Meter meter, @Nullable Budget hidden) {
    this.meter = meter;
    this.hidden = hidden;
    this.start = System.nanoTime();
    this.nanos = nanos;
    this.effort = effort;
    this.whole = whole;
    this.steps = steps;
  }

  /** A budget that ends only if it is cancelled. */
  public static Budget unlimited() {
    return of(Duration.ofNanos(Long.MAX_VALUE));
  }

  /** A budget that ends after {@code limit}, counted from now. */
  public static Budget of(Duration limit) {
    long nanos = Math.max(0, TimeUnit.NANOSECONDS.convert(limit));
    return new Budget(
        nanos,
        1,
        new Whole(new AtomicBoolean(), System.nanoTime(), nanos),
        new Steps(new AtomicLong(Long.MAX_VALUE), null),
        new Meter(new AtomicLong(), Long.MAX_VALUE),
        null);
  }

  /** Whether there is a time limit. */
  public boolean isLimited() {
    return nanos != Long.MAX_VALUE;
  }

  /** Once true, this stays true. */
  public boolean expired() {
    return secondsLeft() == 0;
  }

  /** Whether the run itself is cancelled or past its time limit, and not only this share of it. */
  public boolean runHasEnded() {
    return whole.cancelled.get() || System.nanoTime() - whole.start >= whole.nanos;
  }

  /** The seconds that remain, which may be infinite. */
  public double secondsLeft() {
    if (whole.cancelled.get()
        || steps.left.get() < 0
        || work() > meter.most
        || (hidden != null && hidden.expired())) {
      return 0;
    }
    return isLimited()
        ? Math.max(0, nanos - (System.nanoTime() - start)) / 1e9
        : Double.POSITIVE_INFINITY;
  }

  /**
   * The product of the shares that led here. Without a time limit, a step may scale its work by it.
   */
  public double effort() {
    return effort;
  }

  /** A fraction of what remains. It shares this budget's cancellation. */
  public Budget share(double fraction) {
    checkArgument(fraction >= 0 && fraction <= 1, "not a fraction: %s", fraction);
    return new Budget(
        isLimited() ? (long) (secondsLeft() * fraction * 1e9) : nanos,
        effort * fraction,
        whole,
        steps,
        meter,
        hidden);
  }

  /**
   * A fraction of the time and of the steps that remain, and at most so many steps. What it spends,
   * this budget spends too.
   */
  public Budget part(double fraction, long mostSteps) {
    long most = Math.min(mostSteps, (long) (fraction * (double) steps.left.get()));
    return new Budget(
        share(fraction).nanos,
        effort * fraction,
        whole,
        new Steps(new AtomicLong(most), steps),
        meter,
        hidden);
  }

  /** A fraction of the time and of the steps that remain. */
  public Budget part(double fraction) {
    return part(fraction, Long.MAX_VALUE);
  }

  /** A budget that also ends after so many steps of exponential searches. */
  public Budget withSteps(long most) {
    return new Budget(
        share(1).nanos, effort, whole, new Steps(new AtomicLong(most), null), meter, hidden);
  }

  /**
   * A budget that ends when this one does, but until then looks unlimited. A step under it does its
   * fixed amount of work, which a time limit can cut short but not otherwise change.
   */
  public Budget withoutClock() {
    return new Budget(Long.MAX_VALUE, 1, whole, steps, meter, this);
  }

  /** A budget that also ends after so much more {@link #work}, the same on any machine. */
  public Budget withWork(long most) {
    return new Budget(
        share(1).nanos,
        effort,
        whole,
        steps,
        new Meter(meter.booked, Math.min(meter.most, LongMath.saturatedAdd(work(), most))),
        hidden);
  }

  /** A budget that ends when this one does, looks unlimited, and counts its {@link #work} apart. */
  public Budget withOwnWork() {
    return new Budget(
        Long.MAX_VALUE, 1, whole, steps, new Meter(new AtomicLong(), Long.MAX_VALUE), this);
  }

  /** This budget with another {@link #effort}, which may be above 1. */
  public Budget withEffort(double value) {
    return new Budget(share(1).nanos, value, whole, steps, meter, hidden);
  }

  /**
   * Books the work since the last poll, and tells whether the budget has ended. The work is counted
   * and never measured, in units that take about a nanosecond.
   */
  public boolean poll(long work) {
    meter.booked.addAndGet(work);
    return expired();
  }

  /** All that has been booked by {@link #poll}, here or in any budget of the same origin. */
  public long work() {
    return meter.booked.get();
  }

  /** Books steps of a search that may take exponential time. One is about a visit to a vertex. */
  public void spend(long count) {
    for (Steps each = steps; each != null; each = each.whole) {
      each.left.addAndGet(-count);
    }
  }

  /** Ends this budget and its shares now. */
  public void cancel() {
    whole.cancelled.set(true);
  }
}
