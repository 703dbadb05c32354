package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** No command, flag, id or option of release 0.1.0 is gone. */
class ReleasedCommandsTest {
  private static final Path RELEASE =
      Cli.ROOT.resolve("nmtsp-cli/src/test/resources/release-0.1.0");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z][a-z-]*) {2}");
  private static final Pattern FLAG =
      Pattern.compile("(?m)^ {2}(?:(?<letter>-\\w), | {4})(?<word>--[\\w-]+)(?<value>=\\S+)?");

  @Test
  void everyCommandKeepsItsFlagsAndTheirArity() throws IOException {
    String help = Cli.run("--help").out();
    List<String> flags = flags("nmtsp", help);
    for (MatchResult command : COMMAND.matcher(help).results().toList()) {
      String name = command.group(1);
      flags.addAll(flags("nmtsp " + name, Cli.run(name, "--help").out()));
    }
    assertThat(Files.readAllLines(RELEASE.resolve("flags.txt"))).isNotEmpty().isSubsetOf(flags);
  }

  @Test
  void everyIdKeepsItsKindAndOptions() throws IOException {
    JsonNode released = new ObjectMapper().readTree(RELEASE.resolve("plugins.json").toFile());
    assertThat(ids(released)).isNotEmpty().isSubsetOf(ids(Cli.run("plugins", "--json").json()));
  }

  /** Lines such as {@code nmtsp solve --seed 1}, which end in the number of values. */
  private static List<String> flags(String command, String help) {
    List<String> flags = new ArrayList<>();
    for (var flag = FLAG.matcher(help); flag.find(); ) {
      String value = flag.group("value");
      String arity = value == null ? "0" : value.endsWith("...") ? "1..*" : "1";
      flags.add(String.join(" ", command, flag.group("word"), arity));
      if (flag.group("letter") != null) {
        flags.add(String.join(" ", command, flag.group("letter"), arity));
      }
    }
    return flags;
  }

  private static List<String> ids(JsonNode plugins) {
    List<String> ids = new ArrayList<>();
    for (JsonNode plugin : plugins) {
      String id = plugin.required("kind").asText() + " " + plugin.required("id").asText();
      ids.add(id);
      for (JsonNode option : plugin.required("options")) {
        ids.add(id + "." + option.required("key").asText());
      }
    }
    return ids;
  }
}
