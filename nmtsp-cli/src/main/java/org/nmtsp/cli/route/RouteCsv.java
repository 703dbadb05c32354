package org.nmtsp.cli.route;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.render.Markup;

/** A route as a table, with a row for each place that it comes to. */
public final class RouteCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private RouteCsv() {}

  /** With {@code onNetwork}, a column tells the stops from the places that are passed. */
  public static void write(Writer out, Itinerary way, boolean onNetwork) throws IOException {
    Instance map = way.map();
    List<String> header = new ArrayList<>(List.of("position", "vertex", "label", "weight_to_next"));
    if (onNetwork) {
      header.add("stop");
    }
    if (!map.points().isEmpty()) {
      header.addAll(map.inDegrees() ? List.of("longitude", "latitude") : List.of("x", "y"));
    }
    FORMAT.printRecord(out, header.toArray());
    for (int i = 0; i < way.places().size(); i++) {
      Itinerary.Place place = way.places().get(i);
      List<Object> row =
          new ArrayList<>(
              List.of(
                  i + 1,
                  place.vertex() + 1,
                  Markup.csvCell(way.label(place)),
                  way.weightAfter(i).map(BigDecimal::toPlainString).orElse("")));
      if (onNetwork) {
        row.add(place.stop().isPresent() ? place.stop().getAsInt() : "");
      }
      if (!map.points().isEmpty()) {
        Point point = way.point(place);
        row.add(Itinerary.decimal(point.x()).toPlainString());
        row.add(Itinerary.decimal(point.y()).toPlainString());
      }
      FORMAT.printRecord(out, row.toArray());
    }
  }
}
