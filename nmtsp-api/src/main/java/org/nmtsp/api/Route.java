package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The answer that is asked for: a closed tour or an open path, the vertices at its ends, the edges
 * that it must use, and whether it is to be light or heavy.
 *
 * @param start the vertex that comes first, if it matters
 * @param end the vertex that comes last on an open path, if it matters
 * @param required the edges that the answer must use
 * @param maximize whether the heaviest answer is sought
 * @param penalties the vertices that may be skipped, and what skipping each adds to the weight
 */
public record Route(
    boolean open,
    OptionalInt start,
    OptionalInt end,
    ImmutableList<Edge> required,
    boolean maximize,
    ImmutableMap<Integer, BigDecimal> penalties) {
  /** A closed tour from any vertex. */
  public static final Route TOUR = new Route(false, OptionalInt.empty(), OptionalInt.empty());

  /** An open path between any two vertices. */
  public static final Route PATH = new Route(true, OptionalInt.empty(), OptionalInt.empty());

  public Route {
    checkArgument(
        end.isEmpty() || (open && !end.equals(start)),
        "only an open path has an end, and that is not its start");
  }

  /** An answer that visits every vertex. */
  public Route(
      boolean open,
      OptionalInt start,
      OptionalInt end,
      ImmutableList<Edge> required,
      boolean maximize) {
    this(open, start, end, required, maximize, ImmutableMap.of());
  }

  /** The lightest answer of a shape, with no required edge. */
  public Route(boolean open, OptionalInt start, OptionalInt end) {
    this(open, start, end, ImmutableList.of(), false);
  }

  /** This route with one more required edge. */
  public Route requiring(int from, int to) {
    return requiring(List.of(new Edge(from, to)));
  }

  /** This route with some more required edges. */
  public Route requiring(List<Edge> edges) {
    ImmutableList<Edge> all =
        ImmutableSet.<Edge>builder().addAll(required).addAll(edges).build().asList();
    return new Route(open, start, end, all, maximize, penalties);
  }

  /** This route, seeking the heaviest answer. */
  public Route maximized() {
    return new Route(open, start, end, required, true, penalties);
  }

  /**
   * This route, which may also skip these vertices at their penalties. It never skips its ends, and
   * unless it names a start, that is vertex 0.
   */
  public Route skipping(Map<Integer, BigDecimal> more) {
    return new Route(
        open,
        start,
        end,
        required,
        maximize,
        ImmutableMap.<Integer, BigDecimal>builder()
            .putAll(penalties)
            .putAll(more)
            .buildKeepingLast());
  }

  /** This route with an instance's own required edges and penalties. */
  public Route on(Instance instance) {
    return requiring(instance.required()).skipping(instance.penalties());
  }

  /** The penalties of the vertices that a tour skips, each of which must have one. */
  public BigDecimal penalty(Tour tour) {
    return Decimals.plain(
        Arrays.stream(tour.skipped())
            .mapToObj(v -> requireNonNull(penalties.get(v)))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private Route closedAt(int vertex) {
    return new Route(
        false, OptionalInt.of(vertex), OptionalInt.empty(), required, maximize, penalties);
  }

  /** This shape with the vertex first, or a closed tour if that is the end. */
  public Route from(int vertex) {
    return end.equals(OptionalInt.of(vertex))
        ? closedAt(vertex)
        : new Route(open, OptionalInt.of(vertex), end, required, maximize, penalties);
  }

  /** A path that ends at the vertex, or a closed tour if that is the start. */
  public Route to(int vertex) {
    return start.equals(OptionalInt.of(vertex))
        ? closedAt(vertex)
        : new Route(true, start, OptionalInt.of(vertex), required, maximize, penalties);
  }

  /** What an order of the vertices weighs in this shape. */
  public long weight(Tour tour, Graph graph) {
    return open ? graph.pathWeight(tour.toArray()) : tour.weight(graph);
  }

  /** The number of edges in an answer with n vertices. */
  public int legs(int n) {
    return open || n == 1 ? n - 1 : n;
  }
}
