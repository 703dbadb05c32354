package org.nmtsp.cli.picture;

import com.google.common.primitives.ImmutableIntArray;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.render.Svg;

/** A tour as one SVG element. */
public final class TourPicture {
  /** The colour of a tour. */
  public static final String COLOUR = "#0b62a4";

  private static final int MOST_DRAWN = 100_000;

  private static final int MOST_IN_DETAIL = 6000;

  private TourPicture() {}

  /** Whether it has so many places that only {@link #ofPoints} can show them. */
  public static boolean isCrowded(Instance instance) {
    return instance.points().size() > MOST_IN_DETAIL;
  }

  public static String of(Drawing drawing, String description, Tour tour, Route route) {
    return drawing.svg(
        description, List.of(new Drawing.Layer(edges(tour, route), COLOUR, 2.2, false)), true);
  }

  /** Of so many points, {@link #ofPoints} draws one. */
  public static int stride(Tour tour) {
    return 1 + tour.size() / MOST_DRAWN;
  }

  /** One line through some of the points, which a browser can still draw. */
  public static String ofPoints(Instance instance, Tour tour) {
    int stride = stride(tour);
    List<Point> drawn =
        IntStream.iterate(0, i -> i < instance.points().size(), i -> i + stride)
            .mapToObj(i -> instance.points().get(tour.vertex(i)))
            .toList();
    DoubleSummaryStatistics x = drawn.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = drawn.stream().mapToDouble(Point::y).summaryStatistics();
    double zoom = 1000 / Math.max(1e-9, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    Svg svg = Svg.picture(1000, 1 + zoom * Math.max(0, y.getMax() - y.getMin()), "The tour");
    svg.path(
            drawn.stream()
                .map(at -> Svg.point(zoom * (at.x() - x.getMin()), zoom * (y.getMax() - at.y())))
                .collect(Collectors.joining("L", "M", "")))
        .set("fill", "none")
        .set("stroke", COLOUR)
        .set("stroke-width", 0.5);
    return svg.toString();
  }

  public static ImmutableIntArray edges(Tour tour, Route route) {
    return ImmutableIntArray.copyOf(
        IntStream.range(0, route.legs(tour.size()))
            .flatMap(i -> IntStream.of(tour.vertex(i), tour.vertex(i + 1))));
  }
}
