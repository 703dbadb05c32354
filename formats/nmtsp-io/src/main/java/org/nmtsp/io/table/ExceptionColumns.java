package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.core.io.Findings;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;

/** Where a list of exceptions has its places and its weights. */
record ExceptionColumns(int from, int to, int weight, int width) {
  static final ExceptionColumns UNNAMED = new ExceptionColumns(0, 1, 2, 3);

  /** Whether a row without values names columns, as "from, to, toll" and "u, v, w" do. */
  static boolean areNamedIn(Row row) {
    return row.filled() >= 3
        && row.cells().stream()
            .anyMatch(name -> isWeight(name) || Role.FROM.isIn(name) || Role.TO.isIn(name));
  }

  static ExceptionColumns of(Row header, Findings findings, Numbers.Position at) {
    List<Integer> all =
        IntStream.range(0, header.width()).filter(c -> !header.text(c).isEmpty()).boxed().toList();
    List<Integer> others = all.stream().filter(c -> !isWeight(header.text(c))).toList();
    Optional<List<Integer>> named =
        Columns.pair(with(Role.FROM, header, others), with(Role.TO, header, others));
    if (named.isEmpty() && others.size() != 2 && (others.size() != 3 || all.size() != 3)) {
      throw at.fault("the header does not show the two places; call their columns from and to");
    }
    List<Integer> ends = named.orElseGet(() -> others.subList(0, 2));
    List<Integer> rest = all.stream().filter(c -> !ends.contains(c)).toList();
    List<Integer> weights =
        rest.stream().filter(c -> rest.size() == 1 || isWeight(header.text(c))).toList();
    if (weights.size() != 1) {
      throw at.fault("the header does not show one column of weights; keep one, called weight");
    }
    for (int c : rest) {
      if (Directions.isNamed(header.text(c))) {
        throw at.fault(
            ("column %s cannot be honoured: an exception holds both ways in a symmetric "
                    + "instance, and one way in any other; take the column out")
                .formatted(quote(header.text(c))));
      }
      if (!weights.contains(c)) {
        findings.skip(header.text(c));
      }
    }
    return new ExceptionColumns(ends.get(0), ends.get(1), weights.get(0), header.width());
  }

  private static boolean isWeight(String name) {
    return Role.WEIGHT.isIn(name) || name.equalsIgnoreCase("w");
  }

  private static List<Integer> with(Role role, Row header, List<Integer> among) {
    return among.stream().filter(c -> role.isIn(header.text(c))).toList();
  }
}
