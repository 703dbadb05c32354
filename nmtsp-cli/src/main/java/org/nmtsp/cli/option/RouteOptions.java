package org.nmtsp.cli.option;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Route;
import org.nmtsp.cli.json.Json;
import picocli.CommandLine.Option;

/** The flags that make a {@link Route}. */
public final class RouteOptions {
  @Option(
      names = "--start",
      paramLabel = "PLACE",
      order = 40,
      description = "The place that comes first, by name or by number from 1.")
  private @Nullable String start;

  @Option(
      names = "--end",
      paramLabel = "PLACE",
      order = 41,
      description = "The place that comes last; this makes an open path.")
  private @Nullable String end;

  @Option(
      names = "--open",
      order = 42,
      description = "An open path, with no way back to the start.")
  private boolean open;

  /** The route of the flags, or the given one if there are none. */
  public Route route(Instance instance, Route absent) {
    if (start == null && end == null && !open) {
      return absent;
    }
    Route route = open ? Route.PATH : Route.TOUR;
    route = start == null ? route : route.from(place(instance, "--start", start));
    route = end == null ? route : route.to(place(instance, "--end", end));
    if (open && !route.open()) {
      throw new InputException("--open needs an --end other than the --start");
    }
    return route;
  }

  /** A label wins over a number, and its exact spelling over another letter case. */
  private static int place(Instance instance, String flag, String name) {
    int n = instance.graph().size();
    String wanted = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    for (Predicate<String> same :
        List.<Predicate<String>>of(wanted::equals, wanted::equalsIgnoreCase)) {
      int[] matches =
          IntStream.range(0, n)
              .filter(v -> same.test(Normalizer.normalize(instance.label(v), Normalizer.Form.NFC)))
              .toArray();
      if (matches.length > 1) {
        throw new InputException(
            flag
                + " '"
                + name
                + "' could be any of the places "
                + Json.vertices(matches)
                + "; give its number");
      }
      if (matches.length == 1) {
        return matches[0];
      }
    }
    Integer number = Ints.tryParse(wanted);
    if (number == null || number < 1 || number > n) {
      throw new InputException(
          flag
              + " '"
              + name
              + "' is no place; give a number from 1 to "
              + n
              + (instance.labels().isEmpty()
                  ? ""
                  : ", or a name such as "
                      + String.join(", ", Iterables.limit(instance.labels(), 5))));
    }
    return number - 1;
  }
}
