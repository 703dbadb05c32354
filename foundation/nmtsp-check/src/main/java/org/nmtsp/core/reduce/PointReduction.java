package org.nmtsp.core.reduce;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.points.PointGraph;

/**
 * Points without a matrix. They are numbered by region, which keeps memory reads near each other. A
 * certificate numbers them as the user does, and states its bound without the offset.
 */
public final class PointReduction extends Reduction {
  private final int[] placeOf;
  private final int[] vertexOf;
  private final PointGraph graph;

  private PointReduction(Instance instance, PointGraph points, Route route) {
    super(points, route, false, new RequiredEdges(instance, route, false));
    int[] regions = points.tree().order();
    // The first place stays first, as the special vertex and the measure of the largest weight.
    Ints.rotate(regions, -Ints.indexOf(regions, 0));
    placeOf = route.open() ? Ints.concat(new int[] {n}, regions) : regions;
    vertexOf = new int[m];
    IntStream.range(0, m).forEach(v -> vertexOf[placeOf[v]] = v);
    graph =
        route.open()
            ? points.closedBy(regions, v -> closingWeight(placeOf[v]))
            : points.induced(regions);
  }

  /** Empty if the instance is no points, or is better served by their matrix. */
  public static Optional<PointReduction> of(Instance instance, Route asked) {
    Route route = asked.on(instance);
    if (!(instance.graph() instanceof PointGraph points)
        || !points.serves(route)
        || !route.penalties().isEmpty()) {
      return Optional.empty();
    }
    if (route.maximize() || !route.required().isEmpty()) {
      throw points.noMatrix("--maximize or a required edge");
    }
    return Optional.of(new PointReduction(instance, points, route));
  }

  private long closingWeight(int place) {
    return fixedEnds() == 0 || route.start().orElse(-1) == place || route.end().orElse(-1) == place
        ? 0
        : original.maxWeight();
  }

  @Override
  public PointGraph graph() {
    return graph;
  }

  @Override
  public int placeOf(int v) {
    return placeOf[v];
  }

  @Override
  public Tour encode(Tour answer) {
    return Tour.of(Arrays.stream(closed(answer).toArray()).map(place -> vertexOf[place]).toArray());
  }

  @Override
  public long offset() {
    return fixedEnds() == 1 ? original.maxWeight() : 0;
  }

  @Override
  public int certified(int v) {
    return placeOf[v];
  }

  @Override
  public BigDecimal certified(OneTree tree) {
    return costBound(tree.bound());
  }

  @Override
  public OptionalInt special(Certificate certificate) {
    return certificate.specialVertex() == placeOf[0] ? OptionalInt.of(0) : OptionalInt.empty();
  }

  /**
   * The tour of the graph that follows a cycle through its points. A path's free end lies at the
   * heaviest edge.
   */
  public Tour fitted(int[] cycle) {
    if (!route.open()) {
      return Tour.of(cycle);
    }
    Tour places = Tour.of(Arrays.stream(cycle).filter(v -> v != 0).map(this::placeOf).toArray());
    int cut =
        IntStream.range(0, n)
            .boxed()
            .max(
                Comparator.comparingLong(
                    i -> original.weight(places.vertex(i - 1), places.vertex(i))))
            .orElseThrow();
    return encode(
        decode(
            encode(
                places.startingAt(route.start().orElse(route.end().orElse(places.vertex(cut)))))));
  }
}
