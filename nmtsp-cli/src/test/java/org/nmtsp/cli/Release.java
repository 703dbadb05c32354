package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder of what one release wrote, whose {@code commands.txt} says how it did so. */
record Release(Path folder) {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  /** A line of {@code commands.txt}, with the file that took its standard output. */
  record Call(Release release, List<String> words, Optional<String> printed) {
    static Call parse(Release release, String line) {
      String[] sides = line.split(" > ");
      return new Call(release, List.of(sides[0].split(" ")), Stream.of(sides).skip(1).findFirst());
    }

    boolean is(String command) {
      return words.get(0).equals(command);
    }

    Path input() {
      return release.file(words.get(1));
    }

    Optional<String> valueOf(String flag) {
      return words.stream().dropWhile(word -> !word.equals(flag)).skip(1).findFirst();
    }

    /** Runs today's code in a copy of the release's folder, whose files it may overwrite. */
    Cli repeatIn(Path copy) throws IOException {
      try (Stream<Path> files = Files.walk(release.folder()).skip(1)) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(release.folder().relativize(file)));
        }
      }
      // What the call wrote must come from this run, or the release would be compared with itself.
      if (valueOf("--output").isPresent()) {
        Files.delete(copy.resolve(valueOf("--output").get()));
      }
      Cli run =
          Cli.run(
              words.stream()
                  .map(word -> Files.exists(release.file(word)) ? copy.resolve(word) : word)
                  .toArray());
      assertThat(run.code()).as(run.err()).isZero();
      return run;
    }

    @Override
    public String toString() {
      return release + ": " + String.join(" ", words);
    }
  }

  static List<Release> all() throws IOException {
    try (Stream<Path> files = Files.list(Cli.ROOT.resolve("nmtsp-cli/src/test/resources"))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("release-"))
          .sorted()
          .map(Release::new)
          .toList();
    }
  }

  List<Call> calls() {
    return lines("commands.txt").stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> Call.parse(this, line))
        .toList();
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  List<String> lines(String name) {
    try {
      return Files.readAllLines(file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode json(String name) throws IOException {
    return JSON.readTree(file(name).toFile());
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
