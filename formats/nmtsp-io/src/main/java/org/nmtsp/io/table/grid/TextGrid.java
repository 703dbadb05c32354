package org.nmtsp.io.table.grid;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.MeteredReader;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Row;

/** The rows of a text file under one delimiter. */
public record TextGrid(Source source, Delimiter delimiter) implements Grid {
  /** Room for the most vertices with long numbers or names. */
  static final int LONGEST_ROW = 200 * WeightTable.MAX_VERTICES;

  private static final Pattern WORD =
      Pattern.compile("\"([^\"]*+)\"(?!\\S)|'([^']*+)'(?!\\S)|(\\S++)");
  private static final Pattern GAP = Pattern.compile("\\s{2,}+|\\t");
  private static final Pattern PADDING = Pattern.compile("[ \\u00a0]{2,}+");

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    try (MeteredReader in =
        new MeteredReader(Sources.text(source), source.name(), "a row", LONGEST_ROW)) {
      if (delimiter.isSpace()) {
        scanLines(in, visitor);
      } else {
        scanRecords(in, visitor);
      }
    }
  }

  @Override
  public String description() {
    try {
      return delimiter.description() + Sources.encodingNote(source);
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  private void scanRecords(MeteredReader in, Predicate<Row> visitor) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter.sign())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long line = 1;
    try (CSVParser parser = format.parse(in)) {
      for (CSVRecord record : parser) {
        if (!visitor.test(row(line, record.toList()))) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
        in.restart(line);
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw InputException.at(
            source.name(), line, "a quotation mark opens a cell and is never closed");
      }
      throw e.getCause();
    }
  }

  private void scanLines(MeteredReader in, Predicate<Row> visitor) throws IOException {
    BufferedReader lines = new BufferedReader(in);
    long line = 1;
    for (String text = lines.readLine(); text != null; text = lines.readLine()) {
      String plain = plainlyPadded(text);
      Row row = row(line, delimiter == Delimiter.ALIGNED ? columns(plain) : words(plain));
      if (!visitor.test(delimiter == Delimiter.SPACE_AFTER_NAME ? withOneName(row) : row)) {
        return;
      }
      in.restart(++line);
    }
  }

  /** One no-break space joins words or digits. A run of them pads a column, as on web pages. */
  private static String plainlyPadded(String text) {
    return text.indexOf('\u00a0') < 0 ? text : PADDING.matcher(text).replaceAll("  ");
  }

  private static List<String> columns(String text) {
    return Splitter.on(GAP)
        .omitEmptyStrings()
        .splitToStream(text.strip())
        .map(CharMatcher.is('"')::trimFrom)
        .toList();
  }

  private static List<String> words(String text) {
    if (text.indexOf('"') < 0 && text.indexOf('\'') < 0) {
      return Splitter.on(CharMatcher.anyOf(" \t\f\u3000")).omitEmptyStrings().splitToList(text);
    }
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(word.start(1) >= 0 ? 1 : word.start(2) >= 0 ? 2 : 3))
        .toList();
  }

  /** Joins the first run of words, which may follow an index. */
  private static Row withOneName(Row row) {
    int from = row.kind(0) == Cell.NUMBER ? 1 : 0;
    int to = from + row.leadingWords();
    if (to - from < 2 || row.count(Cell.NUMBER) == 0) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells().subList(0, from));
    cells.add(String.join(" ", row.cells().subList(from, to)));
    cells.addAll(row.cells().subList(to, row.width()));
    return new Row(row.line(), cells);
  }

  private static Row row(long line, List<String> cells) {
    return new Row(line, Lists.transform(cells, Cell::clean));
  }
}
