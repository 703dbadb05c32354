package org.nmtsp.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;

/** Kinds of file that people keep tables in and that are not read, each with what to do. */
enum UnreadKind {
  XLS("\\xD0\\xCF\\x11\\xE0", "an xls workbook or has a password; save it as plain xlsx or CSV"),
  ODS(
      "PK\\x03\\x04.{26}mimetype.{0,64}opendocument\\.spreadsheet",
      "an ods spreadsheet; save it as xlsx or CSV"),
  PDF(
      "%PDF-\\d",
      "a PDF document; copy its table into a spreadsheet, and save that as xlsx or CSV"),
  HTML(
      "(?i)(?:\\xEF\\xBB\\xBF)?\\s*+(?:<\\?xml[^>]*+>\\s*+)?(?:<!--.*?-->\\s*+)?"
          + "<(?:!doctype html|html|head|meta|body|div|style|table)[\\s>]",
      "an HTML page; open it in a spreadsheet and save its table as xlsx or CSV, or download the"
          + " raw file if the page only shows one"),
  ARCHIVE(
      "7z\\xBC\\xAF|Rar!\\x1A|BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|.{257}ustar(?:\\x00| "
          + " \\x00)",
      "an archive other than gzip; unpack it, and give the file that holds the table"),
  FENCED_JSON(
      "\\s*+```\\w*+[\\s\\[]*+\\{\\s*+\"",
      "JSON in a Markdown code fence; remove the lines of backticks"),
  DOT(
      "(?i)(?:\\xEF\\xBB\\xBF)?(?:\\s*+(?://|#)[^\\n]*+){0,20}\\s*+" // comments
          + "(?:(?:strict\\s++)?(?:di)?graph\\b[^{=\\[]{0,200}\\{.*(?:--|->)" // a whole graph
          + "|\\S++ -[->] [^\\s\\[]++ *+\\[\\w++ ?=)", // or only its edges
      "a Graphviz graph; save its edges as rows of from, to and weight, or as GraphML"),
  ARROWS(
      "(?:[^\\n]*+\\n){0,3}" // titles
          + "(?: *+\\S++ ++(?:<?[-=]{1,2}>|\\xE2\\x86[\\x92\\x94]) ++\\S++" // two places
          + "[ :=]++[\\d.]++[^\\n]*+\\n){2}", // and a weight, twice
      "a list of edges with arrows; remove them, so that each row is from, to and weight, and add"
          + " a column oneway if the arrows matter"),
  NESTED_TUPLES(
      "\\s*+(?:\\([^()\\n,]++, ?\\([-\\d.]++, ?[-\\d.]++\\)\\),?\\s++){2}",
      "a list of nested tuples, (name,(x,y)); remove the brackets, so that each row is name,x,y"),
  POINTS_AND_TOUR(
      "(?:[-\\d.e]++ ){6,}+output \\d",
      "one instance a line, with its points and then a tour after 'output'; write the points of one"
          + " instance as rows of x and y"),
  PARQUET("PAR1\\x15", "a Parquet file; save its table as CSV"),
  PICTURE("\\x89PNG|\\xFF\\xD8\\xFF", "a picture; type its table into a CSV file"),
  UNMARKED_WIDE_TEXT(
      "(?!PK|\\x00{0,2}[\\xFE\\xFF]).{0,200}?(?:[ -~\\r\\n\\t]\\x00{1,3}){4}",
      "text with zero bytes between its letters; name its encoding, such as --encoding utf-16le");

  private static final int HEAD = 8192;

  private final Pattern start;
  private final String what;

  UnreadKind(String start, String what) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
    this.what = what;
  }

  /** The kind that a source's first bytes show. */
  static Optional<UnreadKind> of(Source source) {
    try (InputStream in = source.open()) {
      String head = new String(in.readNBytes(HEAD), ISO_8859_1);
      return Arrays.stream(values())
          .filter(k -> k != UNMARKED_WIDE_TEXT || Hint.ENCODING.of(source).isEmpty())
          .filter(k -> k.start.matcher(head).lookingAt())
          .findFirst();
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  /** Refuses a source of any of these kinds. */
  static void refuse(Source source) {
    Optional<UnreadKind> kind = of(source);
    if (kind.isPresent()) {
      throw new InputException(source.name() + ": is " + kind.get().what);
    }
  }
}
