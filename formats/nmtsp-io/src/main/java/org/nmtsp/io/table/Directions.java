package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;

/**
 * The column of an edge list that says which edges are one-way, as Gephi's "Type" does.
 *
 * @param key the column's name as a {@link Cell#key}, which each row consults
 */
record Directions(Columns columns, int column, String key) {
  private static final Set<String> KINDS = ImmutableSet.of("directed", "undirected");
  private static final Set<String> ONE_WAY =
      ImmutableSet.of("oneway", "isoneway", "directed", "isdirected");
  private static final Set<String> TWO_WAY =
      ImmutableSet.of("twoway", "bothways", "bidirectional", "isbidirectional", "undirected");
  private static final Set<String> YES = ImmutableSet.of("yes", "y", "true", "t", "1");
  private static final Set<String> NO = ImmutableSet.of("no", "n", "false", "f", "0", "");

  static Optional<Directions> of(Columns columns, List<Integer> ends) {
    return columns.all().stream()
        .filter(c -> !ends.contains(c))
        .map(c -> new Directions(columns, c, Cell.key(columns.name(c))))
        .filter(found -> found.asks(ONE_WAY) || found.asks(TWO_WAY) || found.namesKinds())
        .findFirst();
  }

  /** Whether a column's name asks if an edge is one-way. */
  static boolean isNamed(String name) {
    return ONE_WAY.contains(Cell.key(name)) || TWO_WAY.contains(Cell.key(name));
  }

  private boolean asks(Set<String> question) {
    return question.contains(key);
  }

  private boolean namesKinds() {
    return columns.isMostly(column, text -> KINDS.contains(Cell.key(text)));
  }

  boolean isOneWay(Row row) {
    String answer = row.text(column).toLowerCase(Locale.ROOT);
    if (KINDS.contains(answer)) {
      return answer.equals("directed");
    }
    boolean question = asks(ONE_WAY) || asks(TWO_WAY);
    if (question && (YES.contains(answer) || NO.contains(answer))) {
      return YES.contains(answer) == asks(ONE_WAY);
    }
    throw columns
        .table()
        .fault(
            row,
            "column %s holds %s, which does not say whether the edge is one-way; write %s"
                .formatted(
                    columns.title(column),
                    quote(row.text(column)),
                    question ? "yes or no" : "directed or undirected"));
  }

  /** A clause for the note. */
  String remark() {
    return ", with directions from column " + columns.title(column);
  }
}
