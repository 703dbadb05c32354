package org.nmtsp.io.table;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.grid.BracketGrid;
import org.nmtsp.io.table.grid.Grid;
import org.nmtsp.io.table.grid.Range;
import org.nmtsp.io.table.grid.TextGrid;
import org.nmtsp.io.table.notation.Delimiters;
import org.nmtsp.io.table.notation.NamePairs;
import org.nmtsp.io.table.xlsx.SheetGrid;

/** Reads matrices, edge lists and coordinates from delimited text and xlsx workbooks. */
@Id(
    value = "table",
    description = "A matrix, an edge list or coordinates, as CSV, TSV, text or xlsx")
public final class TableReader implements InstanceReader {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** The names of two columns, as in Solomon's files. */
  private static final Pattern TIME_WINDOWS =
      Pattern.compile("(?i)(ready|earliest)[ _]?time\\W{1,40}(due[ _]?(date|time)|latest)");

  /** Called by the wiring. */
  public TableReader() {}

  @Override
  public boolean recognises(Source source) {
    String head = source.head();
    return head.startsWith("PK\3\4")
        || CharMatcher.inRange('0', '9').matchesAnyOf(head)
        || UnreadKind.of(source).isPresent()
        || NamePairs.recognises(source)
        || AttributeLines.recognises(source);
  }

  @Override
  public boolean isLastResort() {
    return true;
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    Findings findings = new Findings(source);
    Instance instance = read(source, findings, monitor);
    findings.report(monitor);
    if (TIME_WINDOWS.matcher(source.head()).find()) {
      monitor.note(
          source.name() + ": it has time windows, which nmtsp leaves out; a tour may break them");
    }
    return instance;
  }

  private static Instance read(Source source, Findings findings, Monitor monitor)
      throws IOException {
    byte[] magic;
    try (InputStream in = source.open()) {
      magic = in.readNBytes(ZIP.length);
    }
    UnreadKind.refuse(source);
    if (Arrays.equals(magic, ZIP)) {
      return read(source, new SheetGrid(source), findings, monitor);
    }
    if (AttributeLines.recognises(source)) {
      return AttributeLines.records(source).read(source, "a NetworkX edge list", findings, monitor);
    }
    return Hint.DELIMITER.of(source).isEmpty() && BracketGrid.recognises(source)
        ? read(Hint.DECIMAL.orElse(source, "point"), new BracketGrid(source), findings, monitor)
        : read(source, new TextGrid(source, Delimiters.of(source)), findings, monitor);
  }

  private static Instance read(Source source, Grid whole, Findings findings, Monitor monitor)
      throws IOException {
    Optional<Grid> range = Hint.RANGE.of(source).map(name -> Range.of(whole, name));
    try {
      return Interpretation.read(source, range.orElse(whole), findings, monitor);
    } catch (InputException e) {
      Optional<Range> block = range.isPresent() ? Optional.empty() : readableBlock(source, whole);
      throw block.isEmpty()
          ? e
          : new InputException(
              e.getMessage()
                  + "; if what follows the empty row is no part of the table, give --range "
                  + block.get().name(),
              e);
    }
  }

  /** The rows above the first gap, if they alone are a table. */
  private static Optional<Range> readableBlock(Source source, Grid whole) throws IOException {
    try {
      Optional<Range> block = Range.firstBlock(whole);
      if (block.isPresent()) {
        Interpretation.read(source, block.get(), new Findings(source), Monitor.SILENT);
      }
      return block;
    } catch (NmtspException e) {
      return Optional.empty();
    }
  }
}
