package org.nmtsp.core.points;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * A long tour that is improved in windows. Within a window the tour's paths outside it count as
 * fixed edges, so the window is a small tour of its own, and no flip is longer than that.
 */
public final class WindowedTour {
  /** The window of a vertex that no window holds. */
  public static final int OUTSIDE = -1;

  /** The same for one whose neighbours both lie in other windows. */
  private static final int ALONE = -2;

  private final Graph graph;

  /** At 2v and 2v + 1: the neighbours of v. */
  private final int[] links;

  private int[] windowOf = {};

  /** For an end of a path within a window, its other end. */
  private final int[] mate;

  /** For an end of a path in the {@link #focus}, the next such end along the tour outside it. */
  private final int[] beyond;

  /** A window as a tour: every edge pays a toll, but those that stand for a path outside. */
  public static final class Window {
    public final MatrixGraph graph;
    public final Tour tour;
    private final int[] vertices;
    private final int[] partner;

    private Window(MatrixGraph graph, int[] vertices, int[] partner) {
      this.graph = graph;
      this.vertices = vertices;
      this.partner = partner;
      tour = Tour.identity(vertices.length);
    }
  }

  public WindowedTour(Graph graph, Tour tour) {
    this.graph = graph;
    links = new int[2 * tour.size()];
    mate = new int[tour.size()];
    beyond = new int[tour.size()];
    for (int i = 0; i < tour.size(); i++) {
      links[2 * tour.vertex(i)] = tour.vertex(i - 1);
      links[2 * tour.vertex(i) + 1] = tour.vertex(i + 1);
    }
  }

  private int onward(int v, int from) {
    return links[2 * v] + links[2 * v + 1] - from;
  }

  public Tour tour() {
    int[] order = new int[mate.length];
    for (int i = 1, before = links[0]; i < order.length; before = order[i++ - 1]) {
      order[i] = onward(order[i - 1], before);
    }
    return Tour.of(order);
  }

  /**
   * Gives each vertex its window, of which there are two or more. It returns a vertex at which each
   * window is entered.
   */
  public int[] divide(int[] windows, int count) {
    windowOf = windows.clone();
    for (int v = 0; v < mate.length; v++) {
      windowOf[v] =
          windows[links[2 * v]] != windows[v] && windows[links[2 * v + 1]] != windows[v]
              ? ALONE
              : windows[v];
    }
    int[] entries = new int[count];
    Arrays.fill(entries, OUTSIDE);
    for (int v = 0; v < mate.length; v++) {
      if (windowOf[v] == ALONE) {
        mate[v] = v;
      } else if (windowOf[across(v)] != windowOf[v]) {
        int end = v;
        for (int before = across(v), next = onward(v, before);
            windowOf[next] == windowOf[v];
            next = onward(end, before)) {
          before = end;
          end = next;
        }
        mate[v] = end;
        if (windowOf[v] >= 0) {
          entries[windowOf[v]] = v;
        }
      }
    }
    return Arrays.stream(entries).filter(v -> v != OUTSIDE).toArray();
  }

  /** The neighbour of a path's end that lies outside its window. */
  private int across(int v) {
    return windowOf[links[2 * v]] != windowOf[v] ? links[2 * v] : links[2 * v + 1];
  }

  /**
   * Names, by their entries, the windows that may be opened and closed from now on. It passes over
   * all other windows once, so that each of these need not.
   */
  public void focus(List<Integer> entries) {
    BitSet chosen = new BitSet();
    entries.forEach(entry -> chosen.set(windowOf[entry]));
    int start = entries.get(0);
    int exit = start;
    do {
      int before = exit;
      int at = across(exit);
      while (windowOf[at] < 0 || !chosen.get(windowOf[at])) {
        int next = mate[at] == at ? onward(at, before) : across(mate[at]);
        before = mate[at];
        at = next;
      }
      beyond[exit] = at;
      beyond[at] = exit;
      exit = mate[at];
    } while (exit != start);
  }

  /** Where the tour comes back into a window after it has left at this end. */
  private int comeback(int exit) {
    int at = beyond[exit];
    while (windowOf[at] != windowOf[exit]) {
      at = beyond[mate[at]];
    }
    return at;
  }

  /**
   * The window that is entered at a vertex. Several threads may open windows at once.
   *
   * @param potentials are added to each edge at both its ends. That changes all tours alike, and
   *     tells an improver which edges are cheap in the whole graph.
   */
  public Window open(int entry, long[] potentials) {
    ImmutableIntArray.Builder found = ImmutableIntArray.builder();
    BitSet exits = new BitSet();
    int count = 0;
    long toll = 1;
    int first = entry;
    do {
      for (int before = across(first), at = first; windowOf[at] == windowOf[entry]; count++) {
        found.add(at);
        int next = onward(at, before);
        toll += windowOf[next] == windowOf[entry] ? graph.weight(at, next) : 0;
        before = at;
        at = next;
      }
      exits.set(count - 1);
      first = comeback(mate[first]);
    } while (first != entry);
    int[] vertices = found.build().toArray();
    int[] partner = new int[count];
    Arrays.fill(partner, OUTSIDE);
    exits.stream()
        .forEach(
            i -> {
              partner[i] = (i + 1) % partner.length;
              partner[partner[i]] = i;
            });
    long each = toll;
    long least = Arrays.stream(vertices).mapToLong(v -> potentials[v]).min().orElseThrow();
    long[] own =
        Arrays.stream(vertices).mapToLong(v -> Math.min(each, potentials[v] - least)).toArray();
    // An edge that is heavier than the whole window is of no use, however heavy.
    return new Window(
        MatrixGraph.tabulateSymmetric(
            count,
            graph.scale(),
            (u, v) ->
                own[u]
                    + own[v]
                    + (partner[u] == v
                        ? 0
                        : each + Math.min(each, graph.weight(vertices[u], vertices[v])))),
        vertices,
        partner);
  }

  /**
   * Takes a lighter tour of a window, unless a change to another since it was opened would now
   * split the whole.
   *
   * @return false if it would
   */
  public boolean close(Window window, Tour better) {
    if (better.weight(window.graph) >= window.tour.weight(window.graph)) {
      return true;
    }
    int n = better.size();
    int start =
        IntStream.range(0, n)
            .filter(i -> window.partner[better.vertex(i)] == better.vertex(i - 1))
            .findFirst()
            .orElseThrow();
    Map<Integer, Integer> mates = new HashMap<>();
    for (int i = start, first = start; i < start + n; i++) {
      if (window.partner[better.vertex(i)] == better.vertex(i + 1)) {
        int a = window.vertices[better.vertex(first)];
        int b = window.vertices[better.vertex(i)];
        mates.put(a, b);
        mates.put(b, a);
        first = i + 1;
      }
    }
    int entry = window.vertices[better.vertex(start)];
    int ends = 0;
    int at = entry;
    do {
      at = comeback(requireNonNull(mates.get(at)));
      ends += 2;
    } while (at != entry);
    if (ends == mates.size()) {
      mates.forEach((a, b) -> mate[a] = b);
      for (int i = 0; i < n; i++) {
        int own = better.vertex(i);
        int v = window.vertices[own];
        int outside = across(v);
        links[2 * v] =
            window.partner[own] == better.vertex(i - 1)
                ? outside
                : window.vertices[better.vertex(i - 1)];
        links[2 * v + 1] =
            window.partner[own] == better.vertex(i + 1)
                ? outside
                : window.vertices[better.vertex(i + 1)];
      }
    }
    return ends == mates.size();
  }
}
