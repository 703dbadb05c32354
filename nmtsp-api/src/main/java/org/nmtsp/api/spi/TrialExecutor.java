package org.nmtsp.api.spi;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.nmtsp.api.Context;

/** Runs the trials of an ablation: on this machine, or on others. */
public interface TrialExecutor extends Extension {
  /**
   * One piece of work for a worker process.
   *
   * @param job what to do, as one line that only the worker needs to understand
   * @param file the instance file that the worker must be able to read, if there is one
   */
  record Trial(String key, String job, Optional<Path> file) {}

  /**
   * Trials, and the terms on which they run.
   *
   * @param plugins the jars and directories that workers load
   * @param jobs how many trials one machine runs at a time
   * @param memory a worker's heap, as {@code -Xmx} takes it
   * @param timeout after this long a trial is killed
   */
  record Batch(
      ImmutableList<Trial> trials,
      ImmutableList<Path> plugins,
      int jobs,
      String memory,
      Duration timeout) {}

  /**
   * Runs each trial, and hands over its key and the worker's answer as soon as it has one. Any
   * thread may call {@code finished}, and a repeat is ignored. It returns early if the budget is
   * cancelled.
   */
  void execute(Batch batch, BiConsumer<String, String> finished, Context context);
}
