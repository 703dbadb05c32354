package org.nmtsp.io.table;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.notation.Notations;

/**
 * Decides what a table is, and reads it as that. Rules are ranked by their evidence. The first rank
 * in which a reading fits decides, and that reading is accepted only if it is alone there.
 */
final class Interpretation {
  /** Proposes readings, and gives those that fit the table. */
  private interface Rule {
    List<Reading> fitting(Columns columns) throws IOException;
  }

  private static final List<Rule> FLAGS = List.of(ListRules::declared);
  private static final List<Rule> HEADER =
      List.of(ListRules::namedEnds, ListRules::namedDegrees, ListRules::namedAxes);
  private static final List<Rule> SHAPE = List.of(MatrixRules::matrix);
  private static final List<Rule> NOTATION =
      List.of(ListRules::unmatchedHeader, ListRules::weighted, ListRules::angles);
  private static final List<Rule> VALUES =
      List.of(
          ListRules::edges,
          ListRules::pairs,
          ListRules::annotatedPairs,
          ListRules::points,
          ListRules::degrees,
          ListRules::numberedAxes);

  private Interpretation() {}

  static Instance read(Source source, Grid grid, Findings findings, Monitor monitor)
      throws IOException {
    Counts counts = Counts.of(Survey.of(source, Notations.plain(source, grid)));
    Table table = counts.rest();
    if (Hint.HEADER.answer(source).orElse(false) && table.header().isEmpty() && table.size() > 1) {
      table = table.withHeader();
    }
    Instance instance = read(table, findings, monitor);
    counts.check(instance, table.size(), monitor);
    return instance;
  }

  /** The same for a table whose header and body are certain. */
  static Instance read(Table table, Findings findings, Monitor monitor) throws IOException {
    return choose(new Columns(table)).loader().read(findings, monitor);
  }

  private static Reading choose(Columns columns) throws IOException {
    boolean matrix = MatrixRules.isCertain(columns.surveyed());
    for (List<Rule> rank :
        matrix ? List.of(FLAGS, SHAPE) : List.of(FLAGS, HEADER, SHAPE, NOTATION, VALUES)) {
      List<Reading> fitting = new ArrayList<>();
      for (Rule rule : rank) {
        fitting.addAll(rule.fitting(columns));
      }
      if (fitting.size() == 1) {
        return fitting.get(0);
      }
      if (fitting.size() > 1) {
        String offers = String.join(" or as ", Lists.transform(fitting, Reading::offer));
        throw columns.table().fault("can be read as " + offers + "; give the flag that is meant");
      }
    }
    throw matrix
        ? noMatrix(columns)
        : ListRules.whyNone(columns).orElseGet(() -> noMatrix(columns));
  }

  private static InputException noMatrix(Columns columns) {
    Table table = columns.surveyed();
    int numbers = columns.numbers().size();
    if (numbers > Grid.LEADING_CELLS) {
      WeightTable.checkSize(table.source().name(), Math.min(table.size(), numbers));
    }
    if (numbers == table.size() && Shape.fit(table, table.textColumns(), true).isPresent()) {
      return table.fault(
          "the table is square, but its diagonal is not empty or 0; give --layout matrix to ignore"
              + " the diagonal, or --header yes and --labels 1 if it has labels");
    }
    return table.fault(
        table.body().get(0),
        ("from here on are %s rows and %s columns of numbers, which is no square, no triangle and"
                + " no list of edges or points; if rows or columns hold something else, give"
                + " --range, --skip, --header, --labels or --layout")
            .formatted(table.size(), numbers));
  }
}
