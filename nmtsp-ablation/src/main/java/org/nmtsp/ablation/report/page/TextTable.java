package org.nmtsp.ablation.report.page;

import java.util.List;
import java.util.stream.Collectors;
import org.nmtsp.render.Markup;

/**
 * A table of plain text, which it escapes for HTML or LaTeX. Its first columns are labels, and the
 * others numbers, but for one that is headed {@link #REMARKS}.
 */
record TextTable(List<String> headings, int labelColumns, List<List<String>> rows) {
  static final String REMARKS = "Remarks";

  private static final int LONGEST_UNWRAPPED = 30;

  String html() {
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

  String latex() {
    return "% Needs \\usepackage{booktabs}.\n\\begin{tabular}{"
        + "l".repeat(labelColumns)
        + "r".repeat(headings.size() - labelColumns)
        + "}\n\\toprule\n"
        + latexRow(headings)
        + "\\midrule\n"
        + rows.stream().map(TextTable::latexRow).collect(Collectors.joining())
        + "\\bottomrule\n\\end{tabular}\n";
  }

  private static String latexRow(List<String> cells) {
    return cells.stream().map(Markup::latex).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
