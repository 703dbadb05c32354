package org.nmtsp.cli.option;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** The instance file of a command, and a flag for each {@link Hint}. */
public final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "TSPLIB, a matrix, an edge list or coordinates, as text, xlsx or JSON, plain or gzipped;"
              + " - is standard input.")
  private Path file = Path.of("");

  private final Map<String, String> hints = new LinkedHashMap<>();

  /** Called by picocli. */
  @CommandLine.Spec
  void addFlags(CommandLine.Model.CommandSpec spec) {
    for (Hint hint : Hint.values()) {
      spec.addOption(
          CommandLine.Model.OptionSpec.builder("--" + hint)
              .paramLabel(hint.label())
              .description(hint.description())
              .order(group(hint))
              .type(hint.isSwitch() ? Boolean.class : String.class)
              .build());
    }
    flags = spec;
  }

  private static int group(Hint hint) {
    return switch (hint) {
      case STOPS, REVISIT -> FlagGroups.ROUTE;
      case WEIGHT, DIRECTED, REPEATS, NO_LINK, NEGATIVE, SYMMETRIZE, MISSING, EXCEPTIONS ->
          FlagGroups.WEIGHTS;
      default -> FlagGroups.READING;
    };
  }

  private CommandLine.Model.@Nullable CommandSpec flags;

  /** The hints of the last {@link #read}. */
  public Map<String, String> hints() {
    return hints;
  }

  /** A file without reading flags. */
  public static InputOptions of(Path file) {
    InputOptions options = new InputOptions();
    options.file = file;
    return options;
  }

  public Path file() {
    return file;
  }

  /** Goes on to another file, under the same flags. */
  public void turnTo(Path next) {
    file = next;
  }

  public Instance read(Nmtsp nmtsp, Settings settings, Context context, Terminal terminal) {
    return read(nmtsp, settings, context, terminal, Optional.empty());
  }

  /** Reads with the hints of a result, if there is one, which the flags override. */
  public Instance read(
      Nmtsp nmtsp,
      Settings settings,
      Context context,
      Terminal terminal,
      Optional<Map<String, String>> defaults) {
    defaults.ifPresent(hints::putAll);
    for (Hint hint : Hint.values()) {
      given(hint).ifPresent(value -> hints.put(hint.toString(), value));
    }
    Map<String, String> all = new HashMap<>(hints);
    // A result is about the distances, also one from a release that did not ask about the rest.
    defaults.ifPresent(any -> all.putIfAbsent(Hint.DISTANCES_ONLY.toString(), "true"));
    return terminal.adopt(
        nmtsp.read(
            Sources.withHints(
                file.toString().equals("-") ? terminal.input() : Sources.of(file), all),
            settings,
            context));
  }

  private Optional<String> given(Hint hint) {
    Object value = flags == null ? null : flags.findOption("--" + hint).getValue();
    return Optional.ofNullable(value).map(Object::toString);
  }

  /** The file, or whichever the shell has made standard input. */
  public List<Path> files() {
    return Stream.concat(
            Stream.of(file.toString().equals("-") ? Path.of("/dev/stdin") : file),
            Stream.of(Hint.values())
                .filter(Hint::isFile)
                .flatMap(hint -> given(hint).stream())
                .map(Path::of))
        .toList();
  }
}
