package org.nmtsp.cli.text;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Monitor;
import org.nmtsp.render.Markup;

/**
 * The two output streams of a command, its clock, and a progress line where a person is watching.
 */
public final class Terminal implements Monitor {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 200_000_000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final long started = System.nanoTime();
  private Consumer<Duration> timekeeper = left -> {};
  private volatile @Nullable Budget running;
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

  /** Names the budget that Ctrl-C ends. */
  public void watch(Budget budget) {
    running = budget;
  }

  /** Ends the watched budget, and tells whether there was one. */
  public boolean interrupt() {
    Budget budget = running;
    if (budget != null) {
      budget.cancel();
      note("interrupted; writing the best result so far");
    }
    return budget != null;
  }

  /** Reports an error in one line, and passes its exit code on. */
  public int fail(int code, String message) {
    note(message);
    return code;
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
