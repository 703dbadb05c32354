package org.nmtsp.ablation.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.nmtsp.render.Markup;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Chart;
import org.nmtsp.render.chart.Digits;

/** A page that is being written. All that it is given is text, which it escapes. */
final class Page {
  /** The charts of any more would be too long to read; the tables have them all. */
  private static final int MOST_CHARTED = 60;

  private final StringBuilder links = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> svgs = new LinkedHashMap<>();

  void section(String id, String title, String text) {
    links.append("<a href=\"#%s\">%s</a>".formatted(id, Markup.html(title)));
    body.append("<h2 id=\"%s\">%s</h2>\n".formatted(id, Markup.html(title)));
    paragraph(text);
  }

  void heading(String text) {
    body.append("<h3>").append(Markup.html(text)).append("</h3>\n");
  }

  void paragraph(String text) {
    body.append("<p>").append(Markup.html(text)).append("</p>\n");
  }

  void note(String text) {
    body.append("<p class=\"muted\">").append(Markup.html(text)).append("</p>\n");
  }

  void listing(String text) {
    body.append(
        text.lines().map(Markup::html).collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
  }

  void table(TextTable grid) {
    body.append(grid.html());
  }

  /** The name of its file is made from the wanted one, which may be any text. */
  void figure(String wanted, String description, Chart chart) {
    String stem =
        Digits.shortened(wanted.toLowerCase(Locale.ROOT), 47).replaceAll("[^a-z0-9]+", "-");
    String name = stem;
    for (int copy = 2; svgs.containsKey(name + ".svg"); copy++) {
      name = stem + "-" + copy;
    }
    String svg = chart.svg(description);
    svgs.put(name + ".svg", svg);
    body.append("<figure>%s<figcaption>plots/%s.svg</figcaption></figure>\n".formatted(svg, name));
  }

  /** The first of some rows, and a note if a chart has no room for the rest. */
  <T> List<T> charted(List<T> all) {
    if (all.size() > MOST_CHARTED) {
      note("Charts show only the first " + MOST_CHARTED + " of " + all.size() + ".");
    }
    return all.stream().limit(MOST_CHARTED).toList();
  }

  Map<String, String> svgs() {
    return svgs;
  }

  String html() {
    return "<nav>" + links + "</nav>\n" + body;
  }
}
