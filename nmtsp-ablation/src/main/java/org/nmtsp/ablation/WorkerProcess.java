package org.nmtsp.ablation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.TrialExecutor;

/**
 * A JVM that runs trials one after another, for any {@link TrialExecutor}. A trial that never
 * returns or runs out of memory takes only this process with it, and the next trial gets a new one.
 */
public final class WorkerProcess implements AutoCloseable {
  /** For starting the JVM and reading the instance, which the time-out does not cover. */
  private static final Duration START = Duration.ofMinutes(10);

  private static final int POLL_MILLIS = 100;
  private static final String ENDED = "nmtsp-ended";

  private final List<String> command = new ArrayList<>();
  private final String memory;
  private final Duration timeout;
  private @Nullable Process process;
  private BlockingQueue<String> lines = new LinkedBlockingQueue<>();

  /** The class path holds nmtsp. The process starts with the first trial. */
  public WorkerProcess(String classPath, List<Path> plugins, String memory, Duration timeout) {
    this.memory = memory;
    this.timeout = timeout;
    Collections.addAll(
        command,
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx" + memory,
        "-XX:+UseSerialGC",
        "-XX:+ExitOnOutOfMemoryError",
        "-Dguice_bytecode_gen_option=DISABLED",
        "-Dguice_include_stack_traces=OFF",
        "-cp",
        classPath,
        Worker.class.getName());
    plugins.forEach(plugin -> command.add(plugin.toString()));
  }

  /** The answer to a trial, which may be a failure. It is empty only if the budget ended first. */
  public Optional<String> run(TrialExecutor.Trial trial, Budget budget) {
    ObjectNode request =
        Answers.parse(trial.job())
            .orElseThrow()
            .put("file", trial.file().map(Path::toString).orElse(null));
    // A signal meant for the whole run may reach the worker first, so only a second death is the
    // trial's.
    for (int attempt = 1; !budget.expired(); attempt++) {
      Process running = send(Answers.text(request));
      Optional<String> answer = await(budget);
      if (answer.isPresent()) {
        return answer;
      }
      close();
      if (attempt == 2 && !budget.expired()) {
        return Optional.of(
            Answers.failure(
                TrialRow.Status.CRASHED,
                "the worker process ended twice, with exit code "
                    + running.onExit().join().exitValue()));
      }
    }
    return Optional.empty();
  }

  private Process send(String request) {
    Process running = process != null ? process : start();
    process = running;
    try {
      running.getOutputStream().write((request + "\n").getBytes(UTF_8));
      running.getOutputStream().flush();
    } catch (IOException e) {
      lines.add(ENDED);
    }
    return running;
  }

  private Process start() {
    Process started;
    try {
      started = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      throw new InputException("cannot start a worker process: " + e.getMessage(), e);
    }
    BlockingQueue<String> own = new LinkedBlockingQueue<>();
    lines = own;
    Thread reader =
        new Thread(
            () -> {
              try (BufferedReader in = started.inputReader(UTF_8)) {
                in.lines().forEach(own::add);
                own.add(ENDED);
              } catch (IOException | UncheckedIOException e) {
                own.add(ENDED);
              }
            },
            "nmtsp-worker-output");
    reader.setDaemon(true);
    reader.start();
    return started;
  }

  private Optional<String> await(Budget budget) {
    Duration allowed = START;
    long since = System.nanoTime();
    while (!budget.expired()) {
      String line = poll();
      if (line.startsWith(Worker.ANSWER)) {
        return Optional.of(line.substring(Worker.ANSWER.length()));
      }
      if (line.equals(ENDED)) {
        break;
      }
      if (line.equals(Worker.RUNNING)) {
        allowed = timeout;
        since = System.nanoTime();
      } else if (line.contains("java.lang.OutOfMemoryError")) {
        return abandon(
            TrialRow.Status.OUT_OF_MEMORY,
            "out of memory in a heap of " + memory + "; the spec's 'memory' allows more");
      } else if (System.nanoTime() - since > allowed.toNanos()) {
        return abandon(
            TrialRow.Status.TIMEOUT,
            "killed after " + allowed.toMillis() / 1e3 + " s; the spec's 'timeout' allows more");
      }
    }
    return Optional.empty();
  }

  private String poll() {
    try {
      return Objects.requireNonNullElse(lines.poll(POLL_MILLIS, TimeUnit.MILLISECONDS), "");
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while a trial ran");
    }
  }

  private Optional<String> abandon(TrialRow.Status status, String message) {
    close();
    return Optional.of(Answers.failure(status, message));
  }

  /** Ends the process, and any that it started. */
  @Override
  public void close() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      process = null;
    }
  }
}
