package org.nmtsp.core.network;

import com.google.common.base.Suppliers;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Network;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WorkingGraph;

/** The way along a network's edges that an order of its stops stands for. */
public final class Walks {
  private Walks() {}

  /** The vertices of the map in the order in which they are passed, without the return. */
  public static ImmutableIntArray of(Instance instance, Tour tour, Route route) {
    Network network = instance.network().orElseThrow();
    Graph roads = network.map().graph();
    // Points, which may be too many for a list of all arcs, never need a search.
    Supplier<Dijkstra> search =
        Suppliers.memoize(() -> new Dijkstra(Roads.of(instance.name(), roads)));
    ImmutableIntArray.Builder walk = ImmutableIntArray.builder();
    for (int i = 0; i < tour.size(); i++) {
      int from = network.stops().get(tour.vertex(i));
      int to = network.stops().get(tour.vertex(i + 1));
      if (i == route.legs(tour.size()) || isDirect(instance, tour.vertex(i), tour.vertex(i + 1))) {
        walk.add(from);
      } else if (instance.graph().isMissing(tour.vertex(i), tour.vertex(i + 1))) {
        throw new InputException(
            "no way leads from %s to %s"
                .formatted(network.map().label(from), network.map().label(to)));
      } else {
        walk.addAll(search.get().path(from, to));
      }
    }
    return walk.build();
  }

  /** Whether one edge is a shortest path between two stops. */
  private static boolean isDirect(Instance instance, int u, int v) {
    Network network = instance.network().orElseThrow();
    Graph roads = network.map().graph();
    int from = network.stops().get(u);
    int to = network.stops().get(v);
    return !roads.isMissing(from, to)
        && Graphs.givenWeight(roads, from, to).compareTo(Graphs.givenWeight(instance.graph(), u, v))
            == 0;
  }

  /** Refuses a route that no walk through the stops can follow. */
  public static void requirePossible(Instance instance, Route route) {
    if (route.maximize() || !route.requiring(instance.required()).required().isEmpty()) {
      throw refusal();
    }
    Graph table = instance.graph();
    if (!WorkingGraph.checked(table).hasMissingPairs()) {
      return;
    }
    // Reaching is transitive, so there is a walk unless some pair rules it out.
    int[] cutOff = new int[table.size()];
    Graphs.forEachPair(
        table.size(),
        (u, v) -> {
          if (rulesOut(table, route, u, v) || rulesOut(table, route, v, u)) {
            cutOff[u]++;
            cutOff[v]++;
          }
        });
    int worst =
        IntStream.range(0, cutOff.length)
            .boxed()
            .max(Comparator.comparingInt(v -> cutOff[v]))
            .orElseThrow();
    for (int v = 0; v < cutOff.length; v++) {
      boolean unreached = rulesOut(table, route, v, worst);
      if (unreached || rulesOut(table, route, worst, v)) {
        throw new NoTourException(
            "there is no %s, because the stop %s cannot %s the stop %s"
                .formatted(
                    route.open() ? "path" : "tour",
                    instance.label(worst),
                    unreached ? "be reached from" : "reach",
                    instance.label(v)));
      }
    }
  }

  /** Whether the route needs a way from u to v, and there is none. */
  private static boolean rulesOut(Graph table, Route route, int u, int v) {
    return table.isMissing(u, v)
        && (!route.open()
            || table.isMissing(v, u)
            || route.start().orElse(-1) == u
            || route.end().orElse(-1) == v);
  }

  static InputException refusal() {
    return new InputException(
        "--stops and --revisit go with neither --maximize nor required edges, as shortest paths"
            + " replace the edges");
  }
}
