package org.nmtsp.io.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.graph.Numbers;
import org.nmtsp.io.graph.Square;
import org.nmtsp.io.table.Records;

/** Reads a matrix, or a list of points or of edges, from a .npy file. */
@Id(value = "npy", description = "NumPy's .npy: a square matrix, points or edges")
public final class NpyReader implements InstanceReader {
  static final String MAGIC = "\u0093NUMPY";

  /** Called by the wiring. */
  public NpyReader() {}

  @Override
  public boolean recognises(Source source) {
    try (InputStream in = source.open()) {
      return new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC);
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  @Override
  public Instance read(Source source, Monitor monitor) throws IOException {
    try (InputStream in = source.open()) {
      NpyArray array = new NpyArray(source.name(), in);
      boolean listed =
          Hint.LAYOUT.of(source).filter(kind -> !kind.equalsIgnoreCase("matrix")).isPresent();
      if (array.rows() == array.columns() && !listed) {
        return matrix(source, array, monitor);
      }
      if (array.columns() == 2 || array.columns() == 3) {
        return list(source, array, monitor);
      }
      throw array.wrongShape();
    }
  }

  private static Instance matrix(Source source, NpyArray array, Monitor monitor)
      throws IOException {
    int n = WeightTable.checkSize(source.name(), array.rows());
    Instance instance =
        Instance.of(Sources.stem(source), square(source, array, array::position).build(monitor));
    monitor.note(source.name() + ": read as a NumPy matrix of " + n + " places");
    return instance;
  }

  /** The cells of a square array that a stream holds. The function words a fault in one of them. */
  public static Square square(
      Source source, InputStream in, int n, BiFunction<Integer, Integer, Numbers.Position> at)
      throws IOException {
    NpyArray array = new NpyArray(source.name(), in);
    if (array.rows() != n || array.columns() != n) {
      throw array.wrongShape();
    }
    return square(source, array, at);
  }

  private static Square square(
      Source source, NpyArray array, BiFunction<Integer, Integer, Numbers.Position> at)
      throws IOException {
    Square square = new Square(source, array.rows());
    array.forEach(
        new NpyArray.Cells() {
          @Override
          public void accept(int u, int v, String text) {
            square.set(u, v, text, at.apply(u, v));
          }

          @Override
          public void accept(int line, boolean isColumn, long[] digits, short[] scales) {
            square.set(line, isColumn, digits, scales);
          }
        });
    return square;
  }

  /** The rules for tables decide whether these are points, degrees or edges. */
  private static Instance list(Source source, NpyArray array, Monitor monitor) throws IOException {
    List<String[]> rows = new ArrayList<>();
    array.forEach(
        new NpyArray.Cells() {
          @Override
          public void accept(int row, int column, String text) {
            if (row == rows.size()) {
              rows.add(new String[array.columns()]);
            }
            rows.get(row)[column] = text;
          }

          @Override
          public void accept(int line, boolean isColumn, long[] digits, short[] scales) {
            for (int i = 0; i < digits.length; i++) {
              accept(
                  isColumn ? i : line,
                  isColumn ? line : i,
                  BigDecimal.valueOf(digits[i], scales[i])
                      .setScale(Math.max(scales[i], array.isReal() ? 1 : 0))
                      .toPlainString());
            }
          }
        });
    Findings findings = new Findings(source);
    Instance instance =
        new Records(List.of(), Lists.transform(rows, Arrays::asList))
            .read(source, "a NumPy array", findings, monitor);
    findings.report(monitor);
    return instance;
  }
}
