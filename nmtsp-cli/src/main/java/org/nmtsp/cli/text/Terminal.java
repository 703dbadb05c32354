package org.nmtsp.cli.text;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.nmtsp.python.Traceback;
import org.nmtsp.render.Markup;

/**
 * The two output streams of a command, its clock, and a progress line where a person is watching.
 */
public class Terminal implements Monitor {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 200_000_000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private long started = System.nanoTime();
  private Consumer<Duration> timekeeper = left -> {};
  private volatile @Nullable Budget running;
  private volatile boolean interrupted;
  private String task = "";
  private long taskStarted;
  private long drawn = started + QUIET_NANOS;
  private boolean lineShown;

  public Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Java 17 cannot ask about standard error alone, but Linux shows where it leads. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  public static boolean errorIsInteractive() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /** Text from a file or a plugin, with nothing left in it that a terminal would act on. */
  public static String printable(String text) {
    return Markup.plain(text);
  }

  /** Standard output, once the progress line is out of the way. */
  public synchronized PrintWriter out() {
    erase();
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Whether the time limit must also cover the start and the end of the process. */
  public boolean ownsProcess() {
    return true;
  }

  /** What the file name - stands for. */
  public Source input() {
    return Sources.of("standard input", System.in);
  }

  /** The instance that a command works on, given the one that it has read. */
  public Instance adopt(Instance read) {
    return read;
  }

  /** Extensions that come with the caller. */
  public List<Definition> definitions() {
    return List.of();
  }

  /** Gives the next file a time limit of its own. */
  public void restartClock() {
    started = System.nanoTime();
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Names who is told the time that is left, once a command has a time limit. */
  public void onTimeLimit(Consumer<Duration> listener) {
    timekeeper = listener;
  }

  /** Announces the command's time limit, counted like {@link #elapsed}. */
  public void limitTo(Duration limit) {
    timekeeper.accept(limit.minus(elapsed()));
  }

  /** Names the budget that Ctrl-C ends, or has ended while an earlier one was watched. */
  public void watch(Budget budget) {
    running = budget;
    if (interrupted) {
      budget.cancel();
    }
  }

  /** Ends the watched budget, and tells whether there was one. */
  public boolean interrupt() {
    Budget budget = running;
    if (budget != null) {
      budget.cancel();
      interrupted = true;
      note("interrupted; writing the best result so far");
    }
    return budget != null;
  }

  public boolean isInterrupted() {
    return interrupted;
  }

  /** Reports an error in one line, and passes its exit code on. */
  public int fail(int code, String message) {
    note(message);
    return code;
  }

  /** Reports what a command threw, and gives the exit code for it. */
  public int fail(Throwable thrown) {
    if (System.getenv("NMTSP_DEBUG") != null) {
      thrown.printStackTrace(err);
    }
    traceback(thrown).stream().flatMap(String::lines).forEach(line -> err.println(printable(line)));
    if (Throwables.getRootCause(thrown) instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return fail(
          3,
          "out of memory in a heap of "
              + megabytes
              + " MB; allow more, for example with JAVA_OPTS=-Xmx"
              + (2 * megabytes / 1024 + 1)
              + "g");
    }
    if (thrown instanceof NmtspException) {
      return fail(
          thrown instanceof LimitException ? 3 : thrown instanceof NoTourException ? 1 : 2,
          String.valueOf(thrown.getMessage()));
    }
    return fail(1, "internal error: " + thrown + " (NMTSP_DEBUG=1 shows where)");
  }

  /** That of a function in another process, if one is the cause. */
  protected static Optional<String> traceback(Throwable thrown) {
    return Optional.of(Throwables.getRootCause(thrown))
        .filter(Traceback.class::isInstance)
        .map(Throwable::getMessage);
  }

  @Override
  public synchronized void note(String message) {
    erase();
    err.println("nmtsp: " + printable(message));
    err.flush();
  }

  @Override
  public synchronized void progress(String name, double fraction, String detail) {
    long now = System.nanoTime();
    if (!name.equals(task)) {
      task = name;
      taskStarted = now;
    }
    if (!interactive || now - drawn < REDRAW_NANOS) {
      return;
    }
    drawn = now;
    String line = name + (detail.isEmpty() ? "" : ": " + detail);
    if (fraction > 0) {
      line +=
          String.format(
              Locale.ROOT,
              ", %.0f%%, %s left",
              100 * fraction,
              roughly((now - taskStarted) / 1e9 * (1 - fraction) / fraction));
    }
    String text = printable(line);
    // A line that wrapped could not be erased.
    err.print("\r\033[K" + text.substring(0, Math.min(text.length(), 79)));
    err.flush();
    lineShown = true;
  }

  private static String roughly(double seconds) {
    if (seconds > 86_400) {
      return "days";
    }
    return seconds < 120
        ? "~" + Math.round(Math.max(0, seconds)) + " s"
        : "~" + Math.round(seconds / 60) + " min";
  }

  private void erase() {
    if (lineShown) {
      err.print("\r\033[K");
      err.flush();
      lineShown = false;
    }
  }
}
