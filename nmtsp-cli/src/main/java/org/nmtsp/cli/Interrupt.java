package org.nmtsp.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.plugin.Culprits;
import org.nmtsp.core.plugin.Watchdog;

/**
 * The ways in which a command ends early. Ctrl-C ends the run's budget, and the JVM stays alive
 * until the best result so far is written. A plugin that exits, or ignores the time limit, is
 * named.
 */
final class Interrupt {
  private static final int PATIENCE_SECONDS = 20;
  private static final Duration GRACE = Duration.ofSeconds(2);
  private static final int FAULTY_PLUGIN = 2;

  private final Terminal terminal;
  private final CompletableFuture<Integer> exit;
  private final Thread main = Thread.currentThread();
  private volatile boolean interrupted;
  private @Nullable Thread watchdog;

  /** The calling thread completes {@code exit} before it exits itself. */
  Interrupt(Terminal terminal, CompletableFuture<Integer> exit) {
    this.terminal = terminal;
    this.exit = exit;
  }

  void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::finish));
    terminal.onTimeLimit(
        left -> {
          Optional.ofNullable(watchdog).ifPresent(Thread::interrupt);
          Thread next = new Thread(() -> watch(left), "nmtsp-watchdog");
          next.setDaemon(true);
          next.start();
          watchdog = next;
        });
  }

  private void watch(Duration left) {
    try {
      String culprit = Watchdog.awaitOverrun(left, GRACE);
      if (!interrupted && !exit.isDone()) {
        abort(
            culprit
                + " ignored the time limit for more than "
                + GRACE.toSeconds()
                + " s; a plugin must poll context.expired()");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The body of the shutdown hook. */
  private void finish() {
    Culprits.ofExit(thread -> !exit.isDone() || !thread.equals(main)).ifPresent(this::abort);
    interrupted = true;
    if (exit.isDone() || !terminal.interrupt()) {
      return;
    }
    // A plugin may ignore its budget, so the wait has an end. 130 is the shell's code for Ctrl-C.
    Runtime.getRuntime()
        .halt(exit.completeOnTimeout(130, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
  }

  /** Only a halt can replace the code that a plugin gave to exit, or stop a plugin that runs on. */
  private void abort(String line) {
    terminal.note(line);
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(FAULTY_PLUGIN);
  }
}
