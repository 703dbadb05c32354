package org.nmtsp.algorithms.metric.external;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;

/**
 * A program and its arguments, with placeholders such as <code>{problem}</code>. No shell reads
 * them.
 */
record CommandTemplate(ImmutableList<String> words) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");

  /** Reads a JSON array of strings, or else words between spaces. */
  static CommandTemplate parse(String text) {
    String command = text.strip();
    List<String> words =
        command.startsWith("[")
            ? jsonArray(command)
            : Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(command);
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new InputException(
          ExternalOracle.NAME
              + " has no command; give one, such as --option 'external.command=LKH {parameters}'");
    }
    return new CommandTemplate(
        words.stream().map(CommandTemplate::anchored).collect(toImmutableList()));
  }

  private static List<String> jsonArray(String text) {
    String fault =
        ExternalOracle.NAME + " has a command that starts with [ but is no JSON array of strings";
    try {
      List<String> words =
          Arrays.asList(
              new ObjectMapper()
                  .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                  .readValue(text, String[].class));
      if (words.contains(null)) {
        throw new InputException(fault);
      }
      return words;
    } catch (JsonProcessingException e) {
      throw new InputException(fault, e);
    }
  }

  /** The solver runs in a folder of its own, where the user's relative paths would mean nothing. */
  private static String anchored(String word) {
    File file = new File(word);
    return CharMatcher.anyOf("./" + File.separator).matchesAnyOf(word) && file.isFile()
        ? file.getAbsolutePath()
        : word;
  }

  String program() {
    return words.get(0);
  }

  boolean uses(String placeholder) {
    return words.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  /**
   * The words with these placeholders filled in. Other text in braces stays, as a script may need
   * it.
   */
  List<String> fill(Map<String, String> values) {
    return words.stream()
        .map(
            word ->
                PLACEHOLDER
                    .matcher(word)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                values.getOrDefault(found.group(1), found.group()))))
        .toList();
  }
}
