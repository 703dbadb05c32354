package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.nmtsp.core.io.Findings;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;

/** The columns or keys of places or edges that a reading leaves. Some ask for another problem. */
public final class SpareValues {
  private static final Pattern VEHICLE =
      Pattern.compile("(vehicle|driver|salesman|courier)(id|no|nr|number|name)?");
  private static final Pattern PRIZE = Pattern.compile("(prize|profit|reward)s?");
  private static final int MAX_KEYS = 1000;

  private final SetMultimap<String, String> values = LinkedHashMultimap.create();

  public void add(String key, String value) {
    // Two values tell one vehicle from several, and prizes from zeros.
    if (values.get(key).size() < 2 && values.keySet().size() < MAX_KEYS) {
      values.put(key, value);
    }
  }

  /** The reading takes this key after all. */
  public void use(String key) {
    values.removeAll(key);
  }

  public void account(Findings findings) {
    values.asMap().forEach((key, seen) -> account("key", key, seen, findings));
  }

  /** The columns of a list, other than those that are used. */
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
      findings.meet(kind + " " + quote(name), Findings.Condition.TOURS);
    } else if (PRIZE.matcher(key).matches() && !cells.stream().allMatch(Numerals::isZero)) {
      findings.meet(kind + " " + quote(name), Findings.Condition.PRIZES);
    } else {
      findings.skip(name);
    }
  }
}
