package org.nmtsp.ablation.report.page;

import com.google.common.collect.Lists;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.render.Markup;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Chart;
import org.nmtsp.render.chart.Digits;

/** A page that is being written. All that it is given is text, which it escapes. */
final class Page {
  /** The charts of any more would be too long to read; the tables have them all. */
  private static final int MOST_CHARTED = 60;

  private static final int MOST_CAVEATS = 12;
  private static final int LONGEST_CAVEAT = 900;

  private final StringBuilder links = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> plots = new LinkedHashMap<>();
  private final Map<Paper, String> papers = new EnumMap<>(Paper.class);
  private final Caveats caveats;

  /** The text of the open section, which says how to read its charts. */
  private String key = "";

  Page(Caveats caveats) {
    this.caveats = caveats;
  }

  /** Adds a table to a file for LaTeX, with its method and its caveats as notes. */
  void paper(Paper paper, TextTable table, List<String> method) {
    papers.merge(
        paper,
        table.latex(Stream.concat(method.stream(), caveats(paper.topic).stream()).toList()),
        (above, below) -> above + "\\par\\bigskip\n" + below);
  }

  /** A file without a table says so. */
  String latex(Paper paper) {
    return papers.getOrDefault(paper, "% The study has nothing for this table.\n");
  }

  private List<String> caveats(Caveats.Topic topic) {
    return Digits.first(
        Lists.transform(caveats.on(topic), text -> Digits.shortened(text, LONGEST_CAVEAT)),
        MOST_CAVEATS);
  }

  void section(String id, String title, String text) {
    links.append("<a href=\"#%s\">%s</a>".formatted(id, Markup.html(title)));
    body.append("<h2 id=\"%s\">%s</h2>\n".formatted(id, Markup.html(title)));
    paragraph(text);
    key = text;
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

  /**
   * The name of its files is made from the wanted one, which may be any text. They stand alone, so
   * they also get the description and the section's text.
   */
  void figure(String wanted, String description, Caveats.Topic topic, Chart chart) {
    String stem =
        Digits.shortened(wanted.toLowerCase(Locale.ROOT), 47).replaceAll("[^a-z0-9]+", "-");
    String name = stem;
    for (int copy = 2; plots.containsKey(name + ".svg"); copy++) {
      name = stem + "-" + copy;
    }
    String caption = Digits.shortened(description + ". " + key, LONGEST_CAVEAT);
    List<String> notes = Stream.concat(caveats(topic).stream(), Stream.of(caption)).toList();
    String svg = chart.draw(description).footnotes(notes).toString();
    plots.put(name + ".svg", svg);
    plots.put(name + ".tex", chart.tex(notes));
    body.append(
        "<figure>%s<figcaption>plots/%s.svg and .tex</figcaption></figure>\n".formatted(svg, name));
  }

  /** The first of some rows, and a note if a chart has no room for the rest. */
  <T> List<T> charted(List<T> all) {
    if (all.size() > MOST_CHARTED) {
      note("Charts show only the first " + MOST_CHARTED + " of " + all.size() + ".");
    }
    return all.stream().limit(MOST_CHARTED).toList();
  }

  Map<String, String> plots() {
    return plots;
  }

  String html() {
    return "<nav>" + links + "</nav>\n" + body;
  }
}
