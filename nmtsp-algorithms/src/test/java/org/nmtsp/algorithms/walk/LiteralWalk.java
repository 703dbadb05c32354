package org.nmtsp.algorithms.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Graph;

/** Steps 2 and 3 as they are written, by Dijkstra's search with every vertex tracked. */
final class LiteralWalk {
  /** The definition, and the false variants of the page. */
  enum Variant {
    TRUE,
    ANCHORS_MAY_REPEAT,
    A_SLOT_SERVES_ITS_CLUSTER,
    SLOTS_SERVE_NOTHING
  }

  /**
   * A place is a bad vertex, or n plus a cluster. The bits of {@code used} include the bad
   * vertices.
   */
  private record State(int used, List<Integer> needs, int place) {}

  private record Reached(State state, long weight) {}

  private LiteralWalk() {}

  static long weight(Split split, Clustering clusters, Variant variant) {
    int n = split.size();
    int start = split.bad()[0];
    int allBad = Arrays.stream(split.bad()).map(b -> 1 << b).sum();
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingLong(Reached::weight));
    open.add(
        new Reached(
            new State(
                0, Arrays.stream(clusters.members).map(members -> members.length).toList(), start),
            0));
    Set<State> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Reached at = open.remove();
      State state = at.state();
      if ((state.used() & (1 << start)) != 0) {
        if ((state.used() & allBad) == allBad
            && state.needs().stream().allMatch(need -> need == 0)) {
          return at.weight();
        }
      } else if (seen.add(state)) {
        forEachMove(
            split,
            clusters,
            variant,
            state,
            (next, cost) -> open.add(new Reached(next, at.weight() + cost)));
      }
    }
    return n * split.graph().maxWeight() + 1;
  }

  private static void forEachMove(
      Split split,
      Clustering clusters,
      Variant variant,
      State state,
      BiConsumer<State, Long> move) {
    Graph graph = split.graph();
    int n = split.size();
    int place = state.place();
    int[] open = Arrays.stream(split.bad()).filter(b -> (state.used() & (1 << b)) == 0).toArray();
    for (int b : place < n ? open : new int[0]) {
      move.accept(new State(state.used() | (1 << b), state.needs(), b), graph.weight(place, b));
    }
    for (int v : split.good()) {
      int c = clusters.clusterOf[v];
      for (int u : place < n ? new int[0] : clusters.members[place - n]) {
        move.accept(new State(state.used(), lowered(state, c, n), n + c), graph.weight(u, v));
      }
      if ((state.used() & (1 << v)) != 0) {
        continue;
      }
      int used = state.used() | (variant == Variant.ANCHORS_MAY_REPEAT ? 0 : 1 << v);
      int served =
          variant == Variant.SLOTS_SERVE_NOTHING
              ? 0
              : variant == Variant.A_SLOT_SERVES_ITS_CLUSTER ? n : 1;
      if (place < n) {
        move.accept(new State(used, lowered(state, c, n), n + c), graph.weight(place, v));
      }
      for (int b : open) {
        if (place < n) {
          move.accept(
              new State(used | (1 << b), lowered(state, c, served), b),
              graph.weight(place, v) + graph.weight(v, b));
        } else if (place == n + c) {
          move.accept(new State(used | (1 << b), state.needs(), b), graph.weight(v, b));
        }
      }
    }
  }

  private static List<Integer> lowered(State state, int cluster, int by) {
    List<Integer> needs = new ArrayList<>(state.needs());
    needs.set(cluster, Math.max(0, needs.get(cluster) - by));
    return needs;
  }
}
