package org.nmtsp.io.xml;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;

/** One reading of a KML file: the points of its placemarks, in all folders. */
final class Kml {
  private static final ImmutableSet<String> GEOMETRIES =
      ImmutableSet.of(
          "Point",
          "LineString",
          "LinearRing",
          "Polygon",
          "MultiGeometry",
          "Model",
          "Track",
          "MultiTrack");

  private final Source source;
  private final Waypoints places = new Waypoints();
  private int others;
  private int links;

  Kml(Source source) {
    this.source = source;
  }

  Instance read(Monitor monitor) throws IOException {
    Xml.walk(source, this::feature);
    String remark =
        (others == 0 ? "" : "; ignoring " + others + " without a point, such as lines and areas")
            + (links == 0 ? "" : "; network links are not followed");
    if (places.size() == 0) {
      throw new InputException(
          ("%s: the KML file has no placemark with a point%s; save the places to visit as "
                  + "points in the file itself")
              .formatted(source.name(), remark));
    }
    return places.instance(source, "points of KML placemarks", remark, monitor);
  }

  private void feature(Xml element) throws XMLStreamException {
    switch (element.name()) {
      case "Document", "Folder" -> element.children(this::feature);
      case "Placemark" -> placemark(element);
      case "NetworkLink" -> links++;
      default -> {}
    }
  }

  private void placemark(Xml placemark) throws XMLStreamException {
    StringBuilder name = new StringBuilder();
    List<List<BigDecimal>> points = new ArrayList<>();
    Set<String> parts = new HashSet<>();
    placemark.children(
        child -> {
          parts.add(child.name());
          if (child.is("name") && name.isEmpty()) {
            name.append(child.text());
          } else {
            geometry(child, points);
          }
        });
    if (parts.contains("address") && Collections.disjoint(parts, GEOMETRIES)) {
      throw placemark.fault(
          quote(name.toString()) + " has an address but no coordinates; geocode it, or remove it");
    }
    others += points.isEmpty() ? 1 : 0;
    points.forEach(point -> places.add(name.toString(), point, placemark));
  }

  private static void geometry(Xml element, List<List<BigDecimal>> points)
      throws XMLStreamException {
    if (element.is("MultiGeometry")) {
      element.children(child -> geometry(child, points));
    } else if (element.is("Point")) {
      int before = points.size();
      element.requireRoom(before);
      element.children("coordinates", child -> points.add(position(child)));
      if (points.size() != before + 1) {
        throw element.fault("a <Point> must have one <coordinates>");
      }
    }
  }

  private static List<BigDecimal> position(Xml coordinates) throws XMLStreamException {
    String text = coordinates.text();
    if (text.isEmpty()) {
      throw coordinates.fault(
          "a point has empty coordinates; fill them in, or remove its placemark");
    }
    List<String> parts = Splitter.on(',').trimResults().splitToList(text);
    if (parts.size() < 2
        || parts.size() > 3
        || parts.stream().anyMatch(CharMatcher.whitespace()::matchesAnyOf)) {
      throw coordinates.fault(
          quote(text) + " is not 'longitude,latitude' with decimal points and perhaps a height");
    }
    return Waypoints.position(parts.get(0), parts.get(1), coordinates);
  }
}
