package org.nmtsp.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master on loopback, and every other process that a test starts around it. */
final class Cluster implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("nmtsp.root"));

  /** It holds the plugin, and serves as SPARK_HOME. */
  static final Path BUILD =
      ROOT.resolve("plugins/spark").resolve(System.getProperty("build.folder"));

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final int PATIENCE_SECONDS = 240;
  private final List<Process> started = new ArrayList<>();
  private final Path dir;

  /** A process, and the file with all that it printed. */
  record Run(Process process, Path log) {
    String output() throws IOException {
      return Files.readString(log);
    }

    String endsWith(int code) throws Exception {
      await("the end of " + log, () -> !process.isAlive());
      assertThat(process.exitValue()).as(output()).isEqualTo(code);
      return output();
    }
  }

  Cluster(Path dir) {
    this.dir = dir;
  }

  /** Returns the master's URL. */
  String startMaster() throws Exception {
    Run master =
        start(
            spark(
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                "0",
                "--webui-port",
                "0"),
            Map.of());
    await("the master", () -> master.output().contains("ALIVE") || !master.process().isAlive());
    Matcher url = Pattern.compile("spark://127.0.0.1:\\d+").matcher(master.output());
    assertThat(url.find()).as(master.output()).isTrue();
    return url.group();
  }

  Run startWorker(String master, Map<String, String> environment) throws IOException {
    return start(
        spark(
            "org.apache.spark.deploy.worker.Worker",
            "--host",
            "127.0.0.1",
            "--webui-port",
            "0",
            "--cores",
            "1",
            "--memory",
            "1g",
            "--work-dir",
            Files.createTempDirectory(dir, "worker").toString(),
            master),
        environment);
  }

  /** The command for one of Spark's main classes. */
  List<String> spark(String... mainAndArguments) {
    return Stream.of(
            List.of(
                JAVA,
                "-Xmx512m",
                QUICK_START,
                "-XX:+UseSerialGC",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                BUILD.resolve("jars") + "/*"),
            List.of(JavaModuleOptions.defaultModuleOptions().split(" ")),
            List.of(mainAndArguments))
        .flatMap(List::stream)
        .toList();
  }

  Run start(List<String> command, Map<String, String> environment) throws IOException {
    Path log = Files.createTempFile(dir, "process", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SPARK|NMTSP)_.*|.*JAVA.*_OPTIONS"));
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_HOME",
                BUILD.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_DIRS",
                dir.toString()));
    builder.environment().putAll(environment);
    Process process = builder.start();
    started.add(process);
    return new Run(process, log);
  }

  /** A port that was free a moment ago. */
  static int closedPort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
      Thread.sleep(50);
    }
  }

  /** An orphan that has ended still counts as alive until someone reaps it, but has no command. */
  static boolean isGone(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  @Override
  public void close() {
    for (Process process : started) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly().onExit().join();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
