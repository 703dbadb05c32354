package org.nmtsp.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;

/** Starts a {@link Driver} and passes on what it prints. Closing the driver's input ends it. */
final class DriverProcess {
  private static final Duration POLL = Duration.ofMillis(100);

  /** Ctrl-C reaches both JVMs, and the driver may fail before the budget has heard of it. */
  private static final Duration SIGNAL_GRACE = Duration.ofMillis(500);

  private final boolean debug = System.getenv("NMTSP_DEBUG") != null;
  private final String sparkClassPath;
  private final Path folder;
  private final Path log;

  DriverProcess(String sparkClassPath, Path folder) {
    this.sparkClassPath = sparkClassPath;
    this.folder = folder;
    log = folder.resolve("driver.log");
  }

  /** Returns once the driver has ended. */
  void run(List<String> arguments, BiConsumer<String, String> finished, Context context)
      throws IOException {
    List<String> command =
        new ArrayList<>(DriverCommand.of(sparkClassPath, folder, System.getenv()));
    command.addAll(
        List.of("-Djava.io.tmpdir=" + folder, "org.nmtsp.spark.Driver", folder.toString()));
    command.addAll(arguments);
    Process driver = start(command);
    Thread watcher = new Thread(() -> stopWith(context.budget(), driver), "nmtsp-spark-budget");
    watcher.setDaemon(true);
    watcher.start();
    String error = "";
    try (BufferedReader in = driver.inputReader(UTF_8)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith(Protocol.ANSWER)) {
          int tab = line.indexOf('\t');
          // A driver that was killed may leave half a line.
          if (line.endsWith(Protocol.END)) {
            finished.accept(
                line.substring(Protocol.ANSWER.length(), tab),
                line.substring(tab + 1, line.length() - Protocol.END.length()));
          }
        } else if (line.startsWith(Protocol.NOTE)) {
          context.monitor().note(line.substring(Protocol.NOTE.length()));
        } else if (line.startsWith(Protocol.ERROR) && error.isEmpty()) {
          error = line.substring(Protocol.ERROR.length());
        }
      }
    } finally {
      stop(driver);
    }
    if (driver.exitValue() != 0) {
      Uninterruptibles.sleepUninterruptibly(SIGNAL_GRACE);
      if (!context.budget().expired()) {
        throw new InputException(
            error.isEmpty()
                ? "the Spark driver ended with exit code "
                    + driver.exitValue()
                    + startError()
                    + " (NMTSP_DEBUG=1 shows its log)"
                : error);
      }
    }
  }

  private Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectError(
            debug ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.to(log.toFile()))
        .start();
  }

  private static void stopWith(Budget budget, Process driver) {
    String submitter = System.getenv(Protocol.SUBMITTER);
    while (driver.isAlive() && !budget.expired()) {
      if (submitter != null && ProcessHandle.of(Long.parseLong(submitter)).isEmpty()) {
        budget.cancel();
      }
      Uninterruptibles.sleepUninterruptibly(POLL);
    }
    stop(driver);
  }

  private static void stop(Process driver) {
    try {
      driver.getOutputStream().close();
    } catch (IOException e) {
      driver.toHandle().destroy();
    }
    // Through the handle, so that the output stays open for what is still to be read.
    driver
        .onExit()
        .orTimeout(Protocol.STOP_SECONDS + 2, TimeUnit.SECONDS)
        .exceptionallyCompose(
            late -> {
              driver.toHandle().destroyForcibly();
              return driver.onExit();
            })
        .join();
  }

  /** The driver deletes its log if it ends in order, so this is about a JVM that did not start. */
  private String startError() throws IOException {
    if (!Files.exists(log)) {
      return "";
    }
    try (Stream<String> lines = Files.lines(log, ISO_8859_1)) {
      return lines
          .filter(line -> line.matches("(Invalid|Error|Exception in) .*"))
          .findFirst()
          .map(line -> ": " + line)
          .orElse("");
    }
  }
}
