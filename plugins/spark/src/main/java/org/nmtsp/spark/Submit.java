package org.nmtsp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/**
 * The main class for spark-submit. Its arguments are an {@code nmtsp ablate} command, which it runs
 * with this plugin, and with the Spark and the properties that spark-submit chose.
 */
public final class Submit {
  private Submit() {}

  /** Exits with the command's code. */
  public static void main(String[] args) throws InterruptedException {
    if (!List.of(args).contains("ablate") || args[0].equals("ablate")) {
      System.err.println(
          "nmtsp: usage: spark-submit [OPTIONS] nmtsp-spark.jar PATH/TO/nmtsp ablate SPEC --out"
              + " DIR");
      System.exit(2);
    }
    try {
      System.exit(run(List.of(args)));
    } catch (IOException e) {
      System.err.println("nmtsp: " + e.getMessage());
      System.exit(2);
    }
  }

  private static int run(List<String> given) throws IOException, InterruptedException {
    Properties properties = new Properties();
    System.getProperties().stringPropertyNames().stream()
        .filter(key -> key.startsWith("spark."))
        .forEach(key -> properties.setProperty(key, System.getProperty(key)));
    // A file that only its owner reads, since properties may hold secrets.
    Path conf = Files.createTempFile("nmtsp-spark", ".properties");
    conf.toFile().deleteOnExit();
    try (Writer out = Files.newBufferedWriter(conf, UTF_8)) {
      properties.store(out, null);
    }
    List<String> command = new ArrayList<>(given);
    command.addAll(
        List.of(
            "--plugin=" + Protocol.pluginJar(),
            "--executor=spark",
            "--option=spark.conf=" + conf,
            "--option=spark.class-path=" + System.getProperty("java.class.path")));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put(Protocol.SUBMITTER, String.valueOf(ProcessHandle.current().pid()));
    Process nmtsp = builder.start();
    // nmtsp takes the signal as it takes Ctrl-C, and writes its report first.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  nmtsp.destroy();
                  nmtsp.onExit().join();
                }));
    return nmtsp.waitFor();
  }
}
