package org.nmtsp.io.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Hint;

/** Collects a square array of numbers, and refuses one that may be no matrix of weights. */
public final class Square {
  /** Zero, or the rounding error that a computed distance from a place to itself may be. */
  private static final Pattern ZERO =
      Pattern.compile("[-+]?[0.]++([eE].*)?|.*[eE]-0*+([6-9]|\\d{2,})");

  private final Source source;
  private final WeightTable table;
  private final CellRules rules;
  private final Set<String> diagonal = new HashSet<>();
  private boolean above;
  private boolean below;

  /** An array of n rows and n columns. */
  public Square(Source source, int n) {
    this.source = source;
    table = new WeightTable(source.name(), n);
    rules = new CellRules(source);
  }

  /** Sets a cell from its text. Infinity is a missing pair. */
  public void set(int u, int v, String text, Numbers.Position at) {
    if (u == v) {
      diagonal.add(ZERO.matcher(text).matches() ? "0" : text);
      return;
    }
    Optional<BigDecimal> weight = Numbers.weight(text, at);
    if (weight.isPresent()) {
      table.set(u, v, Numbers.allowed(weight.get(), rules, at));
    } else {
      table.setMissing(u, v);
    }
    if (weight.isEmpty() || weight.get().signum() != 0) {
      above |= u < v;
      below |= u > v;
    }
  }

  /** Sets a row or a column as {@link WeightTable#setRow} does. The diagonal needs its text too. */
  public void set(int line, boolean isColumn, long[] digits, short[] scales) {
    boolean before = Arrays.stream(digits, 0, line).anyMatch(value -> value != 0);
    boolean after = Arrays.stream(digits, line + 1, digits.length).anyMatch(value -> value != 0);
    above |= isColumn ? before : after;
    below |= isColumn ? after : before;
    if (!isColumn) {
      table.setRow(line, digits, scales);
      return;
    }
    for (int u = 0; u < digits.length; u++) {
      table.set(u, line, digits[u], scales[u]);
    }
  }

  /** The graph, which can be built once. */
  public MatrixGraph build(Monitor monitor) {
    if (!isDeclared(source) && diagonal.size() > 1) {
      throw new InputException(
          source.name()
              + ": the diagonal is not 0 or one constant, so these may be no weights between"
              + " places; give --layout matrix to ignore the diagonal");
    }
    checkZeros(source, table.size(), above, below);
    return table.build(monitor);
  }

  /** Whether the user says that the square is a matrix of weights. */
  public static boolean isDeclared(Source source) {
    return Hint.LAYOUT.of(source).filter("matrix"::equalsIgnoreCase).isPresent();
  }

  /**
   * Refuses a triangle that is padded with zeros, unless a flag says what they are.
   *
   * @param above whether that side of the diagonal holds anything but zeros, as for {@code below}
   */
  public static void checkZeros(Source source, int n, boolean above, boolean below) {
    if (above != below
        && n > 2
        && !isDeclared(source)
        && !Hint.DIRECTED.answer(source).orElse(false)
        && Hint.SYMMETRIZE.of(source).filter("max"::equalsIgnoreCase).isEmpty()) {
      throw new InputException(
          source.name()
              + ": one side of the diagonal is all zeros; give --symmetrize max to mirror the"
              + " other, or --layout matrix if the zeros are weights");
    }
  }
}
