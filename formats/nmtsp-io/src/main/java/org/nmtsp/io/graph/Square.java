package org.nmtsp.io.graph;

import java.math.BigDecimal;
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
    if (weight.filter(rules::refuses).isPresent()) {
      throw at.fault("the weight " + weight.get() + " " + CellRules.REFUSAL);
    }
    if (weight.isPresent()) {
      table.set(u, v, weight.get());
    } else {
      table.setMissing(u, v);
    }
  }

  /** Sets a row or a column as {@link WeightTable#setRow} does. The diagonal needs its text too. */
  public void set(int line, boolean isColumn, long[] digits, short[] scales) {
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
    MatrixGraph graph = table.build(monitor);
    checkZeros(source, graph);
    return graph;
  }

  /** Whether the user says that the square is a matrix of weights. */
  public static boolean isDeclared(Source source) {
    return Hint.LAYOUT.of(source).filter("matrix"::equalsIgnoreCase).isPresent();
  }

  /** Refuses a triangle that is padded with zeros, unless a flag says what they are. */
  public static void checkZeros(Source source, MatrixGraph graph) {
    if (graph.size() > 2
        && isZero(graph, true) != isZero(graph, false)
        && Hint.NO_LINK.of(source).isEmpty()
        && !isDeclared(source)
        && !Hint.DIRECTED.answer(source).orElse(false)
        && Hint.SYMMETRIZE.of(source).filter("max"::equalsIgnoreCase).isEmpty()) {
      throw new InputException(
          source.name()
              + ": one side of the diagonal is all zeros; give --symmetrize max to mirror the"
              + " other, or --layout matrix if the zeros are weights");
    }
  }

  private static boolean isZero(MatrixGraph graph, boolean upper) {
    for (int u = 0; u < graph.size(); u++) {
      for (int v = upper ? u + 1 : 0; v < (upper ? graph.size() : u); v++) {
        if (graph.isMissing(u, v) || graph.givenWeight(u, v).signum() != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
