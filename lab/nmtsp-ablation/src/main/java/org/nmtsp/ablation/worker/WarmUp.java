package org.nmtsp.ablation.worker;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * Decides which run of a trial is timed. Every short trial is first run untimed, so that it finds
 * the caches and the compiled code as it left them, whatever ran before it.
 */
final class WarmUp {
  /** For the first trial of a configuration in a process, whose code may not be compiled yet. */
  static final WarmUp FIRST = new WarmUp(30, 300, 0.3, 2);

  /** For each later trial. */
  static final WarmUp LATER = new WarmUp(2, 10, 0.1, 0.25);

  static final WarmUp NONE = new WarmUp(0, 0, 0, 0);

  private static final @Nullable CompilationMXBean COMPILER =
      ManagementFactory.getCompilationMXBean();

  private final int leastRuns;
  private final int mostRuns;
  private final double mostSeconds;

  /** A run this long is not worth repeating: what came before it is a small part of it. */
  private final double longSeconds;

  private WarmUp(int leastRuns, int mostRuns, double mostSeconds, double longSeconds) {
    this.leastRuns = leastRuns;
    this.mostRuns = mostRuns;
    this.mostSeconds = mostSeconds;
    this.longSeconds = longSeconds;
  }

  /** A number that grows whenever the JVM has compiled something. */
  static long compiled() {
    return COMPILER != null && COMPILER.isCompilationTimeMonitoringSupported()
        ? COMPILER.getTotalCompilationTime()
        : 0;
  }

  /**
   * Whether a run counts.
   *
   * @param runs how many came before it
   * @param spent the seconds that those took
   * @param compiling whether code was compiled during it
   */
  boolean keeps(double seconds, int runs, double spent, boolean compiling) {
    boolean settled = runs >= leastRuns && !compiling;
    return settled || seconds >= longSeconds || runs >= mostRuns || spent >= mostSeconds;
  }
}
