package org.nmtsp.io.table;

import java.io.IOException;
import java.util.List;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.io.Findings;
import org.nmtsp.io.table.grid.Layout;

/**
 * One way to read a table.
 *
 * @param offer what it is, and the flags that ask for it
 */
record Reading(String offer, Loader loader) {
  /** Reads every cell, and names the first that does not go with the reading. */
  interface Loader {
    Instance read(Findings findings, Monitor monitor) throws IOException;
  }

  static Reading of(Shape shape) {
    return new Reading(
        "a matrix of %s places (--header %s --labels %s)"
            .formatted(
                shape.size(), shape.table().header().isPresent() ? "yes" : "no", shape.labels()),
        (findings, monitor) -> new Matrix(shape).read(findings, monitor));
  }

  /** A list with its ends or coordinates in the given columns, unless the user chose others. */
  static Reading of(Columns columns, Layout layout, List<Integer> found) {
    List<Integer> taken = columns.chosen().isEmpty() ? found : columns.chosen();
    return new Reading(
        layout.offer(),
        (findings, monitor) ->
            layout == Layout.EDGES
                ? new EdgeList(columns, taken, findings).read(monitor)
                : Coordinates.read(columns, layout, taken, findings, monitor));
  }
}
