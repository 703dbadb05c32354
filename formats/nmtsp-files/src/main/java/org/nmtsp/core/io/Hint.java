package org.nmtsp.core.io;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Source;

/**
 * What a user can say about how to read a file. Each is a flag, and a key of an ablation's
 * instance.
 */
public enum Hint {
  FORMAT("ID", "The reader, such as tsplib, json or table; 'nmtsp plugins' lists them."),
  ENCODING("NAME", "The encoding of the text, such as windows-1250 or utf-16le."),
  SHEET("NAME", "The sheet of a workbook, by name or number."),
  RANGE(
      "A1:G7",
      "The cells that hold the table, in a sheet or in text. --columns and --labels then count"
          + " within them."),
  LAYOUT("KIND", "What the table holds: matrix, edges, or coordinates as xy, lat-lon or lon-lat."),
  DELIMITER(
      "NAME",
      "What separates cells: comma, semicolon, tab, pipe, space or aligned. With aligned it is a"
          + " tab or several spaces, so a name may hold single spaces."),
  DECIMAL("MARK", "The decimal mark: point or comma."),
  SKIP("N", "Ignore a table's first N lines."),
  HEADER("yes|no", "Whether a table's first row names its columns."),
  LABELS("N", "The number of columns of names before a matrix's weights."),
  COLUMNS("A,B", "The columns of the edges' ends or of the coordinates, by name or number."),
  DIRECTED(
      "yes|no",
      "With yes, a weight counts only in the direction given, unless the file calls it two-way, and"
          + " no triangular matrix is mirrored. With no, it counts both ways, and an asymmetric"
          + " matrix is refused."),
  REPEATS("RULE", "Which weight counts if an edge is listed with several: min or max."),
  WEIGHT(
      "NAME",
      "Which weights to use if the file has several: a column, a key in JSON, or the edges' data in"
          + " GraphML."),
  DISTANCES_ONLY(
      "",
      "Ignore a file's vehicles, capacities, time windows and the like, and solve the TSP on its"
          + " distances."),
  NO_LINK("VALUE", "A value, such as -1, 0 or 9999, that marks a pair as missing."),
  NEGATIVE(
      "RULE",
      "What to do with negative weights, which are otherwise refused: keep, zero or missing."),
  SYMMETRIZE(
      "RULE",
      "Give both directions of each pair their min, max or mean. Without it, an asymmetric table is"
          + " solved as directed."),
  MISSING(
      "RULE",
      "What to do with a pair that has no weight: forbid (default) keeps it out of the tour, and"
          + " shortest-path gives it the weight of its shortest path."),
  STOPS(
      "FILE",
      "Visit only the places in this file, one a line. The route takes shortest paths between them,"
          + " and may pass any place."),
  REVISIT("", "Visit every place, and pass a place again wherever that is shorter."),
  EXCEPTIONS(
      "FILE",
      "An edge list whose weights replace those of the same pairs, such as a large weight for a"
          + " closed road."),
  PENALTIES(
      "FILE",
      "Rows of place and penalty. The route may skip these places, and its weight then includes"
          + " their penalties.");

  private final String label;
  private final String description;

  Hint(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** What stands for its value in the help. */
  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  /** The value that the user gave for a source. */
  public Optional<String> of(Source source) {
    return Optional.ofNullable(source.hints().get(toString()));
  }

  /** The same, as one of some constants in lower case with hyphens. */
  public <E extends Enum<E>> Optional<E> of(Source source, Class<E> type) {
    Map<String, E> valid = Maps.uniqueIndex(Arrays.asList(type.getEnumConstants()), Hint::spelling);
    return of(source)
        .map(
            value ->
                Optional.ofNullable(valid.get(value.toLowerCase(Locale.ROOT)))
                    .orElseThrow(
                        () ->
                            new InputException(
                                "--%s takes %s, not '%s'"
                                    .formatted(this, String.join(", ", valid.keySet()), value))));
  }

  /** The same source with this value for the flag. */
  public Source set(Source source, String value) {
    Map<String, String> hints = new HashMap<>(source.hints());
    hints.put(toString(), value);
    return Sources.withHints(source, hints);
  }

  /** The same, unless the user gave a value. */
  public Source orElse(Source source, String value) {
    return of(source).isPresent() ? source : set(source, value);
  }

  /** The value of a flag that counts rows or columns. */
  public Optional<Integer> count(Source source) {
    return of(source)
        .map(
            value ->
                Optional.ofNullable(Ints.tryParse(value))
                    .filter(count -> count >= 0)
                    .orElseThrow(
                        () ->
                            new InputException(
                                "--" + this + " takes a whole number, not '" + value + "'")));
  }

  /** The value of a flag that takes yes or no. */
  public Optional<Boolean> answer(Source source) {
    return of(source, Answer.class).map(Answer.YES::equals);
  }

  private enum Answer {
    YES,
    NO
  }

  /** Whether the flag stands alone. As a hint its value is true or false. */
  public boolean isSwitch() {
    return label.isEmpty();
  }

  /** Whether its value names a file that is read with the instance. */
  public boolean isFile() {
    return label.equals("FILE");
  }

  /** Whether a key of some hints is that of a flag that {@link #isFile}. */
  public static boolean isFile(String key) {
    return Arrays.stream(values()).anyMatch(hint -> hint.isFile() && hint.toString().equals(key));
  }

  /** The flag that makes a source a network, whose places may be passed, if one does. */
  public static Optional<Hint> network(Source source) {
    return STOPS
        .of(source)
        .map(any -> STOPS)
        .or(() -> Optional.of(REVISIT).filter(flag -> flag.isSet(source)));
  }

  /** Whether a switch is on. */
  public boolean isSet(Source source) {
    return of(source, Truth.class).equals(Optional.of(Truth.TRUE));
  }

  private enum Truth {
    TRUE,
    FALSE
  }

  private static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String toString() {
    return spelling(this);
  }
}
