package org.nmtsp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import com.google.common.base.Splitter;
import com.google.common.net.HostAndPort;
import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.core.io.Sources;

/** Packs a batch into a folder, and has a Spark driver in a JVM of its own work through it. */
@Id(value = "spark", description = "Worker processes on an Apache Spark cluster")
final class SparkExecutor implements TrialExecutor {
  private static final String MASTER = "spark.master";
  private static final String STANDALONE = "spark://";
  private static final int CONNECT_MILLIS = 10_000;
  private final Properties properties = new Properties();
  private final String classPath;
  private final int wait;

  @Inject
  SparkExecutor(
      @Option(
              key = "master",
              defaultValue = "",
              description = "The master's URL, such as spark://host:7077 or local[4]")
          String master,
      @Option(
              key = "conf",
              defaultValue = "",
              description = "A file of Spark properties, in place of spark-defaults.conf")
          String conf,
      @Option(
              key = "class-path",
              defaultValue = "",
              description = "Spark's class path, in place of SPARK_HOME's or the plugin's own jars")
          String classPath,
      @Option(
              key = "wait",
              defaultValue = "300",
              description = "Seconds without an executor after which the run gives up")
          int wait) {
    if (wait < 1) {
      throw new InputException("spark.wait must be at least 1 second, not " + wait);
    }
    Map<String, String> environment = System.getenv();
    (conf.isEmpty()
            ? DriverCommand.confDir(environment)
                .map(dir -> dir.resolve("spark-defaults.conf"))
                .filter(Files::exists)
            : Optional.of(Path.of(conf)))
        .ifPresent(this::read);
    if (!master.isEmpty()) {
      properties.setProperty(MASTER, master);
    }
    if (!properties.containsKey(MASTER)) {
      throw new InputException(
          "the executor 'spark' needs --master URL, such as spark://host:7077 or local[4]");
    }
    this.classPath =
        classPath.isEmpty()
            ? DriverCommand.home(environment)
                    .map(path -> path.resolve("jars"))
                    .orElse(Protocol.pluginJar().resolveSibling("jars"))
                + File.separator
                + "*"
            : classPath;
    this.wait = wait;
  }

  private void read(Path file) {
    try (Reader in = Files.newBufferedReader(file, UTF_8)) {
      properties.load(in);
      properties.replaceAll((key, value) -> value.toString().strip());
    } catch (IOException e) {
      throw Sources.unreadable(file.toString(), e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": is no properties file: " + e.getMessage(), e);
    }
  }

  @Override
  public void execute(Batch batch, BiConsumer<String, String> finished, Context context) {
    requireReachable(properties.getProperty(MASTER));
    try {
      Path folder = Files.createTempDirectory("nmtsp-spark");
      try {
        pack(batch, folder);
        new DriverProcess(classPath, folder)
            .run(
                List.of(batch.memory(), batch.timeout().toString(), String.valueOf(wait)),
                finished,
                context);
      } finally {
        Protocol.delete(folder);
      }
    } catch (IOException e) {
      throw new InputException("cannot hand the trials to Spark: " + e, e);
    }
  }

  private void pack(Batch batch, Path folder) throws IOException {
    Map<Path, String> shipped = Bundle.write(folder.resolve(Protocol.BUNDLE), batch);
    try (Writer out = Files.newBufferedWriter(folder.resolve(Protocol.TRIALS), UTF_8)) {
      for (Trial trial : batch.trials()) {
        out.write(
            trial.key()
                + '\t'
                + trial.file().map(shipped::get).orElse("")
                + '\t'
                + trial.job()
                + '\n');
      }
    }
    try (Writer out = Files.newBufferedWriter(folder.resolve(Protocol.PROPERTIES), UTF_8)) {
      properties.store(out, null);
    }
  }

  /**
   * Spark itself would try for a minute, and then not say why. Of several masters, one is enough.
   */
  private static void requireReachable(String master) {
    if (!master.startsWith(STANDALONE)) {
      return;
    }
    String reason = "";
    for (String address : Splitter.on(',').split(master.substring(STANDALONE.length()))) {
      try (Socket socket = new Socket()) {
        HostAndPort parts = HostAndPort.fromString(address);
        socket.connect(new InetSocketAddress(parts.getHost(), parts.getPort()), CONNECT_MILLIS);
        return;
      } catch (IllegalArgumentException | IllegalStateException e) {
        throw new InputException("a standalone master is spark://HOST:PORT, not " + master, e);
      } catch (UnknownHostException e) {
        reason = "unknown host";
      } catch (IOException e) {
        reason = String.valueOf(e.getMessage());
      }
    }
    throw new InputException("cannot reach the Spark master at " + master + ": " + reason);
  }

  /** Registers it. */
  @AutoService(Plugin.class)
  public static final class Registration implements Plugin {
    /** Called by the service loader. */
    public Registration() {}

    @Override
    public List<Class<? extends Extension>> extensions() {
      return List.of(SparkExecutor.class);
    }
  }
}
