package org.nmtsp.io.table.cell;

import static org.nmtsp.core.io.Findings.quote;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of one line. Columns count from 0, and every cell past the last is blank. */
public final class Row {
  private static final Pattern COMMENT = Pattern.compile("(#+(?![\\d#])|%+|//) ?");
  private static final Pattern RULE = Pattern.compile("[:+|]?[-=_+| ]{3,}:?|:-+:?|-+:|```\\w*");

  private final long line;
  private final String[] texts;
  private final Cell[] kinds;
  private final Multiset<Cell> counts;
  private final int written;
  private final int width;
  private final int end;
  private final String lastText;

  /** A row of cells that are already {@link Cell#clean}. */
  public Row(long line, List<String> cells) {
    this(line, cells, Cell::of);
  }

  private Row(long line, List<String> cells, Function<String, Cell> kindOf) {
    this.line = line;
    texts = cells.toArray(String[]::new);
    kinds = new Cell[texts.length];
    counts = EnumMultiset.create(Cell.class);
    written = texts.length;
    int last = -1;
    int lastValue = -1;
    for (int column = 0; column < texts.length; column++) {
      Cell kind = kindOf.apply(texts[column]);
      kinds[column] = kind;
      counts.add(kind);
      last = kind == Cell.BLANK ? last : column;
      lastValue = kind.isValue() ? column : lastValue;
    }
    width = last + 1;
    end = lastValue + 1;
    lastText = last < 0 ? "" : texts[last];
  }

  private Row(Row whole, int kept) {
    line = whole.line;
    texts = Arrays.copyOf(whole.texts, kept);
    kinds = Arrays.copyOf(whole.kinds, kept);
    counts = whole.counts;
    written = whole.written;
    width = whole.width;
    end = whole.end;
    lastText = whole.lastText;
  }

  /** The same measures, with only the first cells and the text of the last kept. */
  public Row outline(int kept) {
    return kept >= texts.length ? this : new Row(this, kept);
  }

  /** The same cells, with quantities and angles among the numbers. */
  public Row withQuantities() {
    return new Row(line, Arrays.asList(texts), Cell::orQuantity);
  }

  public long line() {
    return line;
  }

  public String text(int column) {
    return column >= 0 && column < texts.length
        ? texts[column]
        : column == width - 1 ? lastText : "";
  }

  public Cell kind(int column) {
    return column >= 0 && column < kinds.length ? kinds[column] : Cell.BLANK;
  }

  public int count(Cell kind) {
    return counts.count(kind);
  }

  /** The number of cells that are not blank. */
  public int filled() {
    return written - count(Cell.BLANK);
  }

  public int values() {
    return filled() - count(Cell.TEXT);
  }

  /** The number of cells, with the blank ones at the end. */
  public int written() {
    return written;
  }

  /** The column after the last cell that is not blank. */
  public int width() {
    return width;
  }

  /** The column after the last value. */
  public int end() {
    return end;
  }

  /** The first column at or after the given one that is not blank, or else the width. */
  public int next(int from) {
    int column = from;
    while (column < width && kind(column) == Cell.BLANK) {
      column++;
    }
    return column;
  }

  /** The number of words with which it starts, after any index. */
  public int leadingWords() {
    int from = kind(0) == Cell.NUMBER ? 1 : 0;
    return (int) IntStream.range(from, width).takeWhile(c -> kind(c) == Cell.TEXT).count();
  }

  /** The cells up to the last that is not blank. */
  public List<String> cells() {
    return Arrays.asList(texts).subList(0, Math.min(width, texts.length));
  }

  public List<String> cellsFrom(int column) {
    return cells().subList(Math.min(column, cells().size()), cells().size());
  }

  /** The cells of one kind. */
  public Stream<String> texts(Cell kind) {
    return IntStream.range(0, width).filter(c -> kind(c) == kind).mapToObj(this::text);
  }

  /** Whether it is empty, a ruled line or a code fence. */
  public boolean isDecoration() {
    return width == 0
        || (count(Cell.NUMBER) == 0
            && cells().stream().allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches()));
  }

  public boolean isComment() {
    return kind(0) == Cell.TEXT && COMMENT.matcher(text(0)).lookingAt();
  }

  /** A comment's cells, for a header that was written as one. */
  public Row uncommented(boolean spaced) {
    List<String> cells = new ArrayList<>(cells());
    cells.set(0, COMMENT.matcher(text(0)).replaceFirst(""));
    return new Row(line, spaced && cells.get(0).isEmpty() ? cells.subList(1, cells.size()) : cells);
  }

  @Override
  public String toString() {
    return quote(String.join(" ", cells()).strip());
  }
}
