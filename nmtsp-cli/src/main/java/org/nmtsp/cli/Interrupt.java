package org.nmtsp.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.nmtsp.cli.text.Terminal;

/**
 * Ctrl-C: ends the run's budget, and keeps the JVM alive until the best result so far is written.
 */
final class Interrupt {
  private static final int PATIENCE_SECONDS = 20;

  private Interrupt() {}

  /** The body of the shutdown hook. */
  static void finish(Terminal terminal, CompletableFuture<Integer> exit) {
    if (exit.isDone() || !terminal.interrupt()) {
      return;
    }
    // A plugin may ignore its budget, so the wait has an end. 130 is the shell's code for Ctrl-C.
    Runtime.getRuntime()
        .halt(exit.completeOnTimeout(130, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
  }
}
