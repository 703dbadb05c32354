package org.nmtsp.cli.route;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.network.Walks;

/**
 * Every place that a route comes to, in order. On a network some of them are only passed.
 *
 * @param map the instance whose vertices these are
 * @param places without the return to the start
 */
public record Itinerary(Instance map, Route route, ImmutableList<Place> places) {
  /**
   * A vertex of the map.
   *
   * @param stop its position in the tour from 1, unless it is only passed here
   */
  public record Place(int vertex, OptionalInt stop) {}

  public static Itinerary of(Instance instance, Tour tour, Route route) {
    ImmutableIntArray stops =
        ImmutableIntArray.copyOf(
            ImmutableIntArray.copyOf(tour.toArray()).stream()
                .map(v -> instance.network().map(network -> network.stops().get(v)).orElse(v)));
    ImmutableIntArray way = instance.network().isEmpty() ? stops : Walks.of(instance, tour, route);
    ImmutableList.Builder<Place> places = ImmutableList.builder();
    int met = 0;
    for (int v : way.asList()) {
      boolean stop = met < stops.length() && stops.get(met) == v;
      places.add(new Place(v, stop ? OptionalInt.of(++met) : OptionalInt.empty()));
    }
    return new Itinerary(instance.map(), route, places.build());
  }

  public List<Place> stops() {
    return places.stream().filter(place -> place.stop().isPresent()).toList();
  }

  /** The places or the stops, followed by the start again if the route is closed. */
  public List<Place> withReturn(List<Place> way) {
    return route.open() ? way : ImmutableList.<Place>builder().addAll(way).add(way.get(0)).build();
  }

  public String label(Place place) {
    return map.label(place.vertex());
  }

  /** Its position, if the map has points. */
  public Point point(Place place) {
    return map.points().get(place.vertex());
  }

  /** The given weight from the place at an index to the next, unless the route ends there. */
  Optional<BigDecimal> weightAfter(int index) {
    return index < route.legs(places.size())
        ? Optional.of(
            Graphs.givenWeight(
                map.graph(),
                places.get(index).vertex(),
                places.get((index + 1) % places.size()).vertex()))
        : Optional.empty();
  }

  /** A coordinate in its shortest decimals, which are those that it was given in. */
  static BigDecimal decimal(double coordinate) {
    return BigDecimal.valueOf(coordinate).stripTrailingZeros();
  }

  /** A longitude from -180 to below 180, though some files count up to 360. */
  static BigDecimal longitude(Point point) {
    long turns = (long) Math.floor((point.x() + 180) / 360);
    return decimal(point.x()).subtract(BigDecimal.valueOf(360 * turns));
  }
}
