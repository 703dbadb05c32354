package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.nmtsp.core.io.Findings;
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

  private static final Set<String> ROUTE_MATRIX_KEYS = Set.of("originindex", "distancemeters");

  private final Columns columns;
  private final Findings findings;
  private final Map<Integer, Predicate<String>> successes = new LinkedHashMap<>();

  /** The column 'condition' of Google's route matrix, or -1. */
  private final int condition;

  Statuses(Columns columns, Findings findings) {
    this.columns = columns;
    this.findings = findings;
    List<String> keys = Lists.transform(columns.all(), c -> Cell.key(columns.name(c)));
    condition = Collections.disjoint(keys, ROUTE_MATRIX_KEYS) ? -1 : keys.indexOf("condition");
    for (int c : columns.all()) {
      String key = keys.get(c);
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

  /** Google's clients may write its ROUTE_NOT_FOUND as a number. */
  boolean saysNoRoute(Row row) {
    return condition >= 0 && row.text(condition).matches("(?i)route_not_found|2(\\.0)?");
  }

  /** Refuses a row with a weight that may stand for no route. */
  void check(Row row) {
    successes.forEach(
        (c, success) -> {
          String text = row.text(c);
          if (!success.test(text)) {
            findings.refuse(
                "the value " + quote(text) + " in column " + columns.title(c),
                "may say that there is no route; if so, take out such rows",
                cause -> columns.table().fault(row, cause + ", with their weights"));
          }
        });
  }
}
