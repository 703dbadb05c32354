package org.nmtsp.render.chart;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nmtsp.render.Latex;
import org.nmtsp.render.Lettering;

/** A chart for pgfplots that is being written: its axes side by side, and then its notes. */
public final class Pgf {
  /** The first line of each such file. */
  public static final String HEADER =
      "% Written by nmtsp, for \\input. Needs \\usepackage{pgfplots}.";

  private static final int WIDEST_LABEL = 360;
  private static final int MOST_DIGITS = 7;
  private static final double ROW_CM = 0.45;

  private final StringBuilder out = new StringBuilder(HEADER + "\n{\\footnotesize\\raggedright\n");
  private DoubleUnaryOperator across = DoubleUnaryOperator.identity();
  private DoubleUnaryOperator up = DoubleUnaryOperator.identity();
  private String ending = "";

  Pgf() {}

  /** Begins a panel with its legend below it. */
  void axis(Axis x, Axis y) {
    begin(
        x,
        "width=0.8\\linewidth, height=5cm,\n  "
            + options("y", y)
            + ",\n"
            + "  legend style={at={(0,0)}, anchor=north west, yshift=-1.1cm, draw=none}, legend"
            + " cell align=left");
    up = value -> place(y, value);
  }

  /** Begins a panel with a named row at each of 1, 2, and so on from the top. */
  void rows(Axis x, List<String> names, double spareRows) {
    double rows = names.size() + spareRows;
    begin(
        x,
        "width=0.55\\linewidth, height=%scm, y dir=reverse, ymin=0.4, ymax=%s,\n  ytick={%s},\n  yticklabels={%s},\n  legend style={at={(1,1)}, anchor=south east, draw=none}, legend columns=-1"
            .formatted(
                number(ROW_CM * (rows + 0.2)),
                number(rows + 0.6),
                IntStream.rangeClosed(1, names.size())
                    .mapToObj(Integer::toString)
                    .collect(joining(",")),
                names.stream().map(Pgf::braced).collect(joining(","))));
    up = DoubleUnaryOperator.identity();
  }

  private void begin(Axis x, String options) {
    out.append(ending)
        .append(
            "\\begin{tikzpicture}\n"
                + "\\begin{axis}[scale only axis, grid=major, grid style={black!10}, scaled"
                + " ticks=false, mark options={solid},\n"
                + "  ")
        .append(options("x", x))
        .append(",\n  ")
        .append(options)
        .append("]\n");
    ending = "\\end{axis}\n\\end{tikzpicture}\\par\\medskip\n";
    across = value -> place(x, value);
  }

  /**
   * Whether pgfplots has this scale, and can resolve this stretch of it. On any other axis a value
   * is plotted at its share of the length, and given in a comment.
   */
  private static boolean takesValues(Axis axis) {
    double size = Math.max(Math.abs(axis.low()), Math.abs(axis.high()));
    return axis.scale() != Scale.GAP && axis.high() - axis.low() > 0.01 * Math.max(1, size);
  }

  private static double place(Axis axis, double value) {
    if (!Double.isFinite(axis.share(value))) {
      return Double.NaN;
    }
    return takesValues(axis) ? axis.scale().value(axis.scale().position(value)) : axis.share(value);
  }

  private static String options(String name, Axis axis) {
    DoubleFunction<String> at =
        share ->
            number(
                takesValues(axis)
                    ? axis.scale().value(axis.low() + share * (axis.high() - axis.low()))
                    : share);
    List<Axis.Tick> ticks = axis.ticksWithin(300);
    return "%slabel=%s, %1$smode=%s, %1$smin=%s, %1$smax=%s,\n  %1$stick=%s, %1$sticklabels={%s}"
        .formatted(
            name,
            braced(axis.label()),
            takesValues(axis) && axis.scale() == Scale.LOG ? "log" : "normal",
            at.apply(0),
            at.apply(1),
            ticks.isEmpty()
                ? "\\empty"
                : ticks.stream()
                    .map(tick -> at.apply(tick.share()))
                    .collect(joining(",", "{", "}")),
            ticks.stream().map(Axis.Tick::text).collect(joining(",")));
  }

  /** A curve or some marks, with an entry in the legend if there is a label. */
  void plot(Pen pen, String style, List<Datum> points, String... label) {
    String coordinates = points.stream().map(this::coordinate).collect(joining());
    if (coordinates.isEmpty()) {
      return;
    }
    out.append(
        "\\addplot[color={rgb,255:red,%d;green,%d;blue,%d}, thick, %s, %s%s%s] coordinates {\n%s};\n"
            .formatted(
                channel(pen, 0),
                channel(pen, 1),
                channel(pen, 2),
                pen.dashes().equals("none")
                    ? "solid"
                    : "dash pattern="
                        + pen.dashes()
                            .replaceAll(
                                "(\\d+) (\\d+)", "on $1\\\\pgflinewidth off $2\\\\pgflinewidth"),
                pen.mark().options,
                style.isEmpty() ? "" : ", " + style,
                label.length == 0 ? ", forget plot" : "",
                coordinates));
    Arrays.stream(label)
        .forEach(text -> out.append("\\addlegendentry").append(braced(text)).append('\n'));
  }

  /** Hollow marks with arrows, over those of some points that are only bounds. */
  void bounds(Pen pen, List<Datum> points) {
    for (Censoring side : EnumSet.complementOf(EnumSet.of(Censoring.NONE))) {
      plot(
          pen,
          "only marks, mark options={solid, fill=white}, nodes near coords={$\\%sarrow$}, nodes near coords align=%s"
              .formatted(
                  side.name().toLowerCase(Locale.ROOT),
                  side == Censoring.UP ? "above" : side.name().toLowerCase(Locale.ROOT)),
          points.stream().filter(point -> point.censoring() == side).toList());
    }
  }

  private String coordinate(Datum point) {
    double x = across.applyAsDouble(point.x());
    double y = up.applyAsDouble(point.y());
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return "";
    }
    String plotted = "(" + number(x) + ", " + number(y) + ")";
    String data = "(" + number(point.x()) + ", " + number(point.y()) + ")";
    return "  " + plotted + (plotted.equals(data) ? "" : " % " + data) + "\n";
  }

  String finish(List<String> notes) {
    out.append(ending);
    notes.forEach(note -> out.append(Latex.text(note)).append("\\par\n"));
    return out.append("}\n").toString();
  }

  private static int channel(Pen pen, int index) {
    return Integer.parseInt(pen.colour(), 1 + 2 * index, 3 + 2 * index, 16);
  }

  private static String braced(String label) {
    return "{" + Latex.text(Lettering.fit(label, WIDEST_LABEL)) + "}";
  }

  private static String number(double value) {
    return Digits.significant(value, MOST_DIGITS);
  }
}
