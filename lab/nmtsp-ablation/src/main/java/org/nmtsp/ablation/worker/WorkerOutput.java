package org.nmtsp.ablation.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What one worker prints. Until it is ready, both streams are held back, since a JVM may say on
 * either why it does not start. After that, its errors are passed on.
 */
final class WorkerOutput {
  /** Follows the last line. */
  static final String ENDED = "nmtsp-ended";

  private static final int POLL_MILLIS = 100;
  private static final int QUOTED_LINES = 6;
  private static final int QUOTED_CHARS = 400;

  /** How a JVM echoes the options that it takes from the environment. */
  private static final String ECHO = "Picked up ";

  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final Queue<String> earlyOutput = new ConcurrentLinkedQueue<>();
  private final Queue<String> earlyErrors = new ConcurrentLinkedQueue<>();
  private final Thread errorReader;
  private volatile boolean ready;
  private volatile boolean passingOn;

  WorkerOutput(Process process) {
    errorReader = reader(process.errorReader(UTF_8), this::takeError, () -> {});
    errorReader.start();
    reader(process.inputReader(UTF_8), this::takeOutput, this::end).start();
  }

  private static Thread reader(BufferedReader in, Consumer<String> taker, Runnable atEnd) {
    Thread thread =
        new Thread(
            () -> {
              try (in) {
                in.lines().forEach(taker);
                atEnd.run();
              } catch (IOException | UncheckedIOException e) {
                atEnd.run();
              }
            },
            "nmtsp-worker-output");
    thread.setDaemon(true);
    return thread;
  }

  private void takeOutput(String line) {
    if (ready) {
      lines.add(line);
    } else if (line.equals(Worker.READY)) {
      ready = true;
    } else {
      earlyOutput.add(line);
    }
  }

  private void takeError(String line) {
    if (passingOn) {
      System.err.println(line);
    } else if (line.equals(Worker.READY)) {
      passingOn = true;
      earlyErrors.stream()
          .filter(early -> !early.isEmpty() && !early.contains(ECHO))
          .forEach(System.err::println);
    } else {
      earlyErrors.add(line);
    }
  }

  private void end() {
    lines.add(ENDED);
  }

  /** Whether the worker got as far as taking trials. */
  boolean isReady() {
    return ready;
  }

  /** The next line, or an empty one if none comes soon. */
  String poll() throws InterruptedException {
    return Objects.requireNonNullElse(lines.poll(POLL_MILLIS, TimeUnit.MILLISECONDS), "");
  }

  /** Lets the last errors of a process that has ended arrive. */
  void drain() {
    Uninterruptibles.joinUninterruptibly(errorReader, Duration.ofSeconds(1));
  }

  /** What a worker that never got ready said, as the end of a message. */
  String earlyWords() {
    return quote(earlyOutput) + quote(earlyErrors);
  }

  private static String quote(Queue<String> said) {
    return said.stream()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("at "))
        .limit(QUOTED_LINES)
        .map(line -> "; " + Ascii.truncate(line, QUOTED_CHARS, "..."))
        .collect(Collectors.joining());
  }
}
