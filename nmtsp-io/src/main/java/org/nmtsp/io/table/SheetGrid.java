package org.nmtsp.io.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;

/** The rows of one sheet of an xlsx workbook. */
final class SheetGrid implements Grid {
  private static final int MAX_ZIPPED = 256 << 20;
  private static final long MAX_UNZIPPED = 2L << 30;

  /** What a spreadsheet shows. The digits after these are noise from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:standard)");
  private static final CharMatcher DAY_OR_YEAR = CharMatcher.anyOf("dDyY");

  private final String file;
  private final byte[] bytes;

  /** Workbooks that scripts write may have no styles, and so no number formats. */
  private final boolean styled;

  private final String sheet;

  SheetGrid(Source source) throws IOException {
    file = source.name();
    try (InputStream in = source.open()) {
      bytes = in.readNBytes(MAX_ZIPPED + 1);
    }
    if (bytes.length > MAX_ZIPPED) {
      throw new LimitException(
          file + ": the workbook is past the limit of " + (MAX_ZIPPED >> 20) + " MB");
    }
    styled = checkedParts().stream().anyMatch(part -> part.endsWith("styles.xml"));
    sheet = withWorkbook(book -> choose(book, Hint.SHEET.of(source)));
  }

  /**
   * The parts' names. Their stated sizes are checked first, and then held to, as they may be false.
   */
  private List<String> checkedParts() {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream().mapToDouble(entry -> (double) entry.getSize()).sum() > MAX_UNZIPPED) {
        throw new LimitException(
            file + ": unzipped, the workbook is past the limit of " + (MAX_UNZIPPED >> 30) + " GB");
      }
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new InputException(
            file + ": is a zip archive but no xlsx workbook; unpack it, or save it as xlsx or CSV");
      }
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          if (ByteStreams.exhaust(ByteStreams.limit(in, Math.max(0, entry.getSize()) + 1))
              != entry.getSize()) {
            throw new IOException("a part does not have its stated size");
          }
        }
      }
      return entries.stream().map(ZipArchiveEntry::getName).toList();
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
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
                      file
                          + ": has no sheet "
                          + Cell.quote(wanted.get())
                          + "; --sheet takes "
                          + names(sheets)))
          .getName();
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet candidate : sheets) {
      try (var rows = candidate.openStream()) {
        if (candidate.getVisibility() == SheetVisibility.VISIBLE
            && rows.anyMatch(row -> convert(row).withQuantities().count(Cell.NUMBER) > 0)) {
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
    return sheets.stream().map(s -> Cell.quote(s.getName())).collect(Collectors.joining(", "));
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    withWorkbook(
        book -> {
          try (var rows = book.findSheet(sheet).orElseThrow().openStream()) {
            return rows.map(SheetGrid::convert).allMatch(visitor);
          }
        });
  }

  private static Row convert(org.dhatim.fastexcel.reader.Row row) {
    return new Row(row.getRowNum(), row.stream().map(SheetGrid::text).toList());
  }

  private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      String format = Strings.nullToEmpty(cell.getDataFormatString());
      // A spreadsheet may turn a typed 1.5 into the first of May, which is no weight.
      if (DAY_OR_YEAR.matchesAnyOf(LITERAL.matcher(format).replaceAll(""))) {
        return "date " + cell.asDate().toLocalDate();
      }
      BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
      // A fourth decimal keeps 1.234 from looking like thousands.
      return Math.abs(shown.scale()) > 30
          ? shown.toString()
          : shown.toPlainString() + (shown.scale() == 3 ? "0" : "");
    }
    String text =
        Cell.clean(
            cell.getType() == CellType.ERROR
                ? Strings.nullToEmpty(cell.getRawValue())
                : cell.getText());
    boolean uncomputed = cell.getType() == CellType.FORMULA && cell.getValue() == null;
    return uncomputed ? "=" + cell.getFormula() : text;
  }

  private interface Task<T> {
    T run(ReadableWorkbook book) throws IOException;
  }

  @CanIgnoreReturnValue
  private <T> T withWorkbook(Task<T> task) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, false))) {
      return task.run(book);
    } catch (NmtspException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private InputException damaged(Exception e) {
    return new InputException(
        file
            + ": is not a sound xlsx workbook: "
            + Cell.clean(String.valueOf(Throwables.getRootCause(e).getMessage())),
        e);
  }

  @Override
  public Delimiter delimiter() {
    return Delimiter.NONE;
  }

  @Override
  public String description() {
    return "sheet " + Cell.quote(sheet);
  }
}
