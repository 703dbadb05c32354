package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.nmtsp.cli.text.Terminal;

/** One run of the command line, in this JVM. */
record Cli(int code, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("nmtsp.root"));
  static final String EXAMPLE = ROOT.resolve("examples/campus-40.tsp").toString();

  static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new Terminal(new PrintWriter(out), new PrintWriter(err), false),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }

  JsonNode json() {
    assertThat(code).as(err).isZero();
    try {
      return new ObjectMapper()
          .enable(com.fasterxml.jackson.databind.DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void assertFails(int expected, String... words) {
    assertThat(code).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    List<String> lines = err.lines().toList();
    // The error is one line, after at most the note on how the instance was read.
    assertThat(lines).hasSizeBetween(1, 2);
    assertThat(lines.subList(0, lines.size() - 1)).allMatch(note -> note.contains(": read "));
    assertThat(lines.get(lines.size() - 1)).contains(words);
  }
}
