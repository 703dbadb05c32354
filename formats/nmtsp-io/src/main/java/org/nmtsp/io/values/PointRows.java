package org.nmtsp.io.values;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.points.PointList;
import org.nmtsp.io.table.grid.Layout;

/** Collects points whose coordinates come in the order of {@code --layout}, or as x, y and z. */
final class PointRows {
  private final Source source;
  private final Layout layout;
  private final List<List<BigDecimal>> positions = new ArrayList<>();

  PointRows(Source source, int n) {
    this.source = source;
    layout = Hint.LAYOUT.of(source, Layout.class).orElse(Layout.XY);
    PointGraph.checkSize(source.name(), n);
  }

  void add(String label, List<String> cells) {
    Numbers.Position at =
        cause ->
            new InputException(source.name() + ": point " + Findings.quote(label) + ": " + cause);
    int axes = positions.isEmpty() ? cells.size() : positions.get(0).size();
    if (cells.size() < 2 || cells.size() > 3 || (layout == Layout.XY && cells.size() != axes)) {
      throw at.fault("all points need two coordinates, or all three");
    }
    if (!Collections.disjoint(cells, List.of("", "nan", "inf", "-inf"))) {
      throw at.fault("a coordinate is absent or infinite; drop the point, or fill it in");
    }
    int longitude = layout == Layout.LON_LAT ? 0 : 1;
    positions.add(
        layout == Layout.XY
            ? cells.stream()
                .map(cell -> PointList.coordinate("coordinate", cell, PointList.LARGEST, at))
                .toList()
            : List.of(
                PointList.coordinate("longitude", cells.get(longitude), 360, at),
                PointList.coordinate("latitude", cells.get(1 - longitude), 90, at)));
  }

  Instance build() {
    return new PointList(layout == Layout.XY, positions).instance(Sources.stem(source));
  }
}
