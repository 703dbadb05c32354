package org.nmtsp.algorithms.metric.external;

import com.google.common.base.Ascii;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A finished run of a program.
 *
 * @param exitCode empty if it had to be stopped
 * @param out the end of its standard output
 * @param err the end of its standard error
 */
record Execution(OptionalInt exitCode, String out, String err) {
  private static final int POLL_MILLIS = 50;
  private static final int ERROR_BYTES = 4096;
  private static final int QUOTED_LINES = 6;
  private static final int QUOTED_CHARS = 200;

  /** Ctrl-C reaches the program too, which may die of it before this JVM has heard of it. */
  private static final int SIGNAL_MILLIS = 200;

  /**
   * Runs a program until it ends or must stop. Then it is killed, with every descendant that was
   * seen.
   */
  static Execution of(ProcessBuilder builder, int outputBytes, BooleanSupplier mustStop)
      throws IOException {
    Process process = builder.start();
    Set<ProcessHandle> descendants = new LinkedHashSet<>();
    OutputTail out;
    OutputTail err;
    OptionalInt exitCode;
    try {
      out = OutputTail.of(process.getInputStream(), outputBytes);
      err = OutputTail.of(process.getErrorStream(), ERROR_BYTES);
      exitCode = await(process, descendants, mustStop);
    } finally {
      kill(process, descendants);
    }
    return new Execution(exitCode, out.text(), err.text());
  }

  private static OptionalInt await(
      Process process, Set<ProcessHandle> descendants, BooleanSupplier mustStop) {
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        // Once a parent has ended, its children can no longer be traced to it.
        descendants.removeIf(handle -> !handle.isAlive());
        process.descendants().forEach(descendants::add);
        if (mustStop.getAsBoolean()) {
          return OptionalInt.empty();
        }
      }
      if (process.exitValue() != 0) {
        Thread.sleep(SIGNAL_MILLIS);
        if (mustStop.getAsBoolean()) {
          return OptionalInt.empty();
        }
      }
      return OptionalInt.of(process.exitValue());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return OptionalInt.empty();
    }
  }

  private static void kill(Process process, Set<ProcessHandle> seen) {
    List<ProcessHandle> tree =
        Stream.concat(Stream.of(process.toHandle()), seen.stream())
            .filter(ProcessHandle::isAlive)
            .flatMap(handle -> Stream.concat(Stream.of(handle), handle.descendants()))
            .distinct()
            .toList();
    // Parents go first, so that none replaces a child. Unlike the process, its handle leaves the
    // pipes open.
    tree.forEach(ProcessHandle::destroyForcibly);
    for (int wait = 0; wait < 20 && process.isAlive(); wait++) {
      Uninterruptibles.sleepUninterruptibly(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /**
   * The program's last lines, as the end of a message. The cause often comes before the last, as
   * each caller adds a line of its own, or stands on the other stream.
   */
  String lastWords() {
    List<String> said = lastLines(err.isBlank() ? out : err);
    if (said.isEmpty()) {
      return "";
    }
    int last = said.size() - 1;
    List<String> other = err.isBlank() ? List.of() : lastLines(out);
    return "; it last said: "
        + said.get(last)
        + (last == 0 ? "" : "; before that: " + String.join(" | ", said.subList(0, last)))
        + (other.isEmpty() ? "" : "; its output ends: " + other.get(other.size() - 1));
  }

  private static List<String> lastLines(String text) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - QUOTED_LINES))
        .map(line -> Ascii.truncate(line.replaceAll("\\p{Cc}", " "), QUOTED_CHARS, "..."))
        .toList();
  }
}
