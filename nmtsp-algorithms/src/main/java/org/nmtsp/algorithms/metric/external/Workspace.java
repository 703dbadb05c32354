package org.nmtsp.algorithms.metric.external;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.nmtsp.api.Monitor;

/**
 * The temporary folder of one call. If the JVM starts to exit, it asks the call to stop and holds
 * the exit until it is closed, so that neither files nor processes stay behind.
 */
final class Workspace implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdExit, "nmtsp-external-exit");
  private final Path folder;
  private final Monitor monitor;
  private volatile boolean exiting;

  Workspace(Monitor monitor) throws IOException {
    this.monitor = monitor;
    folder = Files.createTempDirectory("nmtsp-external").toAbsolutePath();
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      exiting = true;
    }
  }

  private void holdExit() {
    exiting = true;
    if (!Uninterruptibles.awaitUninterruptibly(closed, PATIENCE)) {
      monitor.note(ExternalOracle.NAME + " may leave " + folder + " behind");
    }
  }

  boolean isExiting() {
    return exiting;
  }

  Path folder() {
    return folder;
  }

  Path problem() {
    return folder.resolve("problem.tsp");
  }

  Path npy() {
    return folder.resolve("problem.npy");
  }

  Path parameters() {
    return folder.resolve("problem.par");
  }

  Path tour() {
    return folder.resolve("problem.tour");
  }

  /**
   * The tour file if the solver wrote it, or else the one that Concorde names after the problem.
   */
  Optional<Path> answer() {
    return Stream.of(tour(), folder.resolve("problem.sol"))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  @Override
  public void close() {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      monitor.note(ExternalOracle.NAME + " could not remove " + folder);
    } finally {
      closed.countDown();
    }
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      exiting = true;
    }
  }
}
