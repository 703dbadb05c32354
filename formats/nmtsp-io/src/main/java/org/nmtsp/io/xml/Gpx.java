package org.nmtsp.io.xml;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;

/** One reading of a GPX file: its waypoints, or else the points of its routes. */
final class Gpx {
  private final Source source;
  private final Waypoints places = new Waypoints();
  private int routes;
  private int tracks;

  Gpx(Source source) {
    this.source = source;
  }

  Instance read(Monitor monitor) throws IOException {
    Xml.walk(
        source,
        element -> {
          switch (element.name()) {
            case "wpt" -> point(element);
            case "rte" -> routes++;
            case "trk" -> tracks++;
            default -> {}
          }
        });
    if (places.size() > 0) {
      return places.instance(
          source, "GPX waypoints", ignored(routes, "route") + ignored(tracks, "track"), monitor);
    }
    Xml.walk(source, this::route);
    if (places.size() == 0) {
      throw new InputException(
          "%s: the GPX file has no waypoints or route points".formatted(source.name())
              + (tracks == 0
                  ? ""
                  : ", only a recorded track; save the places to visit as waypoints"));
    }
    String what = "points of " + (routes == 1 ? "a GPX route" : routes + " GPX routes");
    return places.instance(source, what, ignored(tracks, "track"), monitor);
  }

  private static String ignored(int count, String what) {
    return count == 0 ? "" : "; ignoring " + count + " " + what + (count == 1 ? "" : "s");
  }

  private void route(Xml element) throws XMLStreamException {
    if (element.is("rte")) {
      element.children("rtept", this::point);
    }
  }

  private void point(Xml point) throws XMLStreamException {
    List<BigDecimal> position =
        Waypoints.position(point.required("lon"), point.required("lat"), point);
    places.add(point.childText("name").orElse(""), position, point);
  }
}
