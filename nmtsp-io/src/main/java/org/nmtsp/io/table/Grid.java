package org.nmtsp.io.table;

import java.io.IOException;
import java.util.function.Predicate;

/** Rows of cells that can be gone through any number of times, and are never all held. */
interface Grid {
  /** Shows each row in turn, until the visitor answers false. */
  void scan(Predicate<Row> visitor) throws IOException;

  /** How the cells are set apart. */
  Delimiter delimiter();

  /** The same in words. */
  default String description() {
    return delimiter().description();
  }
}
