package org.nmtsp.render;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.render.chart.Digits;

/**
 * A table of plain text, which it escapes for HTML or LaTeX. Its first columns are labels, and the
 * others numbers, but for one that is headed {@link #REMARKS}.
 */
public record TextTable(List<String> headings, int labelColumns, List<List<String>> rows) {
  public static final String REMARKS = "Remarks";

  private static final int LONGEST_UNWRAPPED = 30;

  /** TeX cannot set a line of any width. */
  private static final int LONGEST_IN_LATEX = 160;

  public String html() {
    StringBuilder out =
        new StringBuilder("<div class=\"scroll\"><table>\n<thead>")
            .append(htmlRow("th", headings))
            .append("</thead>\n<tbody>\n");
    rows.forEach(row -> out.append(htmlRow("td", row)));
    return out.append("</tbody></table></div>\n").toString();
  }

  private String htmlRow(String tag, List<String> cells) {
    StringBuilder out = new StringBuilder("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      String label = cells.get(i).length() > LONGEST_UNWRAPPED ? " class=\"long\"" : "";
      out.append(
          "<%s%s>%s</%1$s>"
              .formatted(tag, isText(i) ? label : " class=\"number\"", Markup.html(cells.get(i))));
    }
    return out.append("</tr>\n").toString();
  }

  private boolean isText(int column) {
    return column < labelColumns || headings.get(column).equals(REMARKS);
  }

  /** A booktabs tabular, whose last rows are the notes. */
  public String latex(List<String> notes) {
    String columns =
        IntStream.range(0, headings.size())
            .mapToObj(i -> headings.get(i).equals(REMARKS) ? "p{14em}" : isText(i) ? "l" : "r")
            .collect(Collectors.joining());
    return "% Needs \\usepackage{booktabs}. With graphicx, it shrinks to the width of the text.\n"
        + "\\noindent{\\ifdefined\\resizebox\\else\\def\\resizebox#1#2{}\\fi\n"
        + "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
        + "\\begin{tabular}{"
        + columns
        + "}\n\\toprule\n"
        + latexRow(headings)
        + "\\midrule\n"
        + rows.stream().map(TextTable::latexRow).collect(Collectors.joining())
        + "\\bottomrule\\addlinespace\n"
        + notes.stream()
            .map(
                note ->
                    "\\multicolumn{%d}{p{%dem}}{\\footnotesize %s} \\\\\n"
                        .formatted(headings.size(), noteWidth(), Latex.text(note)))
            .collect(Collectors.joining())
        + "\\end{tabular}}}\n";
  }

  /**
   * In em, a little less than the columns take, so that a note does not stretch the last of them.
   */
  private long noteWidth() {
    return Math.max(
        20,
        Math.round(
            IntStream.range(0, headings.size())
                .mapToDouble(
                    i ->
                        1
                            + (headings.get(i).equals(REMARKS)
                                ? 14
                                : 0.42
                                    * Stream.concat(Stream.of(headings), rows.stream())
                                        .mapToInt(
                                            row -> Math.min(LONGEST_IN_LATEX, row.get(i).length()))
                                        .max()
                                        .orElse(0)))
                .sum()));
  }

  private static String latexRow(List<String> cells) {
    return cells.stream()
        .map(cell -> Latex.text(Digits.shortened(cell, LONGEST_IN_LATEX)))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
