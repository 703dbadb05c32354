package org.nmtsp.io.xml;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.points.GlobeGraph;

/** Named places on the globe. */
final class Waypoints {
  private final List<List<BigDecimal>> positions = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** A longitude and a latitude, checked. */
  static List<BigDecimal> position(String longitude, String latitude, Xml at) {
    return List.of(degrees("longitude", longitude, 180, at), degrees("latitude", latitude, 90, at));
  }

  private static BigDecimal degrees(String axis, String text, int most, Xml at) {
    BigDecimal value = Numbers.decimal(text, at);
    if (value.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
      throw at.fault("the " + axis + " " + Numbers.quote(text) + " is beyond " + most + " degrees");
    }
    return value;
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
    Graph graph = PointGraph.orMatrix(new GlobeGraph(positions).space());
    monitor.note(
        source.name()
            + ": read as "
            + size()
            + " "
            + what
            + ", with great-circle km rounded up to "
            + BigDecimal.valueOf(1, graph.scale()).toPlainString()
            + Sources.encodingNote(source)
            + remark);
    return Instance.of(Sources.stem(source), graph)
        .withLabels(names.stream().allMatch(String::isEmpty) ? List.of() : labels())
        .withPoints(
            Lists.transform(
                positions, p -> new Point(p.get(0).doubleValue(), p.get(1).doubleValue())));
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
