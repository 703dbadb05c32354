package org.nmtsp.core.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSortedMap;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;

/** The files that a configuration's options name, such as an external solver and its script. */
public final class NamedFiles {
  /** The option that holds an external solver's command. */
  public static final String COMMAND = "external.command";

  private static final ObjectMapper JSON = new ObjectMapper();

  /** What a shell's command writes to is no input of it. */
  private static final Pattern REDIRECTION =
      Pattern.compile(">+\\s*(\"[^\"]*\"|'[^']*'|[^\\s;&|]+)");

  private static final Pattern PART =
      Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s\"'=;,&|<>()]+)");

  private final Map<String, String> values;
  private final List<Path> folders;

  /** A relative path counts from the first of the folders that has it. */
  public NamedFiles(Map<String, String> values, List<Path> folders) {
    this.values = values;
    this.folders = folders;
  }

  public static String asCommand(List<String> words) {
    return JSON.valueToTree(words).toString();
  }

  /** The files that an option names, in their order there. */
  public List<Path> of(String option) {
    String value = values.getOrDefault(option, "");
    if (!option.equals(COMMAND)) {
      return parts(value).flatMap(part -> locate(part).stream()).distinct().toList();
    }
    return words(value).stream()
        .flatMap(NamedFiles::parts)
        .flatMap(part -> locate(part).or(() -> onPath(part)).stream())
        .distinct()
        .toList();
  }

  /** The files that any option names. */
  public List<Path> all() {
    return values.keySet().stream().flatMap(option -> of(option).stream()).toList();
  }

  /** The values with a command whose paths hold in any folder. */
  public ImmutableSortedMap<String, String> anchored() {
    Map<String, String> anchored = new HashMap<>(values);
    List<String> words = words(values.getOrDefault(COMMAND, ""));
    List<String> absolute =
        words.stream().map(word -> locate(word).map(Path::toString).orElse(word)).toList();
    if (!absolute.equals(words)) {
      anchored.put(COMMAND, asCommand(absolute));
    }
    return ImmutableSortedMap.copyOf(anchored);
  }

  /** As the oracle reads a command, which it has checked by now. */
  private static List<String> words(String command) {
    if (!command.strip().startsWith("[")) {
      return Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(command);
    }
    try {
      return List.of(JSON.readValue(command, String[].class));
    } catch (JsonProcessingException e) {
      throw new InputException("the command is no JSON array of strings: " + command, e);
    }
  }

  /** A word, and what may be a path within it, as in --config=FILE or the script of sh -c. */
  private static Stream<String> parts(String word) {
    return Stream.concat(
        Stream.of(word),
        PART.matcher(REDIRECTION.matcher(word).replaceAll(" "))
            .results()
            .map(part -> CharMatcher.anyOf("\"'").trimFrom(part.group())));
  }

  private Optional<Path> locate(String word) {
    if (CharMatcher.anyOf("./" + File.separator).matchesNoneOf(word)) {
      return Optional.empty();
    }
    return folders.stream()
        .map(
            folder ->
                new File(word).isAbsolute() ? new File(word) : new File(folder.toFile(), word))
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }

  private static Optional<Path> onPath(String program) {
    return Splitter.on(File.pathSeparatorChar)
        .omitEmptyStrings()
        .splitToStream(Strings.nullToEmpty(System.getenv("PATH")))
        .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::toPath)
        .findFirst();
  }
}
