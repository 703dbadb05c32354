package org.nmtsp.io.table;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.io.Leftovers;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;

/** Accounts for the columns that a reading leaves, and for the like data of other formats. */
final class SpareColumns {
  private static final Pattern VEHICLE =
      Pattern.compile("(vehicle|driver|salesman|courier)(id|no|nr|number|name)?");
  private static final Pattern PRIZE = Pattern.compile("(prize|profit|reward)s?");

  private SpareColumns() {}

  /** The monitor, which will now name them. Some ask for another problem. */
  static Monitor note(
      Columns columns, Collection<Integer> used, Leftovers leftovers, Monitor monitor) {
    for (int c : columns.all()) {
      if (!used.contains(c) && !columns.table().isBlank(c) && !columns.isIndex(c)) {
        account(columns.table(), c, columns.name(c), leftovers);
      }
    }
    return leftovers.noting(monitor);
  }

  static void account(Table table, int column, String name, Leftovers leftovers) {
    if (name.isEmpty()) {
      leftovers.skip(column);
    } else {
      account("column", name, table.column(column), leftovers);
    }
  }

  /** The values that the places or edges have under one name, which is that of a {@code kind}. */
  static void account(String kind, String name, Collection<String> values, Leftovers leftovers) {
    String key = Cell.key(name);
    List<String> cells = values.stream().filter(text -> !text.isEmpty()).distinct().toList();
    if (VEHICLE.matcher(key).matches() && cells.size() > 1) {
      leftovers.meet(kind + " " + Cell.quote(name), Leftovers.Condition.TOURS);
    } else if (PRIZE.matcher(key).matches() && !cells.stream().allMatch(Numerals::isZero)) {
      leftovers.meet(kind + " " + Cell.quote(name), Leftovers.Condition.PRIZES);

    } else {
      leftovers.skip(name);
    }
  }
}
