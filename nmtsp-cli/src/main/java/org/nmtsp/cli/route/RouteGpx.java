package org.nmtsp.cli.route;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.nmtsp.api.Point;
import org.nmtsp.render.Markup;

/**
 * A route in degrees as GPX 1.1. The stops are its waypoints and its route, which a device finds
 * roads for. Where places are passed between them, the whole walk is its track.
 */
public final class RouteGpx {
  private RouteGpx() {}

  public static void write(Writer out, Itinerary way) throws IOException {
    List<Itinerary.Place> stops = way.stops();
    String name = name(way.map().name());
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write(
        "<gpx version=\"1.1\" creator=\"nmtsp\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
    points(out, "wpt", way, stops);
    out.write("<rte>" + name + "\n");
    points(out, "rtept", way, way.withReturn(stops));
    out.write("</rte>\n");
    if (way.places().size() > stops.size()) {
      out.write("<trk>" + name + "<trkseg>\n");
      points(out, "trkpt", way, way.withReturn(way.places()));
      out.write("</trkseg></trk>\n");
    }
    out.write("</gpx>\n");
  }

  private static void points(Writer out, String tag, Itinerary way, List<Itinerary.Place> places)
      throws IOException {
    for (Itinerary.Place place : places) {
      Point point = way.point(place);
      out.write(
          "<%s lat=\"%s\" lon=\"%s\">%s</%1$s>\n"
              .formatted(
                  tag,
                  Itinerary.decimal(point.y()).toPlainString(),
                  Itinerary.longitude(point).toPlainString(),
                  place.stop().isPresent() ? name(way.label(place)) : ""));
    }
  }

  private static String name(String text) {
    return "<name>" + Markup.html(text) + "</name>";
  }
}
