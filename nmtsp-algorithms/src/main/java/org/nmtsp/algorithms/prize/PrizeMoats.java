package org.nmtsp.algorithms.prize;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.PrizeGraph;

/**
 * The duals of {@link GoemansWilliamson}. Each active component widens its moat at the same pace.
 * Two join when their moats fill an edge, and one rests when its moats add up to half its
 * penalties. The root's never grows. Widths are doubled here, and exact, as each event may halve
 * their unit.
 */
final class PrizeMoats {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final int WORK_PER_VERTEX = 200;

  private final PrizeGraph graph;
  private final int n;
  private final ListMultimap<Integer, Integer> forest = ArrayListMultimap.create();

  /**
   * For each vertex: its component, which is named by one of its vertices, and the moats around it.
   */
  private final int[] component;

  private final BigDecimal[] width;

  private final BitSet components = new BitSet();
  private final BitSet active = new BitSet();

  /** What a component may still spend; null if it has a required vertex. */
  private final @Nullable BigDecimal[] unspent;

  /** The vertex of one component at the edge to another that has the least room. */
  private final int[][] facing;

  /** Each component's next event as it last saw it, and the step at which it last changed. */
  private final @Nullable Event[] next;

  private final int[] changed;
  private int steps;
  private BigDecimal now = BigDecimal.ZERO;

  /** A component meets another, or rests if that is itself. It was foreseen at a step. */
  private record Event(BigDecimal time, int own, int other, int step) {}

  PrizeMoats(PrizeGraph graph) {
    this.graph = graph;
    n = graph.size();
    component = IntStream.range(0, n).toArray();
    width = new BigDecimal[n];
    unspent = new BigDecimal[n];
    facing = new int[n][n];
    next = new Event[n];
    changed = new int[n];
    for (int v = 0; v < n; v++) {
      width[v] = BigDecimal.ZERO;
      unspent[v] = graph.isRequired(v) ? null : BigDecimal.valueOf(graph.penalty(v));
      Arrays.fill(facing[v], v);
      components.set(v);
      active.set(v, v != graph.root());
    }
  }

  /** Each vertex's neighbours over the filled edges, unless the budget ends first. */
  Optional<ListMultimap<Integer, Integer>> grow(Context context) {
    for (int v = 0; v < n && !isLate(context); v++) {
      foresee(v);
    }
    while (!active.isEmpty() && !isLate(context)) {
      Event event =
          components.stream()
              .mapToObj(c -> next[c])
              .filter(Objects::nonNull)
              .min(Comparator.comparing(Event::time))
              .orElseThrow();
      // Of two components, the one that changed last has foreseen when they meet.
      if (changed[event.other()] <= event.step()) {
        advanceTo(event.time());
        happen(event);
      }
      foresee(event.own());
    }
    return Optional.of(forest).filter(any -> active.isEmpty());
  }

  private boolean isLate(Context context) {
    return context.budget().poll((long) WORK_PER_VERTEX * n);
  }

  private void foresee(int own) {
    BigDecimal left = active.get(own) ? unspent[own] : null;
    BigDecimal soonest = left == null ? null : left.add(left);
    int partner = own;
    for (int other = components.nextSetBit(0);
        other >= 0;
        other = components.nextSetBit(other + 1)) {
      if (other != own && (active.get(own) || active.get(other))) {
        BigDecimal room = room(own, other);
        BigDecimal twiceTheWait = active.get(own) && active.get(other) ? room : room.add(room);
        if (soonest == null || twiceTheWait.compareTo(soonest) < 0) {
          soonest = twiceTheWait;
          partner = other;
        }
      }
    }
    next[own] =
        soonest == null ? null : new Event(now.add(soonest.divide(TWO)), own, partner, steps);
  }

  private BigDecimal room(int one, int other) {
    int u = facing[one][other];
    int v = facing[other][one];
    return BigDecimal.valueOf(2 * graph.weight(u, v)).subtract(width[u]).subtract(width[v]);
  }

  private void advanceTo(BigDecimal time) {
    BigDecimal growth = time.subtract(now);
    now = time;
    for (int v = 0; v < n; v++) {
      if (active.get(component[v])) {
        width[v] = width[v].add(growth);
        BigDecimal left = unspent[v];
        unspent[v] = left == null || component[v] != v ? left : left.subtract(growth);
      }
    }
  }

  private void happen(Event event) {
    steps++;
    changed[event.own()] = steps;
    changed[event.other()] = steps;
    active.clear(event.other());
    if (event.own() != event.other()) {
      join(event.own(), event.other());
    }
  }

  private void join(int own, int other) {
    forest.put(facing[own][other], facing[other][own]);
    forest.put(facing[other][own], facing[own][other]);
    components.clear(other);
    components.stream()
        .filter(third -> third != own && room(other, third).compareTo(room(own, third)) < 0)
        .forEach(
            third -> {
              facing[own][third] = facing[other][third];
              facing[third][own] = facing[third][other];
            });
    Arrays.setAll(component, v -> component[v] == other ? own : component[v]);
    BigDecimal left = unspent[own];
    BigDecimal more = unspent[other];
    unspent[own] = left == null || more == null ? null : left.add(more);
    active.set(own, component[graph.root()] != own);
  }
}
