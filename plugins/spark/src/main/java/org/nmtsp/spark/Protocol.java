package org.nmtsp.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files and lines that nmtsp's side and Spark's side agree on. It needs only the JDK. */
final class Protocol {
  /** In the driver's folder: Spark's properties. */
  static final String PROPERTIES = "spark.properties";

  /**
   * In the driver's folder: a line for each trial, with its key, its file in the bundle and its
   * job.
   */
  static final String TRIALS = "trials.tsv";

  /** In the driver's folder: the archive that each of Spark's executors unpacks. */
  static final String BUNDLE = "nmtsp-bundle.zip";

  /** In the bundle: nmtsp's class path. */
  static final String LIB = "lib";

  /** In the bundle: the jar of this plugin. */
  static final String POOL = "pool.jar";

  /** In the bundle: a directory for each plugin path. */
  static final String PLUGINS = "plugins";

  /** The driver prints this before a key, a tab and an answer. */
  static final String ANSWER = "nmtsp-answer ";

  /** Ends the line of an answer. */
  static final String END = "\tend";

  static final String NOTE = "nmtsp-note ";
  static final String ERROR = "nmtsp-error ";

  /** How long the driver may take to stop once its input has ended. */
  static final int STOP_SECONDS = 8;

  /** The environment variable with the process id of spark-submit, whose end ends the run. */
  static final String SUBMITTER = "NMTSP_SPARK_SUBMITTER";

  private Protocol() {}

  static Path pluginJar() {
    return Path.of(
        URI.create(Protocol.class.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** What a folder of the bundle holds, in the order in which it was packed. */
  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** Deletes what it can. Both sides do so, since either may be killed. */
  static void delete(Path folder) {
    File[] children = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child.toPath());
      }
    }
    folder.toFile().delete();
  }
}
