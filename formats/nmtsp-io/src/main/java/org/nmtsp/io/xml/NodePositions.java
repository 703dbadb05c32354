package org.nmtsp.io.xml;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.points.PointList;

/** The coordinates of GraphML's nodes, whose distances are the weights if the user says so. */
final class NodePositions {
  private enum Layout {
    XY,
    LAT_LON,
    LON_LAT,
    EDGES
  }

  private static final ImmutableList<String> EAST =
      ImmutableList.of("lon", "lng", "long", "longitude", "x");
  private static final ImmutableList<String> NORTH = ImmutableList.of("lat", "latitude", "y");

  private final Layout layout;
  private final List<List<BigDecimal>> positions = new ArrayList<>();
  private final List<Point> drawn = new ArrayList<>();
  private boolean seen;
  private boolean namedDegrees = true;
  private String system = "";

  NodePositions(Source source) {
    layout = Hint.LAYOUT.of(source, Layout.class).orElse(Layout.EDGES);
  }

  void add(Map<String, String> data, Xml node) {
    Map<String, String> values = new HashMap<>();
    data.forEach((name, value) -> values.put(name.toLowerCase(Locale.ROOT), value));
    Optional<String> east = first(EAST, values);
    Optional<String> north = first(NORTH, values);
    seen |= east.isPresent() && north.isPresent();
    if (layout == Layout.EDGES) {
      namedDegrees &= values.containsKey("lat") || values.containsKey("latitude");
      finite(east).ifPresent(x -> finite(north).ifPresent(y -> drawn.add(new Point(x, y))));
      return;
    }
    if (east.isEmpty() || north.isEmpty()) {
      throw node.fault("--layout needs x and y, or lat and lon, but this node lacks them");
    }
    if (layout == Layout.XY) {
      positions.add(
          Stream.of(
                  values.getOrDefault("x", east.get()),
                  values.getOrDefault("y", north.get()),
                  values.getOrDefault("z", "0"))
              .map(text -> PointList.coordinate("coordinate", text, PointList.LARGEST, node))
              .toList());
    } else {
      positions.add(Waypoints.position(east.get(), north.get(), node));
    }
  }

  private static Optional<Double> finite(Optional<String> text) {
    return text.map(Doubles::tryParse).filter(Double::isFinite);
  }

  void setSystem(String name) {
    system = name;
  }

  /** The instance with these positions, if every node has one. */
  Instance locate(Instance instance) {
    if (layout != Layout.EDGES) {
      return instance.withPoints(list().points(), layout != Layout.XY);
    }
    return drawn.size() < instance.graph().size()
        ? instance
        : instance.withPoints(drawn, namedDegrees || PointList.isInDegrees(system));
  }

  private static Optional<String> first(List<String> names, Map<String, String> values) {
    return names.stream().filter(values::containsKey).findFirst().map(values::get);
  }

  /** Whether some node has coordinates. */
  boolean exist() {
    return seen;
  }

  /** It is empty unless the user asked for their distances. */
  PointList list() {
    return new PointList(layout == Layout.XY, positions);
  }
}
