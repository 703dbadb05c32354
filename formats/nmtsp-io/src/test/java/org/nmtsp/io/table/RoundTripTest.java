package org.nmtsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;

/** Writes random tables in random styles, and expects the numbers back. */
class RoundTripTest {
  private enum Part {
    FULL,
    LOWER,
    UPPER
  }

  /** A way to save a table. */
  private record Style(
      String delimiter,
      char mark,
      String thousands,
      boolean quoted,
      boolean titled,
      String end,
      String charset) {
    static Style draw(Random random) {
      String delimiter = pick(random, ",", ";", "\t", " ", "|");
      char mark = random.nextBoolean() ? '.' : ',';
      return new Style(
          delimiter,
          mark,
          pick(random, "", "", mark == '.' ? "," : ".", "\u00a0", "'"),
          random.nextInt(4) == 0,
          random.nextBoolean(),
          (delimiter.equals(" ") || random.nextBoolean() ? "" : delimiter)
              + pick(random, "\n", "\r\n", "\r"),
          pick(random, "UTF-8", "UTF-16", "x-UTF-16LE-BOM"));
    }

    String number(BigDecimal value) {
      DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
      symbols.setDecimalSeparator(mark);
      symbols.setGroupingSeparator(thousands.isEmpty() ? '_' : thousands.charAt(0));
      return new DecimalFormat(thousands.isEmpty() ? "0.0#" : "#,##0.0#", symbols).format(value);
    }

    Read read(List<List<String>> rows) {
      String text =
          rows.stream()
              .map(
                  row ->
                      row.stream()
                              .map(
                                  cell ->
                                      quoted || cell.contains(delimiter) ? '"' + cell + '"' : cell)
                              .collect(Collectors.joining(delimiter))
                          + end)
              .collect(Collectors.joining());
      String whole =
          titled
              ? "# saved in 2024\nRoads of the county, as driven by our vans each week\n\n"
                  + text
                  + "\nSource: our own survey\n"
              : text;
      try {
        return Read.of(whole.getBytes(Charset.forName(charset)));
      } catch (InputException e) {
        throw new AssertionError(e.getMessage() + " in\n" + whole, e);
      }
    }
  }

  private static String pick(Random random, String... options) {
    return options[random.nextInt(options.length)];
  }

  private static String name(int v) {
    return (v % 3 == 0 ? "Côte " : "") + (char) ('A' + v % 26) + "ston" + "e".repeat(v / 26);
  }

  private static BigDecimal[][] weights(Random random, int n, boolean symmetric) {
    BigDecimal[][] weights = new BigDecimal[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        weights[u][v] =
            symmetric && v < u
                ? weights[v][u]
                : BigDecimal.valueOf(u == v ? 0 : 1 + random.nextInt(500_000), 2);
      }
    }
    return weights;
  }

  private static void assertWeights(Read read, BigDecimal[][] weights) {
    assertThat(read.instance().graph().size()).as("%s", read.notes()).isEqualTo(weights.length);
    for (int u = 0; u < weights.length; u++) {
      for (int v = 0; v < weights.length; v++) {
        assertThat(read.weight(u, v))
            .as("%s", read.notes())
            .isEqualTo(weights[u][v].stripTrailingZeros().toPlainString());
      }
    }
  }

  @Property(tries = 400, shrinking = net.jqwik.api.ShrinkingMode.OFF, seed = "1")
  void aMatrixComesBack(@ForAll long seed) {
    Random random = new Random(seed);
    Style style = Style.draw(random);
    int n = random.nextInt(80) == 0 ? 132 : 4 + random.nextInt(8);
    Part part = Part.values()[random.nextInt(3)];
    BigDecimal[][] weights = weights(random, n, part != Part.FULL);
    boolean spaced = style.delimiter().equals(" ");
    String diagonal = pick(random, "0", "-", "x", spaced ? "0" : "");
    boolean header = random.nextBoolean();
    boolean labels = random.nextBoolean();
    boolean numbered = header && random.nextInt(3) == 0;
    boolean padded = !spaced && random.nextBoolean();
    List<String> names =
        IntStream.range(0, n).mapToObj(v -> numbered ? String.valueOf(v + 1) : name(v)).toList();
    List<List<String>> rows = new ArrayList<>();
    if (header) {
      rows.add(
          Stream.concat(
                  labels && !spaced ? Stream.of(pick(random, "", "km")) : Stream.empty(),
                  names.stream())
              .toList());
    }
    for (int u = 0; u < n; u++) {
      List<String> row = new ArrayList<>(labels ? List.of(names.get(u)) : List.of());
      for (int v = 0; v < n; v++) {
        if (part == Part.FULL || (part == Part.LOWER ? v <= u : v >= u)) {
          row.add(u == v ? diagonal : style.number(weights[u][v]));
        } else if (padded) {
          row.add("");
        }
      }
      rows.add(row);
    }
    Read read = style.read(rows);
    assertWeights(read, weights);
    assertThat(read.instance().labels())
        .as("%s", rows)
        .isEqualTo(header || labels ? names : List.of());
  }

  @Property(tries = 150, shrinking = net.jqwik.api.ShrinkingMode.OFF, seed = "2")
  void anEdgeListComesBack(@ForAll long seed) {
    Random random = new Random(seed);
    Style style = Style.draw(random);
    int n = 4 + random.nextInt(14);
    boolean symmetric = random.nextBoolean();
    boolean numbered = random.nextBoolean();
    BigDecimal[][] weights = weights(random, n, symmetric);
    List<List<String>> rows =
        new ArrayList<>(
            random.nextBoolean() ? List.of(List.of("From", "To", "Distance")) : List.of());
    for (int u = 0; u < n; u++) {
      for (int v = symmetric ? u + 1 : 0; v < n; v++) {
        rows.add(
            List.of(
                numbered ? "" + u : name(u),
                numbered ? "" + v : name(v),
                style.number(weights[u][v])));
      }
    }
    assertWeights(style.read(rows), weights);
  }

  @Property(tries = 150, shrinking = net.jqwik.api.ShrinkingMode.OFF, seed = "3")
  void pointsOnALineStayMetricAndAreRoundedUp(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 12;
    boolean globe = random.nextBoolean();
    int scale = globe ? 1 + random.nextInt(4) : random.nextInt(12) - 5;
    BigDecimal offset = new BigDecimal(pick(random, "0", "0.123456789012345"));
    long[] steps = random.longs(n, 0, 800).toArray();
    String text =
        Arrays.stream(steps)
            .mapToObj(
                t ->
                    globe
                        ? BigDecimal.valueOf(t, scale).add(offset) + ",7\n"
                        : BigDecimal.valueOf(3 * t, scale).add(offset)
                            + ","
                            + BigDecimal.valueOf(4 * t, scale)
                            + "\n")
            .collect(Collectors.joining());
    Graph graph =
        Read.of((globe ? "lat,lon\n" : "x,y\n") + text, "decimal", "point").instance().graph();
    double unit = (globe ? Math.toRadians(6371.0088) : 5) * Math.pow(10, -scale);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        double exact = unit * (double) Math.abs(steps[u] - steps[v]);
        assertThat(graph.toUnits(graph.weight(u, v)).doubleValue())
            .isBetween(exact * (1 - 1e-12), exact + 1e-4 * 800 * unit);
        for (int w = 0; w < n; w++) {
          assertThat(graph.weight(u, v) <= graph.weight(u, w) + graph.weight(w, v)).isTrue();
        }
      }
    }
  }
}
