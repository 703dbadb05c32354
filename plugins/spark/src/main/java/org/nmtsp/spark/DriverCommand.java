package org.nmtsp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.InputException;

/**
 * The driver's JVM as spark-submit would start it. Spark's own launcher works out its heap,
 * options, class path and library path from the properties and the environment.
 */
final class DriverCommand {
  private static final String LAUNCHER = "org.apache.spark.launcher.Main";
  private static final String SUBMIT = "org.apache.spark.deploy.SparkSubmit";
  private static final String CONF_DIR = "SPARK_CONF_DIR";

  private DriverCommand() {}

  /** The directory of spark-defaults.conf. */
  static Optional<Path> confDir(Map<String, String> environment) {
    return path(environment, CONF_DIR).or(() -> home(environment).map(dir -> dir.resolve("conf")));
  }

  static Optional<Path> home(Map<String, String> environment) {
    return path(environment, "SPARK_HOME");
  }

  private static Optional<Path> path(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name)).filter(path -> !path.isEmpty()).map(Path::of);
  }

  /** The command up to its main class. The driver's folder must hold the properties. */
  static List<String> of(String sparkClassPath, Path folder, Map<String, String> environment)
      throws IOException {
    Path errors = folder.resolve("launcher.log");
    Process launcher =
        launcher(sparkClassPath, folder, environment).redirectError(errors.toFile()).start();
    String output = new String(launcher.getInputStream().readAllBytes(), UTF_8);
    // A line with only a NUL sets the command apart from whatever the JVM printed before it.
    List<String> words =
        Splitter.on('\0').splitToList(output.substring(output.indexOf('\0') + 1).stripLeading());
    // For options that it refuses, it succeeds with a command that lacks them all and prints help.
    boolean usable = words.contains(SUBMIT) && !words.contains("--usage-error");
    if (launcher.onExit().join().exitValue() != 0 || !usable) {
      throw failure(sparkClassPath, new String(Files.readAllBytes(errors), UTF_8) + output);
    }
    List<String> command = new ArrayList<>(words.subList(0, words.indexOf(SUBMIT)));
    // Spark's properties allow a size such as 2gb, which a JVM does not.
    command.replaceAll(word -> word.startsWith("-Xmx") ? word.replaceFirst("[bB]$", "") : word);
    return command;
  }

  private static ProcessBuilder launcher(
      String sparkClassPath, Path folder, Map<String, String> environment) throws IOException {
    String javaHome = System.getProperty("java.home");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(javaHome, "bin", "java").toString(),
            "-Dfile.encoding=UTF-8",
            // For Windows it would print one line that only cmd.exe can split.
            "-Dos.name=" + System.getProperty("os.name").replace("Windows", "Other"),
            "-cp",
            sparkClassPath,
            LAUNCHER,
            SUBMIT,
            "--properties-file",
            folder.resolve(Protocol.PROPERTIES).toString(),
            "--deploy-mode",
            "client",
            "--class",
            "unused",
            Protocol.pluginJar().toString());
    Map<String, String> own = builder.environment();
    own.clear();
    own.putAll(environment);
    confDir(environment).ifPresent(dir -> own.put(CONF_DIR, dir.toString()));
    // The launcher insists on an installation. An empty one leaves the choice of jars with us.
    Files.createDirectories(folder.resolve("jars"));
    own.put("SPARK_HOME", folder.toString());
    own.put("JAVA_HOME", javaHome);
    own.putIfAbsent("SPARK_SCALA_VERSION", "2.13");
    own.merge(
        "SPARK_DIST_CLASSPATH",
        Protocol.pluginJar() + File.pathSeparator + sparkClassPath,
        (given, ours) -> ours + File.pathSeparator + given);
    return builder;
  }

  private static InputException failure(String sparkClassPath, String said) {
    if (said.contains("ClassNotFoundException: " + LAUNCHER)) {
      return new InputException(
          "there is no Spark in "
              + sparkClassPath
              + "; set SPARK_HOME to an installation of Spark 4");
    }
    return new InputException(
        "Spark cannot start its driver: "
            + said.lines()
                .filter(line -> !line.isBlank() && !line.contains("Picked up "))
                .findFirst()
                .orElse("its launcher gave no command"));
  }
}
