package org.nmtsp.io.values;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.regex.Pattern;
import org.nmtsp.api.Instance;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.values.Header.Column;

/**
 * Keeps the ends of a frame's edges as names. One that a table would take for a value, such as NA
 * or 1:30, has a stand-in while the records are read.
 */
final class EndNames {
  private static final Pattern WHOLE = Pattern.compile("(0|[1-9]\\d{0,15})(\\.0)?");

  private final BiMap<String, String> standIns = HashBiMap.create();

  /** The columns, with stand-ins in the only ones that are called like from and to. */
  List<Column> hide(List<Column> columns) {
    List<Column> from = called(Role.FROM, columns);
    List<Column> to = called(Role.TO, columns);
    if (from.size() != 1 || to.size() != 1 || (isWhole(from.get(0)) && isWhole(to.get(0)))) {
      return columns;
    }
    return columns.stream()
        .map(column -> from.contains(column) || to.contains(column) ? hide(column) : column)
        .toList();
  }

  private static List<Column> called(Role role, List<Column> columns) {
    return columns.stream()
        .filter(column -> role.isIn(column.key()) && !Role.WEIGHT.isIn(column.key()))
        .toList();
  }

  private static boolean isWhole(Column column) {
    return column.cells().stream().allMatch(WHOLE.asMatchPredicate());
  }

  private Column hide(Column column) {
    List<String> names =
        Lists.transform(
            column.cells(),
            cell -> column.numeric() ? cell.replaceFirst("\\.0$", "") : Cell.clean(cell));
    return new Column(column.key(), false, names.stream().map(this::standIn).toList());
  }

  private String standIn(String name) {
    boolean plain =
        name.isEmpty()
            || (Character.isLetter(name.charAt(0)) && Cell.orQuantity(name) == Cell.TEXT);
    return plain
        ? name
        : standIns.computeIfAbsent(name, own -> "«place " + standIns.size() + ": " + own + "»");
  }

  Instance restore(Instance instance) {
    return instance.withLabels(
        Lists.transform(instance.labels(), label -> standIns.inverse().getOrDefault(label, label)));
  }
}
