package org.nmtsp.cli.option;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Edge;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.core.io.Json;
import picocli.CommandLine.Option;

/** The flags that make a {@link Route}. */
public final class RouteOptions {
  @Option(
      names = "--start",
      paramLabel = "PLACE",
      order = FlagGroups.ROUTE,
      description = "The place that comes first, by name or by number from 1.")
  private @Nullable String start;

  @Option(
      names = "--end",
      paramLabel = "PLACE",
      order = FlagGroups.ROUTE,
      description = "The place that comes last. This implies --open.")
  private @Nullable String end;

  @Option(
      names = "--open",
      order = FlagGroups.ROUTE,
      description = "Find a path, which does not return to its start.")
  private boolean open;

  @Option(
      names = "--require",
      paramLabel = "A,B",
      order = FlagGroups.ROUTE,
      description =
          "Use the edge between these places, from A to B if the table is directed. May be"
              + " repeated.")
  private List<String> required = new ArrayList<>();

  @Option(
      names = "--maximize",
      order = FlagGroups.ROUTE,
      description = "Find the heaviest tour or path. The bound is then an upper one.")
  private boolean maximize;

  /** The route of the flags. Where they are silent, it is as the given one. */
  public Route route(Instance instance, Route absent) {
    Route shape = start == null && end == null && !open ? absent : shape(instance);
    return new Route(
        shape.open(),
        shape.start(),
        shape.end(),
        required.isEmpty()
            ? absent.required()
            : required.stream().map(pair -> edge(instance, pair)).collect(toImmutableList()),
        maximize || absent.maximize());
  }

  /**
   * The route of the flags, which starts at the instance's depot unless they put that elsewhere.
   */
  public Route route(Instance instance, Monitor monitor) {
    Route asked = route(instance, Route.TOUR);
    if (instance.depot().isEmpty()
        || asked.start().isPresent()
        || asked.end().equals(instance.depot())) {
      return asked;
    }
    monitor.note(
        "starting at the depot "
            + instance.label(instance.depot().getAsInt())
            + "; --start names another place");
    return asked.from(instance.depot().getAsInt());
  }

  /** A label may hold commas, so each comma is tried as the one between the places. */
  private static Edge edge(Instance instance, String pair) {
    List<Edge> readings = new ArrayList<>();
    InputException failure =
        new InputException("--require takes two places, as in A,B, not '" + pair + "'");
    for (int at = pair.indexOf(','); at >= 0; at = pair.indexOf(',', at + 1)) {
      try {
        readings.add(
            new Edge(
                place(instance, "--require", pair.substring(0, at)),
                place(instance, "--require", pair.substring(at + 1))));
      } catch (InputException e) {
        failure = pair.indexOf(',') == pair.lastIndexOf(',') ? e : failure;
      }
    }
    if (readings.isEmpty()) {
      throw failure;
    }
    if (readings.size() > 1) {
      throw new InputException(
          "--require '" + pair + "' could be several pairs of places; give their numbers");
    }
    return readings.get(0);
  }

  private Route shape(Instance instance) {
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
    // Without a # before it, a stop's number could be taken for that of a place on the map.
    boolean marked = wanted.startsWith("#");
    if (!marked && instance.network().filter(network -> !network.isEveryPlace()).isPresent()) {
      throw new InputException(
          flag + " '" + name + "' is no stop; name a place that --stops lists");
    }
    Integer number = Ints.tryParse(wanted.substring(marked ? 1 : 0));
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
