package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalInt;

/**
 * The shape of the answer: a closed tour or an open path, and the vertices at its ends.
 *
 * @param start the vertex that comes first, if it matters
 * @param end the vertex that comes last on an open path, if it matters
 */
public record Route(boolean open, OptionalInt start, OptionalInt end) {
  /** A closed tour from any vertex. */
  public static final Route TOUR = new Route(false, OptionalInt.empty(), OptionalInt.empty());

  /** An open path between any two vertices. */
  public static final Route PATH = new Route(true, OptionalInt.empty(), OptionalInt.empty());

  public Route {
    checkArgument(
        end.isEmpty() || (open && !end.equals(start)),
        "only an open path has an end, and that is not its start");
  }

  /** This shape with the vertex first, or a closed tour if that is the end. */
  public Route from(int vertex) {
    return end.equals(OptionalInt.of(vertex))
        ? TOUR.from(vertex)
        : new Route(open, OptionalInt.of(vertex), end);
  }

  /** A path that ends at the vertex, or a closed tour if that is the start. */
  public Route to(int vertex) {
    return start.equals(OptionalInt.of(vertex))
        ? TOUR.from(vertex)
        : new Route(true, start, OptionalInt.of(vertex));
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
