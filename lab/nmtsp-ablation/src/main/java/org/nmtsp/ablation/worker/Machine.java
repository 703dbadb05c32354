package org.nmtsp.ablation.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.ablation.store.Answers;

/** The JVM and the processor on which this process runs its workers. */
final class Machine {
  private static final String JVM = System.getProperty("java.vm.name") + " " + Runtime.version();
  private static final String CPU =
      model().map(name -> name + ", ").orElse("")
          + System.getProperty("os.arch")
          + ", "
          + Runtime.getRuntime().availableProcessors()
          + " threads";

  private Machine() {}

  /**
   * Adds where and when an answer was given. One that is no JSON is left for the caller to refuse.
   */
  static String sign(String answer) {
    return Answers.parse(answer)
        .map(
            json -> {
              json.putObject("provenance")
                  .put("jvm", JVM)
                  .put("cpu", CPU)
                  .put("date", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
              return Answers.text(json);
            })
        .orElse(answer);
  }

  private static Optional<String> model() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"), ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"));
    }
  }
}
