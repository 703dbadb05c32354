package org.nmtsp.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.JsonInput;

/**
 * An array of arrays, measured but not yet read.
 *
 * @param path the keys that lead to it
 * @param columns the length of its first row
 * @param ragged the first row of another length
 */
record NestedArrays(
    ImmutableList<String> path, int line, int rows, int columns, Optional<Row> ragged) {
  private static final int MAX_EXPONENT = 400;
  private static final int LONGEST_SHOWN = 40;

  /** A row by its number from 1. */
  record Row(int number, int line, int length) {}

  String name() {
    return String.join(".", path);
  }

  /** How messages speak of it. */
  String title() {
    return path.isEmpty() ? "the matrix" : "the matrix '" + name() + "'";
  }

  /** Refuses any shape but a square. */
  void requireSquare(String file, String advice) {
    if (ragged.isPresent()) {
      // Blame the first row if it is the one that does not fit.
      Row row =
          columns == rows || ragged.get().length() != rows
              ? ragged.get()
              : new Row(1, line, columns);
      throw InputException.at(
          file,
          row.line(),
          "row "
              + row.number()
              + " of "
              + title()
              + " has "
              + row.length()
              + " columns, but "
              + (columns == rows || row.number() == 1
                  ? "there are " + rows + " rows"
                  : "row 1 has " + columns));
    }
    if (rows != columns) {
      throw InputException.at(
          file,
          line,
          title()
              + " is not square: it has "
              + rows
              + " rows and "
              + columns
              + " columns"
              + advice);
    }
  }

  /** Reads the weights of a square grid, from a parser at the start of the document. */
  WeightTable read(String file, JsonParser parser, CellRules rules) throws IOException {
    WeightTable table = new WeightTable(file, rows);
    for (String key : path) {
      while (parser.nextToken() == JsonToken.FIELD_NAME && !parser.currentName().equals(key)) {
        parser.nextToken();
        parser.skipChildren();
      }
      parser.nextToken();
    }
    for (int u = 0; u < rows; u++) {
      parser.nextToken();
      for (int v = 0; v < rows; v++) {
        JsonToken token = parser.nextToken();
        if (token == null) {
          throw new InputException(file + ": it changed while it was read");
        }
        if (token == JsonToken.VALUE_NULL) {
          table.setMissing(u, v);
        } else if (!table.setPlain(
            u, v, parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength())) {
          Optional<String> fault = store(table, rules, u, v, parser.getText());
          if (fault.isPresent()) {
            throw InputException.at(
                file,
                JsonInput.line(parser),
                "'"
                    + Ascii.truncate(parser.getText(), LONGEST_SHOWN, "...")
                    + "' in row "
                    + (u + 1)
                    + ", column "
                    + (v + 1)
                    + " of "
                    + title()
                    + " "
                    + fault.get());
          }
        }
      }
      parser.nextToken();
    }
    return table;
  }

  /** Stores a weight in any notation, or tells what is wrong with it. */
  static Optional<String> store(WeightTable table, CellRules rules, int u, int v, String text) {
    if (text.equals("NaN") || text.equals("Infinity")) {
      return u == v ? Optional.empty() : Optional.of("is not a number; a missing pair is null");
    }
    if (text.length() > MAX_EXPONENT) {
      return Optional.of("is too long");
    }
    BigDecimal weight;
    try {
      weight = new BigDecimal(text);
    } catch (NumberFormatException e) {
      return Optional.of("is not a number");
    }
    if (u == v) {
      return Optional.empty();
    }
    if (rules.refuses(weight)) {
      return Optional.of(CellRules.REFUSAL);
    }
    if (Math.abs((long) weight.scale()) > MAX_EXPONENT) {
      return Optional.of("is out of range");
    }
    table.set(u, v, weight);
    return Optional.empty();
  }
}
