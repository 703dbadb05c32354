package org.nmtsp.io.table;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.IntStream;
import org.nmtsp.io.table.cell.Role;
import org.nmtsp.io.table.cell.Row;

/** The cell above a matrix's labels, which may say on which side the origins are. */
record Corner(String text) {
  static Corner of(Shape shape) {
    Row header = shape.table().header().orElse(new Row(0, List.of()));
    // Between spaces, it may have fallen into three cells.
    if (header.text(1).equals("\\")) {
      return new Corner(header.text(0) + "\\" + header.text(2));
    }
    return new Corner(
        IntStream.range(0, header.width())
            .filter(c -> c < shape.labels() || c >= shape.limit())
            .mapToObj(header::text)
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
