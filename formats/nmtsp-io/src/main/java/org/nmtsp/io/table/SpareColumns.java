package org.nmtsp.io.table;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.nmtsp.core.io.Findings;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;

/** Accounts for the columns that a reading leaves, and for the like data of other formats. */
final class SpareColumns {
  private static final Pattern VEHICLE =
      Pattern.compile("(vehicle|driver|salesman|courier)(id|no|nr|number|name)?");
  private static final Pattern PRIZE = Pattern.compile("(prize|profit|reward)s?");

  private SpareColumns() {}

  /** Some of them ask for another problem. */
  static void account(Columns columns, Collection<Integer> used, Findings findings) {
    for (int c : columns.all()) {
      if (!used.contains(c) && !columns.table().isBlank(c) && !columns.isIndex(c)) {
        account(columns.table(), c, columns.name(c), findings);
      }
    }
  }

  static void account(Table table, int column, String name, Findings findings) {
    if (name.isEmpty()) {
      findings.skip(column);
    } else {
      account("column", name, table.column(column), findings);
    }
  }

  /** The values that the places or edges have under one name, which is that of a {@code kind}. */
  static void account(String kind, String name, Collection<String> values, Findings findings) {
    String key = Cell.key(name);
    List<String> cells = values.stream().filter(text -> !text.isEmpty()).distinct().toList();
    if (VEHICLE.matcher(key).matches() && cells.size() > 1) {
      findings.meet(kind + " " + Cell.quote(name), Findings.Condition.TOURS);
    } else if (PRIZE.matcher(key).matches() && !cells.stream().allMatch(Numerals::isZero)) {
      findings.meet(kind + " " + Cell.quote(name), Findings.Condition.PRIZES);

    } else {
      findings.skip(name);
    }
  }
}
