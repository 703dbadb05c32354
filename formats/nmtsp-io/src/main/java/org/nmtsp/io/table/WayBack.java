package org.nmtsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.core.io.Findings;
import org.nmtsp.io.table.cell.Cell;

/** The column of an edge list that weighs the way back, as pgRouting's reverse_cost does. */
final class WayBack {
  private static final Pattern NAME =
      Pattern.compile("(?:reverse|rev|backward)(.*)|(.+?)(?:reverse|backward)");

  private WayBack() {}

  /** Whether a column's name is that of a weight, and says that it is for the way back. */
  static boolean isNamed(Columns columns, int column) {
    return forward(columns, column).isPresent();
  }

  private static Optional<Integer> forward(Columns columns, int column) {
    Matcher name = NAME.matcher(Cell.key(columns.name(column)));
    String key = !name.matches() ? "" : name.group(1) != null ? name.group(1) : name.group(2);
    return columns.numbers().stream()
        .filter(c -> !key.isEmpty() && Cell.key(columns.name(c)).replace("forward", "").equals(key))
        .findFirst();
  }

  /** The one that goes with the weights. One that goes with others is refused. */
  static Optional<Integer> of(Columns columns, Optional<Integer> weight, Findings findings) {
    List<Integer> all = columns.all().stream().filter(c -> isNamed(columns, c)).toList();
    Optional<Integer> own =
        all.stream().filter(c -> forward(columns, c).equals(weight)).findFirst();
    if (own.isEmpty() && !all.isEmpty()) {
      findings.meet(
          "beside these weights, column " + columns.title(all.get(0)), Findings.Condition.ONE_WAY);
    }
    return own;
  }
}
