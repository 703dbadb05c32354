package org.nmtsp.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A whole process, from start to exit: its wall time and standard output. */
record Timed(double seconds, int code, String out) {
  static final Path ROOT = Path.of(System.getProperty("nmtsp.root", "."));

  /** Runs a command, and kills it after the patience given. */
  @CanIgnoreReturnValue
  static Timed run(List<String> command, double patience) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command), patience);
  }

  static Timed run(ProcessBuilder command, double patience)
      throws IOException, InterruptedException {
    Path output = Files.createTempFile("nmtsp-benchmark", ".out");
    try {
      long start = System.nanoTime();
      Process process =
          command
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      process.getOutputStream().close();
      if (!process.waitFor((long) (1000 * patience), TimeUnit.MILLISECONDS)) {
        process.destroyForcibly();
      }
      int code = process.waitFor();
      return new Timed((System.nanoTime() - start) / 1e9, code, Files.readString(output));
    } finally {
      Files.delete(output);
    }
  }

  /** Runs the launcher with {@code --json}. */
  static Timed nmtsp(String command, Path file, String flags, double patience)
      throws IOException, InterruptedException {
    return run(nmtspLine(command, file, flags), patience);
  }

  static List<String> nmtspLine(String command, Path file, String flags) {
    List<String> line =
        new ArrayList<>(
            List.of(ROOT.resolve("nmtsp").toString(), command, file.toString(), "--json"));
    line.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(flags));
    return line;
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(code == 0 ? out : "{}");
  }
}
