package org.nmtsp.io.table.notation;

import java.io.IOException;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.nmtsp.io.graph.Numbering;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;

/**
 * A grid with each row put into a plainer notation.
 *
 * @param remark what the user should hear of that, as a clause
 * @param halves the columns that it makes of a position in one cell
 */
record Rewritten(Grid plain, UnaryOperator<Row> rewrite, String remark, Set<Integer> halves)
    implements Grid {
  Rewritten(Grid plain, UnaryOperator<Row> rewrite, String remark) {
    this(plain, rewrite, remark, Set.of());
  }

  @Override
  public boolean isHalf(int column) {
    return halves.contains(column) || plain.isHalf(column);
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    plain.scan(row -> visitor.test(row.isComment() && !hasRecords() ? row : rewrite.apply(row)));
  }

  @Override
  public Delimiter delimiter() {
    return plain.delimiter();
  }

  @Override
  public String description() {
    return plain.description() + remark;
  }

  @Override
  public Numbering numbering() {
    return plain.numbering();
  }
}
