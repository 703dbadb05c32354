package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.JsonInput;
import org.nmtsp.io.graph.Numbers;

/**
 * An array of arrays, measured but not yet read.
 *
 * @param path the keys that lead to it
 * @param columns the length of its first row
 * @param ragged the first row of another length
 */
record NestedArrays(
    ImmutableList<String> path, int line, int rows, int columns, Optional<Row> ragged) {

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
          "row %s of %s has %s columns, but ".formatted(row.number(), title(), row.length())
              + (columns == rows || row.number() == 1
                  ? "there are " + rows + " rows"
                  : "row 1 has " + columns));
    }
    if (rows != columns) {
      throw InputException.at(
          file,
          line,
          "%s is not square: it has %s rows and %s columns%s"
              .formatted(title(), rows, columns, advice));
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
          store(file, parser, table, rules, u, v);
        }
      }
      parser.nextToken();
    }
    return table;
  }

  private void store(
      String file, JsonParser parser, WeightTable table, CellRules rules, int u, int v)
      throws IOException {
    String text = parser.getText();
    if (u == v && text.matches("NaN|Infinity")) {
      return;
    }
    Numbers.Position at =
        cause ->
            InputException.at(
                file,
                JsonInput.line(parser),
                "%s in row %s, column %s of %s %s"
                    .formatted(quote(text), u + 1, v + 1, title(), cause));
    BigDecimal weight = Nodes.number(text, at);
    if (u != v && rules.refuses(weight)) {
      throw at.fault(CellRules.REFUSAL);
    }
    table.set(u, v, weight);
  }
}
