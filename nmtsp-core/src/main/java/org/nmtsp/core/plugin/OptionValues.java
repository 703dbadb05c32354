package org.nmtsp.core.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nmtsp.api.InputException;

/** The {@code key=value} options of a run, each matched to the one extension that declares it. */
final class OptionValues {
  private final Map<String, String> values = new HashMap<>();

  OptionValues(Catalog catalog, Map<String, String> given) {
    if (given.isEmpty()) {
      return;
    }
    List<String> declared =
        catalog.all().stream()
            .flatMap(
                entry -> entry.settings().stream().map(option -> entry.id() + "." + option.key()))
            .toList();
    given.forEach(
        (key, value) -> {
          List<String> matches =
              declared.stream()
                  .filter(name -> name.equals(key) || name.endsWith("." + key))
                  .distinct()
                  .toList();
          // A short key that meant another's option before ours existed still does.
          if (matches.size() > 1) {
            List<String> older =
                matches.stream()
                    .filter(
                        name ->
                            catalog.all().stream()
                                .noneMatch(
                                    entry -> entry.yields() && name.startsWith(entry.id() + ".")))
                    .toList();
            matches = older.isEmpty() ? matches : older;
          }
          if (matches.isEmpty()) {
            throw new InputException(
                "unknown option '" + key + "'; the valid ones are: " + String.join(", ", declared));
          }
          if (matches.size() > 1) {
            throw new InputException(
                "option '" + key + "' could be " + String.join(" or ", matches));
          }
          values.put(matches.get(0), value);
        });
    OptionTypes.check(catalog, values);
  }

  String value(String name, String byDefault) {
    return values.getOrDefault(name, byDefault);
  }
}
