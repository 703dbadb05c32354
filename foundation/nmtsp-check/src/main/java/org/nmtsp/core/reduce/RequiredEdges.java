package org.nmtsp.core.reduce;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Edge;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.DisjointSets;

/** A route's required edges, which form chains that some order of the vertices holds. */
public final class RequiredEdges {
  private static final int NONE = -1;

  private final Instance instance;
  private final Route route;
  private final boolean directed;
  private final int n;
  private final List<Edge> edges = new ArrayList<>();

  /** Each vertex's two neighbours. In a directed table the first is the one before it. */
  private final int[] first;

  private final int[] second;

  /** For each vertex, the chain that it is on, which may be just itself. */
  private final int[] chainOf;

  private final List<List<Integer>> chains = new ArrayList<>();

  /**
   * Gathers the edges.
   *
   * @throws InputException if no order of the vertices has them all
   */
  RequiredEdges(Instance instance, Route route, boolean directed) {
    this.instance = instance;
    this.route = route;
    this.directed = directed;
    n = instance.graph().size();
    if (IntStream.concat(route.start().stream(), route.end().stream())
        .anyMatch(v -> v < 0 || v >= n)) {
      throw new InputException("the route names a vertex that is not among the " + n);
    }
    first = new int[n];
    Arrays.fill(first, NONE);
    second = first.clone();
    chainOf = first.clone();
    DisjointSets parts = new DisjointSets(n);
    route.required().forEach(edge -> add(edge.from(), edge.to(), parts));
    if (edges.isEmpty()) {
      return;
    }
    // Only a cycle through all the vertices is left after the chains that have an end.
    IntStream.concat(
            IntStream.range(0, n).filter(v -> (directed ? first[v] : second[v]) == NONE),
            IntStream.of(0))
        .forEach(this::trace);
    if (route.open()) {
      checkEnds();
    }
  }

  private void add(int u, int v, DisjointSets parts) {
    if (Math.min(u, v) < 0 || Math.max(u, v) >= n) {
      throw new InputException("a required edge names a vertex that is not among the " + n);
    }
    String edge = "the edge from " + instance.label(u) + " to " + instance.label(v);
    if (u == v) {
      throw impossible(edge + " joins a place to itself");
    }
    if (instance.graph().isMissing(u, v)) {
      throw impossible(edge + " is a missing pair");
    }
    if (contains(u, v)) {
      return;
    }
    attach(u, v, second, "leave");
    attach(v, u, first, "enter");
    if (!parts.union(u, v) && (route.open() || edges.size() < n - 1)) {
      throw impossible(edge + " closes a cycle" + (route.open() ? "" : " that leaves places out"));
    }
    edges.add(new Edge(u, v));
  }

  private void attach(int v, int other, int[] directedSide, String verb) {
    int[] side = directed ? directedSide : first[v] == NONE ? first : second;
    if (side[v] != NONE) {
      throw impossible(
          directed
              ? "two of them " + verb + " " + instance.label(v) + ", and the table is directed"
              : "three of them meet at " + instance.label(v));
    }
    side[v] = other;
  }

  private void trace(int head) {
    List<Integer> chain = new ArrayList<>();
    int previous = NONE;
    for (int v = head; v != NONE && chainOf[v] == NONE; ) {
      chainOf[v] = chains.size();
      chain.add(v);
      int next = directed || first[v] == previous ? second[v] : first[v];
      previous = v;
      v = next;
    }
    chains.add(chain);
  }

  private void checkEnds() {
    int start = route.start().orElse(NONE);
    int end = route.end().orElse(NONE);
    if (start != NONE && (directed ? first[start] : second[start]) != NONE) {
      throw impossible("one of them would lead into the start, " + instance.label(start));
    }
    if (end != NONE && second[end] != NONE) {
      throw impossible("one of them would lead on from the end, " + instance.label(end));
    }
    if (start != NONE && end != NONE && chainOf[start] == chainOf[end] && edges.size() < n - 1) {
      throw impossible("they join the start to the end, and leave places out");
    }
  }

  private InputException impossible(String cause) {
    return new InputException(
        "no " + (route.open() ? "path" : "tour") + " can use the required edges: " + cause);
  }

  /** The number of distinct edges. */
  int count() {
    return edges.size();
  }

  /** Whether the step from u to v is required. A vertex from n up is on no edge. */
  public boolean contains(int u, int v) {
    return u < n && (second[u] == v || (!directed && first[u] == v));
  }

  /** Whether a required arc of a directed table leaves no room for the one from u to v. */
  boolean excludes(int u, int v) {
    return (u < n && second[u] != NONE && second[u] != v)
        || (v < n && first[v] != NONE && first[v] != u);
  }

  /** An edge that an order of the vertices lacks, if there is one. */
  public Optional<Edge> lackedBy(Tour tour) {
    int[] next = new int[n];
    Arrays.fill(next, NONE);
    IntStream.range(0, route.legs(n)).forEach(i -> next[tour.vertex(i)] = tour.vertex(i + 1));
    return edges.stream()
        .filter(e -> next[e.from()] != e.to() && (directed || next[e.to()] != e.from()))
        .findFirst();
  }

  /** An order whose ends are in place, with each chain put in whole where it is first met. */
  Tour imposedOn(Tour tour) {
    if (lackedBy(tour).isEmpty()) {
      return tour;
    }
    List<Integer> order = new ArrayList<>();
    boolean[] done = new boolean[chains.size()];
    route.end().ifPresent(end -> done[chainOf[end]] = true);
    for (int v : tour.toArray()) {
      if (!done[chainOf[v]]) {
        done[chainOf[v]] = true;
        List<Integer> chain = chains.get(chainOf[v]);
        order.addAll(!directed && chain.get(chain.size() - 1) == v ? Lists.reverse(chain) : chain);
      }
    }
    route
        .end()
        .ifPresent(
            end -> {
              List<Integer> chain = chains.get(chainOf[end]);
              order.addAll(chain.get(0) == end ? Lists.reverse(chain) : chain);
            });
    Tour whole = Tour.of(order.stream().mapToInt(v -> v).toArray());
    return route.open() ? whole : whole.startingAt(tour.vertex(0));
  }

  /** Any edge of the instance, by its labels. */
  String inWords(Edge edge) {
    return (instance.labels().isEmpty() ? "from vertex " : "from ")
        + instance.label(edge.from())
        + " to "
        + instance.label(edge.to());
  }
}
