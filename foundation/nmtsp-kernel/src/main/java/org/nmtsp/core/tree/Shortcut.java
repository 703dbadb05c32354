package org.nmtsp.core.tree;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;

/**
 * Turns a closed walk into a tour that weighs no more. "Skip the vertices already seen" is unsound
 * on a non-metric graph: a visit may go only if it forms a metric triangle with its neighbours.
 * Among the visits that may go, the one that would save least stays.
 */
public final class Shortcut {
  private final Graph graph;
  private final int[] walk;
  private final int[] before;
  private final int[] after;
  private final int[] firstVisit;
  private final int[] nextVisit;

  private Shortcut(Graph graph, int[] walk) {
    this.graph = graph;
    this.walk = walk;
    before = new int[walk.length];
    after = new int[walk.length];
    firstVisit = new int[graph.size()];
    nextVisit = new int[walk.length];
    Arrays.fill(firstVisit, -1);
    for (int i = walk.length - 1; i >= 0; i--) {
      before[i] = (i == 0 ? walk.length : i) - 1;
      after[i] = i + 1 == walk.length ? 0 : i + 1;
      nextVisit[i] = firstVisit[walk[i]];
      firstVisit[walk[i]] = i;
    }
  }

  /** Shortcuts a walk in a metric graph. */
  public static Tour metric(Graph graph, int[] walk) {
    return besideGoodVertices(graph, walk, v -> false);
  }

  /**
   * Lemma 3, where every triangle with a good vertex is metric. Each bad vertex must have at most
   * one visit between two bad vertices. That visit stays, and bad vertices go first, while their
   * other visits still have a good neighbour.
   */
  public static Tour besideGoodVertices(Graph graph, int[] walk, IntPredicate bad) {
    Shortcut shortcut = new Shortcut(graph, walk);
    shortcut.keepOneVisit(
        bad, i -> bad.test(walk[shortcut.before[i]]) && bad.test(walk[shortcut.after[i]]));
    shortcut.keepOneVisit(bad.negate(), i -> false);
    return shortcut.tour();
  }

  /**
   * Lemma 7, where only triangles of three good vertices are metric. Each bad vertex must be
   * visited once, and each good one at most once next to a bad vertex. That visit stays.
   */
  public static Tour amongGoodVertices(Graph graph, int[] walk, IntPredicate bad) {
    Shortcut shortcut = new Shortcut(graph, walk);
    shortcut.keepOneVisit(
        bad.negate(), i -> bad.test(walk[shortcut.before[i]]) || bad.test(walk[shortcut.after[i]]));
    return shortcut.tour();
  }

  private void keepOneVisit(IntPredicate vertices, IntPredicate mustStay) {
    for (int v = 0; v < firstVisit.length; v++) {
      checkArgument(firstVisit[v] >= 0, "the walk misses vertex %s", v);
      if (nextVisit[firstVisit[v]] < 0 || !vertices.test(v)) {
        continue;
      }
      int keep = visitToKeep(v, mustStay);
      for (int i = firstVisit[v]; i >= 0; i = nextVisit[i]) {
        if (i != keep) {
          after[before[i]] = after[i];
          before[after[i]] = before[i];
        }
      }
      firstVisit[v] = keep;
      nextVisit[keep] = -1;
    }
  }

  private int visitToKeep(int v, IntPredicate mustStay) {
    int keep = -1;
    long least = Long.MAX_VALUE;
    for (int i = firstVisit[v]; i >= 0; i = nextVisit[i]) {
      if (mustStay.test(i)) {
        return i;
      }
      int a = walk[before[i]];
      int b = walk[after[i]];
      long saving = graph.weight(a, v) + graph.weight(v, b) - graph.weight(a, b);
      if (saving < least) {
        least = saving;
        keep = i;
      }
    }
    return keep;
  }

  private Tour tour() {
    int[] order = new int[graph.size()];
    int visit = firstVisit[0];
    for (int i = 0; i < order.length; i++) {
      order[i] = walk[visit];
      visit = after[visit];
    }
    Tour tour = Tour.of(order);
    checkState(
        tour.weight(graph) <= Edges.cycle(walk).weight(graph),
        "shortcutting added weight, so its precondition did not hold");
    return tour;
  }
}
