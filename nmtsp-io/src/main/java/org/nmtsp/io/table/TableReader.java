package org.nmtsp.io.table;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;

/** Reads matrices, edge lists and coordinates from delimited text and xlsx workbooks. */
@Id(
    value = "table",
    description = "A matrix, an edge list or coordinates, as CSV, TSV, text or xlsx")
public final class TableReader implements InstanceReader {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** Called by the wiring. */
  public TableReader() {}

  @Override
  public boolean recognises(Source source) {
    String head = source.head();
    return head.startsWith("PK\3\4")
        || CharMatcher.inRange('0', '9').matchesAnyOf(head)
        || UnreadKind.of(source).isPresent();
  }

  @Override
  public boolean isLastResort() {
    return true;
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    byte[] magic;
    try (InputStream in = source.open()) {
      magic = in.readNBytes(ZIP.length);
    }
    UnreadKind.refuse(source);
    return Interpretation.read(
        source,
        QuantityGrid.ifNeeded(
            Arrays.equals(magic, ZIP)
                ? new SheetGrid(source)
                : new TextGrid(source, Delimiters.of(source))),
        monitor);
  }
}
