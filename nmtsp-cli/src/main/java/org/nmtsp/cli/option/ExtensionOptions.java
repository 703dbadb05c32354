package org.nmtsp.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Settings;
import picocli.CommandLine.Option;

/** The values of the options that extensions declare. */
public final class ExtensionOptions {
  @Option(
      names = "--option",
      paramLabel = "ID.KEY=VALUE",
      order = FlagGroups.PLUGINS,
      description =
          "Set an option of an algorithm or oracle; 'nmtsp plugins' lists them. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  public Settings addTo(Settings settings) {
    Settings result = settings;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new InputException("--option takes ID.KEY=VALUE, not '" + assignment + "'");
      }
      result = result.withOption(assignment.substring(0, equals), assignment.substring(equals + 1));
    }
    return result;
  }
}
