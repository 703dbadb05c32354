package org.nmtsp.io.values;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.Records;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.values.Header.Column;

/** The columns of a data frame, which are {@link Records} unless they are bare coordinates. */
final class Frame {
  private final Source source;
  private final Header header;
  private final List<Column> columns;
  private final int rows;
  private final Findings findings;

  Frame(Source source, Header header) {
    this.source = source;
    this.header = header;
    columns = header.columns();
    rows = columns.isEmpty() ? 0 : columns.get(0).cells().size();
    findings = new Findings(source);
    if (rows == 0 || columns.stream().anyMatch(column -> column.cells().size() != rows)) {
      throw new InputException(source.name() + ": the columns are empty, or differ in length");
    }
  }

  Instance read(Monitor monitor) throws IOException {
    List<String> keys = Lists.transform(columns, Column::key);
    boolean bare = header.points() && !Records.namesAxes(keys) && Hint.COLUMNS.of(source).isEmpty();
    Instance instance = bare ? barePoints() : records(keys, monitor);
    if (header.points() && instance.points().isEmpty()) {
      throw new InputException(
          source.name() + ": give --layout xy, lat-lon or lon-lat, and --columns A,B");
    }
    findings.report(monitor);
    return instance;
  }

  private Instance records(List<String> keys, Monitor monitor) throws IOException {
    EndNames ends = new EndNames();
    List<Column> shown = Records.namesAxes(keys) ? columns : ends.hide(columns);
    Records records =
        new Records(
            keys.stream().allMatch(String::isEmpty) ? List.of() : keys,
            IntStream.range(0, rows).mapToObj(row -> cells(shown, row)).toList());
    return ends.restore(records.readFrame(withWhatIsKnown(keys), findings, monitor));
  }

  /** Floats have a decimal point, and points lie in a plane unless a key names a latitude. */
  private Source withWhatIsKnown(List<String> keys) {
    boolean floats =
        columns.stream()
            .filter(Column::numeric)
            .anyMatch(column -> column.cells().stream().anyMatch(cell -> cell.contains(".")));
    Source marked = floats ? Hint.DECIMAL.set(source, "point") : source;
    boolean plane = header.points() && keys.stream().noneMatch(Role.LATITUDE::isIn);
    return plane ? Hint.LAYOUT.orElse(marked, "xy") : marked;
  }

  private static List<String> cells(List<Column> columns, int row) {
    return Lists.transform(columns, column -> column.cells().get(row));
  }

  /** The columns of numbers are the axes, and the first other one names the places. */
  private Instance barePoints() {
    List<Column> axes = columns.stream().filter(Frame::isAxis).toList();
    List<Column> rest = columns.stream().filter(column -> !isAxis(column)).toList();
    if (axes.size() < 2 || axes.size() > 3) {
      throw new InputException(
          "%s: points have two or three columns of numbers, not %s; choose with --columns A,B"
              .formatted(source.name(), axes.size()));
    }
    List<String> names = rest.isEmpty() ? List.of() : rest.get(0).cells();
    List<String> shown = header.labels().size() == rows ? header.labels() : names;
    PointRows positions = new PointRows(source, rows);
    for (int row = 0; row < rows; row++) {
      positions.add(shown.isEmpty() ? String.valueOf(row) : shown.get(row), cells(axes, row));
    }
    rest.stream().skip(1).map(Column::key).forEach(findings::skip);
    findings.readAs(rows + " points in the columns " + Lists.transform(axes, Column::key));
    return positions.build().withLabels(names);
  }

  private static boolean isAxis(Column column) {
    return column.numeric() && !Role.INDEX.isIn(column.key()) && !Role.NAME.isIn(column.key());
  }
}
