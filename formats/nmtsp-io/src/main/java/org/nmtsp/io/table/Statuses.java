package org.nmtsp.io.table;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.nmtsp.core.io.Leftovers;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;

/** The columns of an edge list that say whether a route was found. */
final class Statuses {
  private static final Pattern FOUND =
      Pattern.compile("(?i)ok|success(ful)?|found|route_exists|open|active|0|200");

  /** By a column's {@link Cell#key}, the values that are known to be no failure. */
  private static final ImmutableMap<String, Pattern> SUCCESSES =
      ImmutableMap.of(
          ".*status(code)?",
          FOUND,
          "(has)?error(code|message|msg)?",
          Pattern.compile("(?i)|ok|success(ful)?|0|200|no|false|none|null"),
          // Unless Google's route matrix wrote it, this is the state of a road.
          "condition",
          Pattern.compile("route_exists|(?!route_).*", Pattern.CASE_INSENSITIVE));

  private final Columns columns;
  private final Leftovers leftovers;
  private final Map<Integer, Predicate<String>> successes = new LinkedHashMap<>();

  Statuses(Columns columns, Leftovers leftovers) {
    this.columns = columns;
    this.leftovers = leftovers;
    for (int c : columns.all()) {
      String key = Cell.key(columns.name(c));
      SUCCESSES.forEach(
          (name, values) -> {
            if (key.matches(name)) {
              // Only where other rows report success does a blank say anything.
              boolean unused =
                  columns.table().head().stream().allMatch(row -> row.text(c).isEmpty());
              Predicate<String> success = values.asMatchPredicate();
              successes.put(c, unused ? success.or(String::isEmpty) : success);
            }
          });
    }
  }

  /** Refuses a row with a weight that may stand for no route. */
  void check(Row row) {
    successes.forEach(
        (c, success) -> {
          String text = row.text(c);
          if (!success.test(text)) {
            leftovers.refuse(
                "the value " + Cell.quote(text) + " in column " + columns.title(c),
                "may say that there is no route; if so, take out such rows",
                cause -> columns.table().fault(row, cause + ", with their weights"));
          }
        });
  }
}
