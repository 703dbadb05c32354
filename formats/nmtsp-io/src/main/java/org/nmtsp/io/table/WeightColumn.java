package org.nmtsp.io.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Role;

/** Finds the column that holds the weights of an edge list. */
final class WeightColumn {
  private WeightColumn() {}

  /** The column of weights, or none if the list has only ends. */
  static Optional<Integer> of(
      Columns columns, List<Integer> ends, Optional<Directions> directions) {
    Table table = columns.table();
    Optional<Integer> wanted =
        Hint.WEIGHT.of(table.source()).map(name -> columns.find(Hint.WEIGHT, name));
    if (wanted.filter(ends::contains).isPresent()) {
      throw table.fault(
          "--weight names column "
              + columns.title(wanted.get())
              + ", which holds an end of the edges");
    }
    List<Integer> taken =
        Stream.concat(ends.stream(), directions.map(Directions::column).stream()).toList();
    List<Integer> free =
        columns.numbers().stream().filter(c -> !taken.contains(c) && !columns.isIndex(c)).toList();
    List<Integer> named =
        columns.with(Role.WEIGHT, columns.all()).stream()
            .filter(
                c ->
                    !ends.contains(c)
                        && !WayBack.isNamed(columns, c)
                        && (free.contains(c) || free.isEmpty() || columns.startsWithDigits(c)))
            .toList();
    List<Integer> blank =
        columns.with(Role.WEIGHT, columns.all()).stream().filter(table::isBlank).toList();
    if (wanted.isEmpty() && named.isEmpty() && !blank.isEmpty()) {
      throw table.fault(
          "column %s is empty; fill it, or choose another with --weight: %s"
              .formatted(columns.titles(blank), columns.titles(free)));
    }
    List<Integer> candidates = named.isEmpty() ? free : named;
    if (wanted.isEmpty() && candidates.isEmpty() && columns.hasOnly(taken)) {
      return Optional.empty();
    }
    if (wanted.isEmpty() && candidates.size() != 1) {
      throw table.fault(
          candidates.isEmpty()
              ? "the edge list has no column of weights"
              : "several columns may hold the weights; choose with --weight: "
                  + columns.titles(candidates));
    }
    return wanted.or(() -> Optional.of(candidates.get(0)));
  }
}
