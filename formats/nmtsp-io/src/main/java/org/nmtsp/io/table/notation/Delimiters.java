package org.nmtsp.io.table.notation;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.io.table.cell.Cell;
import org.nmtsp.io.table.cell.Numerals;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Delimiter;
import org.nmtsp.io.table.grid.TextGrid;

/** Finds a text's delimiter by trying each on its first rows. */
public final class Delimiters {
  private static final int SAMPLE = 200;
  private static final int SAMPLE_CELLS = 20_000;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\R");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final List<Delimiter> SIGNS =
      List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.PIPE, Delimiter.COMMA);

  private Delimiters() {}

  public static Delimiter of(Source source) throws IOException {
    Optional<String> given = Hint.DELIMITER.of(source);
    if (given.isPresent()) {
      Delimiter named =
          named(given.get())
              .orElseThrow(
                  () ->
                      new InputException(
                          "--delimiter takes comma, semicolon, tab, pipe, space or aligned, not "
                              + quote(given.get())));
      return named == Delimiter.SPACE && namesHoldSpaces(sample(source, named))
          ? Delimiter.SPACE_AFTER_NAME
          : named;
    }
    Matcher declared = DECLARED.matcher(source.head());
    Optional<Delimiter> stated = declared.lookingAt() ? named(declared.group(1)) : Optional.empty();
    return stated.isPresent() ? stated.get() : detect(source);
  }

  private static Optional<Delimiter> named(String name) {
    return Stream.concat(SIGNS.stream(), Stream.of(Delimiter.SPACE, Delimiter.ALIGNED))
        .filter(
            d ->
                Ascii.equalsIgnoreCase(d.name(), name)
                    || name.replace("\\t", "\t").equals(String.valueOf(d.sign())))
        .findFirst();
  }

  private static Delimiter detect(Source source) throws IOException {
    Delimiter best = Delimiter.SPACE;
    List<Row> rows = List.of();
    for (Delimiter sign : SIGNS) {
      List<Row> split = sample(source, sign);
      if (2 * split.stream().filter(Delimiters::isSplit).count() >= split.size()
          && digitsInNumbers(split) > digitsInNumbers(rows)) {
        best = sign;
        rows = split;
      }
    }
    List<Row> words = sample(source, Delimiter.SPACE);
    if (rows.isEmpty() && words.stream().noneMatch(Delimiters::isSplit)) {
      for (Delimiter sign : SIGNS) {
        if (source.head().indexOf(sign.sign()) >= 0 && splitsPairsOfNames(source, sign)) {
          return sign;
        }
      }
    }
    boolean spaced =
        switch (best) {
          case SPACE -> true;
          case COMMA -> digitsInNumbers(words) > digitsInNumbers(rows) && commasAreInNumbers(words);
          case TAB -> tabsOnlyAlign(rows) || rows.stream().anyMatch(Delimiters::hasRunOfNumbers);
          default -> false;
        };
    if (!spaced) {
      return best;
    }
    if (isAligned(sample(source, Delimiter.ALIGNED), words)) {
      return Delimiter.ALIGNED;
    }
    return namesHoldSpaces(words) ? Delimiter.SPACE_AFTER_NAME : Delimiter.SPACE;
  }

  private static boolean splitsPairsOfNames(Source source, Delimiter sign) throws IOException {
    try {
      return NamePairs.areUsual(new TextGrid(source, sign).sample());
    } catch (InputException e) {
      return false;
    }
  }

  /** The first rows that hold a digit. */
  private static List<Row> sample(Source source, Delimiter delimiter) throws IOException {
    List<Row> rows = new ArrayList<>();
    int[] cells = {0};
    try {
      new TextGrid(source, delimiter)
          .scan(
              row -> {
                if (!row.isComment() && row.cells().stream().anyMatch(DIGIT::matchesAnyOf)) {
                  rows.add(row);
                }
                cells[0] +=
                    Math.max(
                        row.written(), row.cells().stream().mapToInt(String::length).sum() / 8);
                return row.line() < SAMPLE && (cells[0] < SAMPLE_CELLS || rows.size() < 8);
              });
    } catch (InputException e) {
      // Quotes may be unbalanced only under this delimiter. Under the right one, reading says so.
      return Notations.plain(rows);
    }
    return Notations.plain(rows);
  }

  private static boolean isSplit(Row row) {
    return row.written() > 1 && row.count(Cell.NUMBER) > 0;
  }

  /** The share of the digits that lie in numbers. A wrong delimiter leaves them in text. */
  private static double digitsInNumbers(List<Row> rows) {
    long all = rows.stream().flatMap(row -> row.cells().stream()).mapToLong(DIGIT::countIn).sum();
    return rows.stream()
            .filter(Delimiters::isSplit)
            .flatMap(row -> row.texts(Cell.NUMBER))
            .mapToLong(DIGIT::countIn)
            .sum()
        / (double) Math.max(1, all);
  }

  private static boolean commasAreInNumbers(List<Row> words) {
    return words.stream()
        .flatMap(row -> row.texts(Cell.TEXT))
        .noneMatch(cell -> cell.contains(",") && DIGIT.matchesAnyOf(cell));
  }

  private static boolean hasRunOfNumbers(Row row) {
    return row.texts(Cell.TEXT)
        .anyMatch(cell -> Splitter.on(' ').splitToStream(cell).allMatch(Numerals::isNumber));
  }

  /** Whether blank cells only fill the room after names of different lengths. */
  private static boolean tabsOnlyAlign(List<Row> rows) {
    return rows.stream().mapToInt(Row::filled).distinct().count() == 1
        && rows.stream().mapToInt(Row::width).distinct().count() > 1
        && rows.stream()
            .allMatch(
                row ->
                    row.kind(0) == Cell.TEXT
                        && IntStream.range(row.end() - row.values(), row.end())
                            .allMatch(c -> row.kind(c).isValue()));
  }

  /** Whether wide gaps give even rows, and single spaces occur only in names. */
  private static boolean isAligned(List<Row> aligned, List<Row> words) {
    List<Row> rows = aligned.stream().filter(row -> row.count(Cell.NUMBER) > 0).toList();
    List<String> spaced =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> cell.contains(" "))
            .toList();
    boolean wordsAreEven =
        words.stream().mapToInt(Row::width).distinct().count() == 1
            && words.stream().allMatch(row -> row.leadingWords() == row.count(Cell.TEXT));
    return !spaced.isEmpty()
        && 2 * rows.size() > words.size()
        && rows.stream().mapToInt(Row::width).distinct().count() == 1
        && spaced.stream().allMatch(cell -> cell.codePoints().anyMatch(Character::isLetter))
        && (!wordsAreEven || spaced.stream().noneMatch(DIGIT::matchesAnyOf));
  }

  private static boolean namesHoldSpaces(List<Row> words) {
    List<Row> rows =
        words.stream()
            .filter(row -> row.kind(row.width() - 1).isValue() && !row.text(0).endsWith(":"))
            .toList();
    IntSummaryStatistics lengths =
        rows.stream().mapToInt(Row::leadingWords).filter(count -> count > 0).summaryStatistics();
    int values = rows.stream().mapToInt(Row::values).max().orElse(0);
    // Two words before a few numbers are an edge's ends.
    return lengths.getMax() > 1
        && (lengths.getMin() < lengths.getMax() || (values > 2 && rows.size() <= values + 1));
  }
}
