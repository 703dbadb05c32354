package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.core.plugin.Catalog;

/** No command, flag, id or option of any release is gone. */
class ReleasedCommandsTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}([a-z][a-z-]*) {2}");
  private static final Pattern FLAG =
      Pattern.compile("(?m)^ {2}(?:(?<letter>-\\w), | {4})(?<word>--[\\w-]+)(?<value>=\\S+)?");

  @ParameterizedTest
  @MethodSource("org.nmtsp.cli.Release#all")
  void everyCommandKeepsItsFlagsAndTheirArity(Release release) {
    String help = Cli.run("--help").out();
    List<String> flags = flags("nmtsp", help);
    for (MatchResult command : COMMAND.matcher(help).results().toList()) {
      String name = command.group(1);
      flags.addAll(flags("nmtsp " + name, Cli.run(name, "--help").out()));
    }
    assertNoneGone(release, release.lines("flags.txt"), flags);
  }

  @ParameterizedTest
  @MethodSource("org.nmtsp.cli.Release#all")
  void everyIdKeepsItsKindAndOptions(Release release) throws IOException {
    assertNoneGone(
        release, ids(release.json("plugins.json")), ids(Cli.run("plugins", "--json").json()));
  }

  @Test
  void aNewIdYieldsToAPluginThatHasTakenIt() throws IOException {
    List<String> before = ids(Iterables.getLast(Release.all()).json("plugins.json"));
    assertThat(Catalog.discover(getClass().getClassLoader(), List.of()).all())
        .filteredOn(entry -> entry.isBuiltIn() && !entry.yields())
        .filteredOn(entry -> before.stream().anyMatch(id -> id.startsWith(entry.kind() + " ")))
        .map(entry -> entry.kind() + " " + entry.id())
        .isNotEmpty()
        .filteredOn(id -> !before.contains(id))
        .isEmpty();
  }

  private static void assertNoneGone(Release release, List<String> before, List<String> now) {
    assertThat(before).isNotEmpty();
    assertThat(before)
        .filteredOn(item -> !now.contains(item))
        .as("gone since %s", release)
        .isEmpty();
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
