package org.nmtsp.core.plugin;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plugin that keeps a process going past its time limit, by sampling stacks. A tick
 * counts against a plugin if its own code is running, or if it starts yet another oracle. The time
 * inside a built-in step does not, even if the plugin called that step.
 */
public final class Watchdog {
  private static final long TICK_MILLIS = 50;

  /** The plugins that called an extension in this tick. It is null until the limit has passed. */
  private static volatile @Nullable Set<String> lateCallers;

  private Watchdog() {}

  /**
   * Waits until a plugin has run for {@code grace} beyond the time that is {@code left}.
   *
   * @return its kind and id
   * @throws InterruptedException to end the watch
   */
  public static String awaitOverrun(Duration left, Duration grace) throws InterruptedException {
    TimeUnit.NANOSECONDS.sleep(left.toNanos());
    long allowed = grace.toMillis() / TICK_MILLIS;
    Multiset<String> ticks = HashMultiset.create();
    try {
      while (true) {
        Set<String> active = ConcurrentHashMap.newKeySet();
        lateCallers = Culprits.areAny() ? active : null;
        Thread.sleep(TICK_MILLIS);
        sample().ifPresent(active::add);
        for (String plugin : active) {
          if (ticks.add(plugin, 1) >= allowed) {
            return plugin;
          }
        }
      }
    } finally {
      lateCallers = null;
    }
  }

  /** A guard is about to call an extension on this thread. */
  static void noticeCall() {
    Set<String> callers = lateCallers;
    if (callers != null) {
      String guards = Watchdog.class.getPackageName() + ".";
      Culprits.inControl(
              Arrays.stream(new Throwable().getStackTrace())
                  .dropWhile(frame -> frame.getClassName().startsWith(guards))
                  .toList())
          .ifPresent(callers::add);
    }
  }

  private static Optional<String> sample() {
    if (!Culprits.areAny()) {
      return Optional.empty();
    }
    Optional<String> found = Optional.empty();
    for (Map.Entry<Thread, StackTraceElement[]> other : Thread.getAllStackTraces().entrySet()) {
      Thread thread = other.getKey();
      if (!thread.equals(Thread.currentThread())
          && thread.getState() == Thread.State.RUNNABLE
          && Culprits.isBuiltInAtWork(other.getValue())) {
        return Optional.empty();
      }
      found = found.or(() -> Culprits.inControl(List.of(other.getValue())));
    }
    return found;
  }
}
