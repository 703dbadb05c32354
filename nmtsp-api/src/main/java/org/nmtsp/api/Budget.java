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
  /** The work that one of {@link #spend}'s steps counts for. */
  private static final long WORK_PER_STEP = 200;

  private final long start;
  private final long nanos;
  private final double effort;
  private final Whole whole;
  private final Meter meter;

  /** The budget whose end also ends this one, though this one does not show its clock. */
  private final @Nullable Budget hidden;

  /** Counts work. What is booked here is also booked on the meters above. */
  private static final class Meter {
    final AtomicLong booked = new AtomicLong();
    final long most;
    final @Nullable Meter above;

    /** Whether it also ends once nothing has been booked for {@code most} nanoseconds. */
    final boolean timesSilence;

    volatile long lastBooking = System.nanoTime();

    Meter(long most, @Nullable Meter above, boolean timesSilence) {
      this.most = most;
      this.above = above;
      this.timesSilence = timesSilence;
    }

    long left() {
      long own = timesSilence && System.nanoTime() - lastBooking > most ? -1 : most - booked.get();
      return above == null ? own : Math.min(own, above.left());
    }
  }

  /** What a budget shares with all that are made from it. */
  private record Whole(AtomicBoolean cancelled, long start, long nanos) {}

  private Budget(long nanos, double effort, Whole whole, Meter meter, @Nullable Budget hidden) {
    this.start = System.nanoTime();
    this.nanos = nanos;
    this.effort = effort;
    this.whole = whole;
    this.meter = meter;
    this.hidden = hidden;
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
        new Meter(Long.MAX_VALUE, null, false),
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
    if (whole.cancelled.get() || meter.left() < 0 || (hidden != null && hidden.expired())) {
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
        meter,
        hidden);
  }

  /** A {@link #part(double) part} that also ends after so many {@link #spend steps}. */
  public Budget part(double fraction, long mostSteps) {
    return part(fraction).withSteps(mostSteps);
  }

  /** A fraction of the time and of the work that remain. What it books, this budget books too. */
  public Budget part(double fraction) {
    return share(fraction).withWork((long) (fraction * (double) meter.left()));
  }

  /** {@link #withWork} in {@link #spend steps}. */
  public Budget withSteps(long most) {
    return withWork(LongMath.saturatedMultiply(most, WORK_PER_STEP));
  }

  /**
   * A budget that ends when this one does, but until then looks unlimited. A step under it does its
   * fixed amount of work, which a time limit can cut short but not otherwise change.
   */
  public Budget withoutClock() {
    return new Budget(Long.MAX_VALUE, 1, whole, meter, this);
  }

  /** A budget that also ends after so much more {@link #work}, the same on any machine. */
  public Budget withWork(long most) {
    return new Budget(share(1).nanos, effort, whole, new Meter(most, meter, false), hidden);
  }

  /**
   * A turn of so much work, {@link #withoutClock}. Under a time limit it also ends when nothing has
   * been booked for as long as that work would take, so that code which books none does not use up
   * the run.
   */
  public Budget turn(long work) {
    return new Budget(
        Long.MAX_VALUE, 1, whole, new Meter(work, meter, whole.nanos != Long.MAX_VALUE), this);
  }

  /** A budget that ends when this one does, looks unlimited, and counts its {@link #work} apart. */
  public Budget withOwnWork() {
    return new Budget(Long.MAX_VALUE, 1, whole, new Meter(Long.MAX_VALUE, null, false), this);
  }

  /** This budget with another {@link #effort}, which may be above 1. */
  public Budget withEffort(double value) {
    return new Budget(share(1).nanos, value, whole, meter, hidden);
  }

  /**
   * Books the work since the last poll, and tells whether the budget has ended. The work is counted
   * and never measured, in units that take about a nanosecond.
   */
  public boolean poll(long work) {
    book(work);
    return expired();
  }

  /** {@link #poll} without the look at the clock, for hot loops. */
  public void book(long work) {
    for (Meter each = meter; each != null; each = each.above) {
      each.booked.addAndGet(work);
      if (each.timesSilence) {
        each.lastBooking = System.nanoTime();
      }
    }
  }

  /** All that has been booked, here or in any budget of the same origin. */
  public long work() {
    Meter top = meter;
    while (top.above != null) {
      top = top.above;
    }
    return top.booked.get();
  }

  /** {@link #book} in steps of a search, of 200 units each. */
  public void spend(long count) {
    book(count * WORK_PER_STEP);
  }

  /** Ends this budget and its shares now. */
  public void cancel() {
    whole.cancelled.set(true);
  }
}
