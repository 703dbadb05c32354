package org.nmtsp.render;

import com.google.common.collect.Lists;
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

  /** So many rows fit a page. TeX cannot break a tabular, and would lose the rest and the notes. */
  private static final int MOST_ROWS = 30;

  /** TeX cannot set a line of any width. */
  private static final int LONGEST_IN_LATEX = 160;

  /** A last column of remarks is dropped if no row has one. */
  public TextTable {
    int last = headings.size() - 1;
    if (headings.get(last).equals(REMARKS)
        && rows.stream().allMatch(row -> row.get(last).isEmpty())) {
      headings = headings.subList(0, last);
      rows = rows.stream().map(row -> row.subList(0, last)).toList();
    }
  }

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

  /** Tabulars for booktabs that each fit a page, and then the notes, which never shrink. */
  public String latex(List<String> notes) {
    return "% Needs \\usepackage{booktabs}. With graphicx, it shrinks to the width of the text.\n"
        + "{\\ifdefined\\resizebox\\else\\def\\resizebox#1#2{}\\fi\n"
        + Lists.partition(rows, MOST_ROWS).stream()
            .map(this::tabular)
            .collect(Collectors.joining("\\medskip\n"))
        + "\\nopagebreak\\smallskip\\footnotesize\\raggedright\n"
        + notes.stream().map(note -> Latex.text(note) + "\\par\n").collect(Collectors.joining())
        + "}\n";
  }

  private String tabular(List<List<String>> part) {
    return "\\noindent\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
        + IntStream.range(0, headings.size())
            .mapToObj(i -> headings.get(i).equals(REMARKS) ? "p{14em}" : isText(i) ? "l" : "r")
            .collect(Collectors.joining("", "\\begin{tabular}{", "}\n\\toprule\n"))
        + latexRow(IntStream.range(0, headings.size()).mapToObj(this::latexHeading))
        + "\\midrule\n"
        + part.stream()
            .map(row -> latexRow(row.stream().map(TextTable::latexCell)))
            .collect(Collectors.joining())
        + "\\bottomrule\n\\end{tabular}}\\par\n";
  }

  /** Numbers are short, so their headings take two lines. */
  private String latexHeading(int column) {
    String heading = latexCell(headings.get(column));
    int space = headings.get(column).indexOf(' ', headings.get(column).length() / 4);
    return isText(column) || space < 0
        ? heading
        : "\\begin{tabular}[b]{@{}r@{}}%s\\\\%s\\end{tabular}"
            .formatted(
                latexCell(headings.get(column).substring(0, space)),
                latexCell(headings.get(column).substring(space + 1)));
  }

  private static String latexCell(String cell) {
    return Latex.text(Digits.shortened(cell, LONGEST_IN_LATEX));
  }

  private static String latexRow(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
