package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's seeds and its past findings. */
class FuzzCorpusTest {
  private static final Path CORPUS = Cli.ROOT.resolve("nmtsp-cli/src/test/fuzz");

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(CORPUS.resolve(folder))) {
      return files.sorted().toList();
    }
  }

  static List<Path> accepted() throws IOException {
    return files("accepted");
  }

  static List<Path> refused() throws IOException {
    return files("refused");
  }

  @ParameterizedTest
  @MethodSource("accepted")
  void aValidInputIsAccepted(Path file) throws IOException {
    assertThat(FuzzTarget.feed(Files.readAllBytes(file))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("refused")
  void anInvalidInputIsRefusedWithAMessage(Path file) throws IOException {
    assertThat(FuzzTarget.feed(Files.readAllBytes(file)))
        .get()
        .asString()
        .doesNotContain("Exception", "not fuzzed");
  }
}
