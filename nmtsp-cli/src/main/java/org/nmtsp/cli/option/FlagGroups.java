package org.nmtsp.cli.option;

import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The headings of a command's help. A flag names its group as its {@code order}, and stands with
 * the main flags if it has none. Picocli's own groups would also change how flags are parsed.
 */
public final class FlagGroups {
  public static final int MAIN = -1;
  public static final int ROUTE = 1;
  public static final int WEIGHTS = 2;
  public static final int READING = 3;
  public static final int RUN = 4;
  public static final int ORACLES = 5;
  public static final int THEORY = 6;
  public static final int PLUGINS = 7;

  private static final ImmutableSortedMap<Integer, String> HEADINGS =
      ImmutableSortedMap.of(
          MAIN, "Main flags",
          ROUTE, "Which route is wanted",
          WEIGHTS, "Which weights count",
          READING, "How to read the file, if nmtsp asks or guesses wrong",
          RUN, "The run",
          ORACLES, "Parts of the algorithm, by the ids that 'nmtsp plugins' lists",
          THEORY, "Studying the approximation algorithms",
          PLUGINS, "Plugins");

  private FlagGroups() {}

  /** A command's flags under their headings. */
  public static String render(Help help) {
    Map<Integer, List<OptionSpec>> groups =
        help.commandSpec().options().stream()
            .filter(flag -> !flag.hidden())
            .collect(
                Collectors.groupingBy(
                    flag -> Objects.requireNonNull(HEADINGS.floorKey(flag.order())),
                    TreeMap::new,
                    Collectors.toList()));
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (group, flags) ->
            text.append(help.createHeading("%n%s:%n", HEADINGS.get(group)))
                .append(help.optionListExcludingGroups(flags)));
    return text.toString();
  }
}
