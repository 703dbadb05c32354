package org.nmtsp.io.table.xlsx;

import static org.nmtsp.core.io.Findings.quote;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.nmtsp.api.InputException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.Grid;

/** The rows of one sheet of an xlsx workbook. */
public final class SheetGrid implements Grid {
  private final String file;
  private final SheetArchive archive;
  private final String sheet;
  private final SheetCells cells;

  public SheetGrid(Source source) throws IOException {
    file = source.name();
    archive = new SheetArchive(source);
    sheet = withWorkbook(book -> choose(book, Hint.SHEET.of(source)));
    SheetCells bare = new SheetCells(archive.isComputed());
    if (archive.isStyled()) {
      scan(bare, row -> true);
    }
    cells = bare.settled();
  }

  private String choose(ReadableWorkbook book, Optional<String> wanted) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (wanted.isPresent()) {
      long number = Numerals.whole(wanted.get());
      return sheets.stream()
          .filter(s -> s.getName().equalsIgnoreCase(wanted.get()))
          .findFirst()
          .or(() -> sheets.stream().filter(s -> s.getIndex() + 1L == number).findFirst())
          .orElseThrow(
              () ->
                  new InputException(
                      "%s: has no sheet %s; --sheet takes %s"
                          .formatted(file, quote(wanted.get()), names(sheets))))
          .getName();
    }
    SheetCells bare = new SheetCells(true);
    List<Sheet> filled = new ArrayList<>();
    for (Sheet candidate : sheets) {
      try (var rows = candidate.openStream()) {
        if (candidate.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(row -> bare.convert(row).withQuantities().count(Cell.NUMBER) > 0)) {
          filled.add(candidate);
        }
      }
    }
    if (filled.size() > 1) {
      throw new InputException(
          file + ": several sheets hold numbers; choose with --sheet: " + names(filled));
    }
    return (filled.isEmpty() ? book.getFirstSheet() : filled.get(0)).getName();
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream().map(s -> quote(s.getName())).collect(Collectors.joining(", "));
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    scan(cells, visitor);
  }

  private void scan(SheetCells reading, Predicate<Row> visitor) {
    withWorkbook(
        book -> {
          try (var rows = book.findSheet(sheet).orElseThrow().openStream()) {
            return rows.map(reading::convert).allMatch(visitor);
          }
        });
  }

  private interface Task<T> {
    T run(ReadableWorkbook book) throws IOException;
  }

  @CanIgnoreReturnValue
  private <T> T withWorkbook(Task<T> task) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(archive.open(), new ReadingOptions(archive.isStyled(), false))) {
      return task.run(book);
    } catch (NmtspException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw SheetArchive.damaged(file, e);
    }
  }

  @Override
  public Delimiter delimiter() {
    return Delimiter.NONE;
  }

  @Override
  public String description() {
    return "sheet " + quote(sheet);
  }
}
