package org.nmtsp.core.io.tsplib;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;

/** The matrix layouts. One by columns lists a symmetric matrix as its mirror image by rows does. */
enum WeightFormat {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  private final boolean left;
  private final boolean diagonal;
  private final boolean right;

  WeightFormat(boolean left, boolean diagonal, boolean right) {
    this.left = left;
    this.diagonal = diagonal;
    this.right = right;
  }

  /** Reads the weights, and stops at the last one. */
  MatrixGraph read(String file, Tokens tokens, WeightTable table, Monitor monitor)
      throws IOException {
    int n = table.size();
    long expected = (left && right ? 2L : 1L) * n * (n - 1) / 2 + (diagonal ? n : 0);
    long count = 0;
    Set<String> onDiagonal = new LinkedHashSet<>();
    for (int u = 0; u < n; u++) {
      int end = right ? n : diagonal ? u + 1 : u;
      for (int v = left ? 0 : diagonal ? u : u + 1; v < end; v++) {
        if (!tokens.next() || !tokens.isNumber()) {
          throw tokens.error(
              "expected weight %s of %s (%s, DIMENSION %s), but found "
                      .formatted(count + 1, expected, this, n)
                  + (tokens.text().isEmpty() ? "the end of the file" : "'" + tokens.text() + "'"));
        }
        if (u == v) {
          onDiagonal.add(tokens.text());
        }
        tokens.store(table, u, v);
        count++;
      }
    }
    if (this != FULL_MATRIX && onDiagonal.size() > 1) {
      monitor.note(
          "%s: as %s, the diagonal holds different numbers, such as %s; they are ignored, but if it should be 0, EDGE_WEIGHT_FORMAT names the wrong triangle"
              .formatted(file, this, String.join(" and ", Iterables.limit(onDiagonal, 2))));
    }
    return this == FULL_MATRIX ? table.build(monitor) : table.buildMirrored(monitor);
  }
}
