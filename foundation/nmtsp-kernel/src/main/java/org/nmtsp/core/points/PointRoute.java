package org.nmtsp.core.points;

import com.google.common.collect.Comparators;
import com.google.common.collect.Streams;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.tree.Edges;

/**
 * A route through points as a closed tour. A path is closed through one more vertex, numbered n,
 * which is at no distance from the ends that are allowed. It is the special vertex of the 1-trees,
 * and else vertex 0 is.
 */
public final class PointRoute implements Graph {
  public final PointGraph points;
  public final Route route;
  public final int special;

  /** Potentials are multiples of one over this. */
  public final long precision;

  private final long barrier;

  public PointRoute(PointGraph points, Route route) {
    if (route.maximize() || !route.required().isEmpty()) {
      throw new LimitException(
          "--maximize and required edges need a matrix, and so at most "
              + WeightTable.MAX_VERTICES
              + " vertices");
    }
    if (IntStream.concat(route.start().stream(), route.end().stream())
        .anyMatch(v -> v < 0 || v >= points.size())) {
      throw new InputException("the route names a vertex that is not among the " + points.size());
    }
    this.points = points;
    this.route = route;
    special = route.open() ? points.size() : 0;
    barrier = points.maxWeight();
    precision = OneTree.precisionFor(size(), barrier);
  }

  @Override
  public int size() {
    return points.size() + (route.open() ? 1 : 0);
  }

  @Override
  public int scale() {
    return points.scale();
  }

  @Override
  public long weight(int u, int v) {
    if (Math.max(u, v) < points.size()) {
      return points.weight(u, v);
    }
    int other = Math.min(u, v);
    return u == v
            || fixedEnds() == 0
            || route.start().orElse(-1) == other
            || route.end().orElse(-1) == other
        ? 0
        : barrier;
  }

  private long fixedEnds() {
    return route.start().stream().count() + route.end().stream().count();
  }

  /** What each answer weighs more as a closed tour. */
  public long offset() {
    return route.open() && fixedEnds() == 1 ? barrier : 0;
  }

  /** A minimum 1-tree over all pairs. */
  public Edges oneTree(long[] potentials, Context context) {
    Edges tree =
        PointTrees.of(
            points,
            precision,
            Arrays.copyOf(potentials, points.size()),
            route.open() ? -1 : special,
            context);
    IntStream.range(0, size())
        .filter(v -> v != special)
        .boxed()
        .collect(
            Comparators.least(
                2,
                Comparator.comparingLong(
                    (Integer v) -> precision * weight(special, v) + potentials[v])))
        .forEach(v -> tree.add(special, v));
    return tree;
  }

  /** The same with no limit, for the checker. */
  public Edges oneTree(long[] potentials) {
    return oneTree(potentials, Context.create());
  }

  /** What a minimum 1-tree proves of the route, times the precision. */
  public long value(Edges oneTree, long[] potentials) {
    return IntStream.range(0, oneTree.size())
            .mapToLong(
                e ->
                    precision * weight(oneTree.from(e), oneTree.to(e))
                        + potentials[oneTree.from(e)]
                        + potentials[oneTree.to(e)])
            .sum()
        - 2 * Arrays.stream(potentials).sum();
  }

  /** No answer weighs less. */
  public long bound(long value) {
    return Math.max(0, LongMath.divide(value, precision, RoundingMode.CEILING) - offset());
  }

  /** An answer that follows a closed tour of the points. A free end lies at its heaviest edge. */
  public Tour fit(Tour cycle) {
    if (!route.open()) {
      return cycle.startingAt(route.start().orElse(0));
    }
    int cut =
        IntStream.range(0, cycle.size())
            .boxed()
            .max(Comparator.comparingLong(i -> points.weight(cycle.vertex(i - 1), cycle.vertex(i))))
            .orElseThrow();
    Tour turned = cycle.startingAt(route.start().orElse(route.end().orElse(cycle.vertex(cut))));
    return Tour.of(
        Streams.concat(
                route.start().stream(),
                Arrays.stream(turned.toArray())
                    .filter(v -> v != route.start().orElse(-1) && v != route.end().orElse(-1)),
                route.end().stream())
            .toArray());
  }

  /** Whether an order of the points has the route's ends. */
  public boolean allows(Tour answer) {
    return answer.size() == points.size()
        && route.start().orElse(answer.vertex(0)) == answer.vertex(0)
        && route.end().orElse(answer.vertex(-1)) == answer.vertex(-1);
  }
}
