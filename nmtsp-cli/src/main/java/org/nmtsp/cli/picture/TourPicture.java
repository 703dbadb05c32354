package org.nmtsp.cli.picture;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.cli.route.Itinerary;
import org.nmtsp.render.Svg;

/** A tour as one SVG element. On a network with coordinates it follows the streets. */
public final class TourPicture {
  /** The colour of a tour. */
  public static final String COLOUR = "#0b62a4";

  private static final int MOST_DRAWN = 100_000;
  private static final int MOST_IN_DETAIL = 6000;

  private final Instance instance;
  private final Tour tour;
  private final Route route;
  private final boolean directed;

  /** The points that the route comes to, if the places have any. */
  private final List<Point> corners;

  public TourPicture(Instance instance, Tour tour, Route route, boolean directed) {
    this.instance = instance;
    this.tour = tour;
    this.route = route;
    this.directed = directed;
    if (instance.points().isEmpty()) {
      corners = List.of();
    } else {
      Itinerary way = Itinerary.of(instance, tour, route);
      corners = Lists.transform(way.withReturn(way.places()), way::point);
    }
  }

  /** Whether it has so many places that only {@link #lineAlone} can show them. */
  public static boolean isCrowded(Instance instance) {
    return instance.points().size() > MOST_IN_DETAIL;
  }

  /** The places, laid out so that the route fits too. */
  public Drawing drawing(ImmutableIntArray badVertices) {
    return new Drawing(instance, badVertices, corners).skipping(tour.skipped());
  }

  /** The route among the places of its {@link #drawing}. */
  public String on(Drawing drawing, String description) {
    List<Point> pixels =
        corners.isEmpty()
            ? IntStream.rangeClosed(0, route.legs(tour.size()))
                .mapToObj(i -> drawing.pixel(tour.vertex(i)))
                .toList()
            : Lists.transform(corners, drawing.viewport::pixel);
    RouteLine line = new RouteLine(pixels, route.open(), directed);
    Svg svg = drawing.viewport.paper(description);
    line.draw(svg, drawing.stroke(2.2));
    drawing.places(svg, true);
    return svg.footnotes(
            List.of(
                line.key() + (tour.size() < tour.graphSize() ? " Hollow places are skipped." : "")))
        .toString();
  }

  /** Of so many points, {@link #lineAlone} draws one. */
  public int stride() {
    return 1 + corners.size() / MOST_DRAWN;
  }

  /** One line through some of the points, which a browser can still draw. */
  public String lineAlone() {
    int last = corners.size() - 1;
    List<Point> drawn =
        IntStream.rangeClosed(0, last)
            .filter(i -> i % stride() == 0 || i == last)
            .mapToObj(corners::get)
            .toList();
    Viewport viewport = new Viewport(drawn, instance.inDegrees(), Viewport.WIDTH);
    RouteLine line = new RouteLine(Lists.transform(drawn, viewport::pixel), route.open(), directed);
    Svg svg = viewport.paper("The tour");
    line.draw(svg, 0.5);
    return svg.footnotes(List.of(line.key())).toString();
  }

  public static ImmutableIntArray edges(Tour tour, Route route) {
    return ImmutableIntArray.copyOf(
        IntStream.range(0, route.legs(tour.size()))
            .flatMap(i -> IntStream.of(tour.vertex(i), tour.vertex(i + 1))));
  }
}
