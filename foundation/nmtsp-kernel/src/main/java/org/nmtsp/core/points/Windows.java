package org.nmtsp.core.points;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Tour;

/** Ways to divide the vertices of a tour into windows of about a size. */
public final class Windows {
  /** At most one vertex in so many is an end of a long edge. */
  private static final int FEW = 6;

  public final int[] windowOf;
  public int count;

  private final PointGraph points;
  private final int size;
  private final SplittableRandom random;

  private Windows(PointGraph points, Tour tour, int size, SplittableRandom random) {
    this.points = points;
    this.size = size;
    this.random = random;
    windowOf = new int[tour.size()];
    Arrays.fill(windowOf, WindowedTour.OUTSIDE);
  }

  /** Regions, cut along random directions. */
  public static Windows regions(PointGraph points, Tour tour, int size, SplittableRandom random) {
    Windows windows = new Windows(points, tour, size, random);
    windows.cut(IntStream.range(0, points.size()).toArray(), 0, points.size());
    return windows;
  }

  /**
   * The ends of the longest edges, by region, so that the paths between them can be joined anew.
   */
  public static Windows longEdges(
      PointGraph points, Tour tour, int size, int edges, SplittableRandom random) {
    Windows windows = new Windows(points, tour, size, random);
    int[] positions = IntStream.range(0, tour.size()).toArray();
    double[] weights = new double[tour.size()];
    Arrays.stream(positions)
        .forEach(i -> weights[i] = (double) -points.weight(tour.vertex(i), tour.vertex(i + 1)));
    int kept = Math.min(edges, positions.length / FEW / 2);
    KdTree.select(positions, 0, positions.length, kept, i -> weights[i]);
    int[] firsts = Arrays.stream(positions, 0, kept).map(tour::vertex).toArray();
    windows.cut(firsts, 0, kept);
    Arrays.stream(positions, 0, kept)
        .forEach(i -> windows.windowOf[tour.vertex(i + 1)] = windows.windowOf[tour.vertex(i)]);
    return windows;
  }

  private void cut(int[] vertices, int from, int to) {
    if (to - from <= size) {
      for (int i = from; i < to; i++) {
        windowOf[vertices[i]] = count;
      }
      count++;
      return;
    }
    // The line between two points lies along the region's longer side more often than not.
    int a = vertices[random.nextInt(from, to)];
    int b =
        IntStream.range(0, 8)
            .map(i -> vertices[random.nextInt(from, to)])
            .boxed()
            .max(Comparator.comparingLong(v -> points.weight(a, v)))
            .orElseThrow();
    double[] along =
        IntStream.range(0, 3)
            .mapToDouble(axis -> points.coordinate(b, axis) - points.coordinate(a, axis))
            .toArray();
    int middle = from + (int) ((to - from) * random.nextDouble(0.4, 0.6));
    KdTree.select(
        vertices,
        from,
        to,
        middle,
        v ->
            along[0] * points.coordinate(v, 0)
                + along[1] * points.coordinate(v, 1)
                + along[2] * points.coordinate(v, 2));
    cut(vertices, from, middle);
    cut(vertices, middle, to);
  }
}
