package org.nmtsp.io.table;

import java.io.IOException;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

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
    plain.scan(row -> visitor.test(row.isComment() ? row : rewrite.apply(row)));
  }

  @Override
  public Delimiter delimiter() {
    return plain.delimiter();
  }

  @Override
  public String description() {
    return plain.description() + remark;
  }
}
