package org.nmtsp.ablation.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.store.Answers;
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

  private static final String CANNOT_START = "cannot start a worker process: ";

  private final ProcessBuilder builder;
  private final String memory;
  private final Duration timeout;
  private @Nullable Started current;

  private record Started(Process process, WorkerOutput output) {}

  /** The class path holds nmtsp. The process starts with the first trial. */
  public WorkerProcess(String classPath, List<Path> plugins, String memory, Duration timeout) {
    this.memory = memory;
    this.timeout = timeout;
    builder = WorkerCommand.of(classPath, plugins, memory, System.getenv());
  }

  /**
   * The answer to a trial, which may be a failure. It is empty only if the budget ended first.
   *
   * @throws InputException if no worker can start, which is no fault of the trial
   */
  public Optional<String> run(TrialExecutor.Trial trial, Budget budget) {
    return answer(trial, budget).map(Machine::sign);
  }

  private Optional<String> answer(TrialExecutor.Trial trial, Budget budget) {
    ObjectNode request =
        Answers.parse(trial.job())
            .orElseThrow()
            .put("file", trial.file().map(Path::toString).orElse(null));
    // A signal meant for the whole run may reach the worker first, so only a second death is the
    // trial's.
    for (int attempt = 1; !budget.expired(); attempt++) {
      Started worker = current != null ? current : start();
      current = worker;
      send(worker.process(), Answers.text(request));
      Optional<String> answer = await(worker.output(), budget);
      if (answer.isPresent()) {
        return answer;
      }
      close();
      if (attempt == 2 && !budget.expired()) {
        int code = worker.process().onExit().join().exitValue();
        requireReady(worker.output(), "it ended with exit code " + code);
        return Optional.of(
            Answers.failure(
                TrialRow.Status.CRASHED, "the worker process ended twice, with exit code " + code));
      }
    }
    return Optional.empty();
  }

  private static void send(Process process, String request) {
    try {
      process.getOutputStream().write((request + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      process.toHandle().destroyForcibly();
    }
  }

  private Started start() {
    try {
      Process process = builder.start();
      return new Started(process, new WorkerOutput(process));
    } catch (IOException e) {
      throw new InputException(CANNOT_START + e.getMessage(), e);
    }
  }

  private void requireReady(WorkerOutput output, String event) {
    if (!output.isReady()) {
      close();
      throw new InputException(
          CANNOT_START + "with a heap of " + memory + ", " + event + output.earlyWords());
    }
  }

  private Optional<String> await(WorkerOutput output, Budget budget) {
    Duration allowed = START;
    long since = System.nanoTime();
    while (!budget.expired()) {
      String line = poll(output);
      if (line.startsWith(Worker.ANSWER)) {
        return Optional.of(line.substring(Worker.ANSWER.length()));
      }
      if (line.equals(WorkerOutput.ENDED)) {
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
        requireReady(output, "it was not ready after " + START.toMinutes() + " minutes");
        return abandon(
            TrialRow.Status.TIMEOUT,
            "killed after " + allowed.toMillis() / 1e3 + " s; the spec's 'timeout' allows more");
      }
    }
    return Optional.empty();
  }

  private String poll(WorkerOutput output) {
    try {
      return output.poll();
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
    Started worker = current;
    if (worker != null) {
      current = null;
      worker.process().descendants().forEach(ProcessHandle::destroyForcibly);
      // Through the handle, so that the streams stay open for what is still to be read.
      worker.process().toHandle().destroyForcibly();
      worker.output().drain();
    }
  }
}
