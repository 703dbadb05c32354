package org.nmtsp.cli.route;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nmtsp.api.Point;
import org.nmtsp.core.io.Json;

/** A route in degrees as GeoJSON (RFC 7946): its line, and then a point for each stop. */
public final class RouteGeoJson {
  private RouteGeoJson() {}

  public static String of(Itinerary way, BigDecimal weight) {
    List<Object> features = new ArrayList<>();
    List<Point> points = Lists.transform(way.withReturn(way.places()), way::point);
    if (points.size() > 1) {
      List<List<List<BigDecimal>>> lines = lines(points);
      Map<String, Object> properties = Json.object("name", way.map().name(), "weight", weight);
      features.add(
          lines.size() == 1
              ? feature("LineString", lines.get(0), properties)
              : feature("MultiLineString", lines, properties));
    }
    for (Itinerary.Place stop : way.stops()) {
      features.add(
          feature(
              "Point",
              position(way.point(stop)),
              Json.object(
                  "name",
                  way.label(stop),
                  "stop",
                  stop.stop().getAsInt(),
                  "vertex",
                  stop.vertex() + 1)));
    }
    return Json.line(Json.object("type", "FeatureCollection", "features", features));
  }

  private static Map<String, Object> feature(
      String type, List<?> coordinates, Map<String, Object> properties) {
    return Json.object(
        "type",
        "Feature",
        "properties",
        properties,
        "geometry",
        Json.object("type", type, "coordinates", coordinates));
  }

  /** The line is cut at the 180th meridian, or a map would draw it the long way round. */
  private static List<List<List<BigDecimal>>> lines(List<Point> points) {
    List<List<List<BigDecimal>>> lines = new ArrayList<>();
    List<List<BigDecimal>> line = new ArrayList<>(List.of(position(points.get(0))));
    lines.add(line);
    for (int i = 1; i < points.size(); i++) {
      double from = Itinerary.longitude(points.get(i - 1)).doubleValue();
      double to = Itinerary.longitude(points.get(i)).doubleValue();
      if (Math.abs(to - from) > 180) {
        double edge = Math.copySign(180, from);
        double share = (edge - from) / (to + 2 * edge - from);
        double before = points.get(i - 1).y();
        BigDecimal latitude = Itinerary.decimal(before + share * (points.get(i).y() - before));
        line.add(List.of(Itinerary.decimal(edge), latitude));
        line = new ArrayList<>(List.of(List.of(Itinerary.decimal(-edge), latitude)));
        lines.add(line);
      }
      line.add(position(points.get(i)));
    }
    return lines;
  }

  private static List<BigDecimal> position(Point point) {
    return List.of(Itinerary.longitude(point), Itinerary.decimal(point.y()));
  }
}
