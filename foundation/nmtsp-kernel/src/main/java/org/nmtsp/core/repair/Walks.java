package org.nmtsp.core.repair;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;

/** The way along the given weights that an answer on their shortest paths stands for. */
public final class Walks {
  private Walks() {}

  /** Every place in the order in which it is passed, without the return to the start. */
  public static ImmutableIntArray of(Instance instance, Tour tour, Route route) {
    Graph roads = instance.roads().orElse(instance.graph());
    ImmutableIntArray.Builder walk = ImmutableIntArray.builder();
    for (int i = 0; i < tour.size(); i++) {
      walk.add(tour.vertex(i));
      if (i < route.legs(tour.size())) {
        walk.addAll(between(roads, instance.graph(), tour.vertex(i), tour.vertex(i + 1)));
      }
    }
    return walk.build();
  }

  /**
   * A search in breadth over the roads that lose nothing, so that weights of 0 cannot lead in a
   * circle.
   */
  private static List<Integer> between(Graph roads, Graph closure, int from, int to) {
    Map<Integer, Integer> before = new HashMap<>(Map.of(from, from));
    Queue<Integer> open = new ArrayDeque<>();
    int u = from;
    while (!isOnTheWay(roads, closure, u, to, to)) {
      for (int v = 0; v < roads.size(); v++) {
        if (isOnTheWay(roads, closure, u, v, to) && before.putIfAbsent(v, u) == null) {
          open.add(v);
        }
      }
      u = open.remove();
    }
    List<Integer> passed = new ArrayList<>();
    for (; u != from; u = requireNonNull(before.get(u))) {
      passed.add(u);
    }
    return Lists.reverse(passed);
  }

  private static boolean isOnTheWay(Graph roads, Graph closure, int u, int v, int to) {
    return u != v
        && !roads.isMissing(u, v)
        && (v == to || !closure.isMissing(v, to))
        && Graphs.givenWeight(roads, u, v)
                .add(v == to ? BigDecimal.ZERO : Graphs.givenWeight(closure, v, to))
                .compareTo(Graphs.givenWeight(closure, u, to))
            == 0;
  }
}
