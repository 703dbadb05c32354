package org.nmtsp.lp.separate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nmtsp.core.graph.SkipLine;

/**
 * The cuts of routes that may skip places. A route that visits v, which it does to the extent y(v),
 * enters and leaves each set S of places that holds v and not the root: x(δ(S)) ≥ 2y(v).
 *
 * <p>On a {@link SkipLine}, the two edges that pick v up add up to 2 - 2y(v). So this is the
 * subtour inequality of S, without the edges that pick up the other places of S.
 */
public final class VisitCuts {
  private static final double LEAST_VIOLATION = 0.01;
  private static final int UNREACHED = -1;

  private final SkipLine line;
  private final int vertices;

  /** The legs of the solution, between places. */
  private final IncidenceLists legs;

  private final double[] x;

  /** 2y(v). */
  private final double[] degree;

  /** The root, and the places that are known to be well joined to it. */
  private final BitSet rooted = new BitSet();

  private final Map<BitSet, Cut> cuts = new LinkedHashMap<>();

  private VisitCuts(SkipLine line, Support support) {
    this.line = line;
    vertices = support.size;
    IncidenceLists edges = support.edges;
    int[] kept =
        IntStream.range(0, edges.size()).filter(e -> isLeg(edges.from[e], edges.to[e])).toArray();
    legs =
        new IncidenceLists(
            line.places(),
            Arrays.stream(kept).map(e -> line.placeOf(edges.from[e])).toArray(),
            Arrays.stream(kept).map(e -> line.placeOf(edges.to[e])).toArray());
    x = Arrays.stream(kept).mapToDouble(e -> support.x[e]).toArray();
    degree = new double[line.places()];
    for (int e = 0; e < x.length; e++) {
      degree[legs.from[e]] += x[e];
      degree[legs.to[e]] += x[e];
    }
    rooted.set(line.root());
  }

  private boolean isLeg(int u, int v) {
    return line.placeOf(u) != SkipLine.NONE
        && line.placeOf(v) != SkipLine.NONE
        && line.placeOf(u) != line.placeOf(v);
  }

  /** Violated cuts, of which it finds one if there is any. */
  public static List<Cut> violated(SkipLine line, Support support) {
    VisitCuts search = new VisitCuts(line, support);
    search.pairs();
    search.minimumCuts();
    return List.copyOf(search.cuts.values());
  }

  /** No leg is used more than either of its ends is visited. */
  private void pairs() {
    for (int e = 0; e < x.length; e++) {
      int u = legs.from[e];
      int v = legs.to[e];
      if (u != line.root()
          && v != line.root()
          && 2 * x[e] - Math.min(degree[u], degree[v]) > LEAST_VIOLATION) {
        add(places(place -> place == u || place == v), degree[u] + degree[v] - 2 * x[e]);
      }
    }
  }

  /** A place that passes counts as the root for later ones, which are visited no more than it. */
  private void minimumCuts() {
    BitSet cutOff = new BitSet();
    for (int v :
        IntStream.range(0, line.places())
            .boxed()
            .sorted(Comparator.comparingDouble(v -> -degree[v]))
            .toList()) {
      if (!rooted.get(v) && !cutOff.get(v)) {
        cutOff.or(separate(v));
      }
    }
  }

  /**
   * Sends 2y(v) from v to the root, or else gives the smallest set that does not let it out. The
   * largest such set makes a cut too. Without it the programme only moves the set's border by a
   * place or two in each round, and stalls.
   */
  private BitSet separate(int v) {
    double[] flow = new double[x.length];
    int[] via = new int[line.places()];
    for (double sent = 0; sent < degree[v] - LEAST_VIOLATION; ) {
      int end = search(v, flow, via);
      if (end == UNREACHED) {
        BitSet smallest = places(u -> u == v || via[u] != UNREACHED);
        add(smallest, sent);
        add(blocked(flow), sent);
        return smallest;
      }
      sent += augment(v, end, flow, via);
    }
    rooted.set(v);
    return new BitSet();
  }

  /** The places from which no more can flow to a rooted one, with those that are not visited. */
  private BitSet blocked(double[] flow) {
    BitSet blocked = places(v -> !rooted.get(v));
    Queue<Integer> open = new ArrayDeque<>(rooted.stream().boxed().toList());
    while (!open.isEmpty()) {
      int u = open.remove();
      for (int k = legs.start[u]; k < legs.start[u + 1]; k++) {
        if (blocked.get(legs.neighbor[k]) && room(legs.edge[k], u, flow) > Support.TOLERANCE) {
          blocked.clear(legs.neighbor[k]);
          open.add(legs.neighbor[k]);
        }
      }
    }
    return blocked;
  }

  private BitSet places(IntPredicate kept) {
    return IntStream.range(0, line.places())
        .filter(kept)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** The nearest rooted place over legs that have room, with the leg that reaches each place. */
  private int search(int v, double[] flow, int[] via) {
    Arrays.fill(via, UNREACHED);
    Queue<Integer> open = new ArrayDeque<>(List.of(v));
    while (!open.isEmpty()) {
      int u = open.remove();
      for (int k = legs.start[u]; k < legs.start[u + 1]; k++) {
        int next = legs.neighbor[k];
        if (next != v
            && via[next] == UNREACHED
            && room(legs.edge[k], next, flow) > Support.TOLERANCE) {
          via[next] = legs.edge[k];
          if (rooted.get(next)) {
            return next;
          }
          open.add(next);
        }
      }
    }
    return UNREACHED;
  }

  private double augment(int v, int end, double[] flow, int[] via) {
    double more = Double.POSITIVE_INFINITY;
    for (int u = end; u != v; u = otherEnd(via[u], u)) {
      more = Math.min(more, room(via[u], u, flow));
    }
    for (int u = end; u != v; u = otherEnd(via[u], u)) {
      flow[via[u]] += u == legs.to[via[u]] ? more : -more;
    }
    return more;
  }

  private double room(int leg, int towards, double[] flow) {
    return towards == legs.to[leg] ? x[leg] - flow[leg] : x[leg] + flow[leg];
  }

  private int otherEnd(int leg, int u) {
    return legs.from[leg] + legs.to[leg] - u;
  }

  /** The cut is for the place at which the programme would pay most to evade it by skipping. */
  private void add(BitSet set, double boundary) {
    set.stream()
        .filter(v -> degree[v] - boundary > LEAST_VIOLATION)
        .boxed()
        .max(Comparator.comparingDouble(v -> (degree[v] - boundary) * (double) line.penalty(v)))
        .ifPresent(v -> cuts.computeIfAbsent(set, any -> cut(set, v)));
  }

  private Cut cut(BitSet set, int visited) {
    long[] roles = new long[vertices];
    Arrays.setAll(
        roles,
        v -> line.placeOf(v) != SkipLine.NONE && set.get(line.placeOf(v)) ? Roles.HANDLE : 0);
    return Cut.without(
        roles,
        set.stream()
            .filter(v -> v != visited)
            .flatMap(v -> Arrays.stream(line.pickupEdges(v)))
            .toArray());
  }
}
