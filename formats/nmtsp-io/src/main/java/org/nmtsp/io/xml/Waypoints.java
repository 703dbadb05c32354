package org.nmtsp.io.xml;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.io.points.PointList;

/** Named places on the globe. */
final class Waypoints {
  private final List<List<BigDecimal>> positions = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** A longitude and a latitude, checked. */
  static List<BigDecimal> position(String longitude, String latitude, Xml at) {
    return List.of(
        PointList.coordinate("longitude", longitude, 180, at),
        PointList.coordinate("latitude", latitude, 90, at));
  }

  void add(String name, List<BigDecimal> position, Xml at) {
    at.requireRoom(size());
    names.add(CharMatcher.whitespace().trimAndCollapseFrom(name, ' '));
    positions.add(position);
  }

  int size() {
    return positions.size();
  }

  /** The instance, with a note that says what these are, and ends in a remark. */
  Instance instance(Source source, String what, String remark, Monitor monitor) throws IOException {
    PointGraph.checkSize(source.name(), size());
    PointList points = new PointList(false, positions);
    Instance instance = points.instance(Sources.stem(source));
    String rule = points.rule(instance.graph()) + Sources.encodingNote(source) + remark;
    monitor.note("%s: read as %s %s, with %s".formatted(source.name(), size(), what, rule));
    return instance.withLabels(names.stream().allMatch(String::isEmpty) ? List.of() : labels());
  }

  /** A name that repeats, or is absent, gains the number of its place. */
  private List<String> labels() {
    Multiset<String> uses = HashMultiset.create(names);
    List<String> labels = new ArrayList<>();
    for (String name : names) {
      boolean own = !name.isEmpty() && uses.count(name) == 1;
      labels.add(own ? name : (name + " #" + (labels.size() + 1)).strip());
    }
    return labels;
  }
}
