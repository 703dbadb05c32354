package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.Splitter;
import java.util.List;
import org.nmtsp.io.table.cell.Role;

/** The cell above a matrix's labels, which may say on which side the origins are. */
record Corner(String text) {
  static Corner of(Shape shape) {
    return new Corner(
        shape.table().header().stream()
            .flatMap(header -> header.cells().stream().limit(shape.labels()))
            .filter(Role.TO::isIn)
            .findFirst()
            .orElse(""));
  }

  /** As in {@code to\from}, what stands before a backslash names the rows. */
  boolean putsOriginsInColumns() {
    List<String> sides = Splitter.on('\\').omitEmptyStrings().splitToList(text);
    return sides.size() == 2 && Role.TO.isIn(sides.get(0)) && Role.FROM.isIn(sides.get(1));
  }

  /** A clause for the note on an asymmetric matrix. "To/From" is written with either meaning. */
  String remark() {
    if (putsOriginsInColumns()) {
      return ", with the columns as origins, as " + quote(text) + " says";
    }
    return Role.TO.isIn(text.replaceFirst("(?<=\\p{L})\\P{L}.*", ""))
        ? ", with the rows as origins (a corner 'to\\from' would make them the destinations)"
        : "";
  }
}
