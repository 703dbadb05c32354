package org.nmtsp.cli.option;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.cli.text.Terminal;
import picocli.CommandLine.Option;

/** The flags that make a run's {@link Context}. */
public final class RunOptions {
  /** For what the clock does not see: starting the JVM, and writing the result. */
  private static final double LEAST_RESERVE = 0.12;

  /** A longer run can spare more, and its last step may be a longer one. */
  private static final double MOST_RESERVE = 0.3;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Stop this long after the command began, with the best result so far. Without it, a run"
              + " does a fixed amount of work.")
  private @Nullable BigDecimal timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = FlagGroups.RUN,
      description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = FlagGroups.RUN,
      description =
          "Threads to use (default: all cores). Without a time limit, the result is the same for"
              + " any number.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** The defaults, with a time limit or without. */
  public static RunOptions of(@Nullable BigDecimal timeLimit) {
    RunOptions options = new RunOptions();
    options.timeLimit = timeLimit;
    return options;
  }

  public Context context(Terminal terminal) {
    if (threads < 1 || threads > 1024) {
      throw new InputException("--threads must be from 1 to 1024, not " + threads);
    }
    Budget budget = Budget.unlimited();
    if (timeLimit != null) {
      if (timeLimit.signum() <= 0) {
        throw new InputException("--time-limit must be above 0, not " + timeLimit);
      }
      double seconds = timeLimit.doubleValue();
      terminal.limitTo(Duration.ofNanos((long) (1e9 * Math.min(seconds, 1e9))));
      double reserve =
          Math.min(MOST_RESERVE, (terminal.ownsProcess() ? LEAST_RESERVE : 0) + seconds / 50);
      budget =
          Budget.of(
              Duration.ofNanos((long) (1e9 * Math.min(seconds - reserve, 1e9)))
                  .minus(terminal.elapsed()));
    }
    return Context.create()
        .withBudget(budget)
        .withSeed(seed)
        .withThreads(threads)
        .withMonitor(terminal);
  }
}
