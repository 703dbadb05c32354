package org.nmtsp.ablation.report.page;

import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmtsp.render.Markup;
import org.nmtsp.render.Svg;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Chart;
import org.nmtsp.render.chart.Digits;

/** A page that is being written. All that it is given is text, which it escapes. */
final class Page {
  /** The charts of any more would be too long to read; the tables have them all. */
  static final int MOST_CHARTED = 60;

  private static final int MOST_FOOTNOTES = 12;
  private static final int LONGEST_FOOTNOTE = 900;

  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> plots = new LinkedHashMap<>();
  private final Map<Paper, String> papers = new EnumMap<>(Paper.class);
  private final List<String> footnotes;
  private boolean folded;

  /** The text of the open section, which says how to read its charts. */
  private String key = "";

  /** The footnotes go with each file of a table or a plot, and not on the page. */
  Page(List<String> footnotes) {
    this.footnotes = footnotes;
  }

  /** Adds a table to a file for LaTeX, with its method and the footnotes. */
  void paper(Paper paper, TextTable table, List<String> method) {
    papers.merge(
        paper, table.latex(notes(method)), (above, below) -> above + "\\par\\bigskip\n" + below);
  }

  /** A file without a table says so. */
  String latex(Paper paper) {
    return papers.getOrDefault(paper, "% The study has nothing for this table.\n");
  }

  private List<String> notes(List<String> own) {
    return Streams.concat(
            Digits.first(own, MOST_FOOTNOTES).stream(),
            Digits.first(footnotes, MOST_FOOTNOTES).stream())
        .map(text -> Digits.shortened(text, LONGEST_FOOTNOTE))
        .toList();
  }

  void findings(List<String> sentences) {
    body.append(
        sentences.stream()
            .map(sentence -> "<li>" + Markup.html(sentence) + "</li>\n")
            .collect(Collectors.joining("", "<ul class=\"findings\">\n", "</ul>\n")));
  }

  /** Starts a part that is folded. */
  void section(String id, String title, String text) {
    body.append(folded ? "</details>\n" : "")
        .append("<details id=\"%s\"><summary>%s</summary>\n".formatted(id, Markup.html(title)));
    folded = true;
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

  /** Shows a chart under its description, and keeps it as files. */
  void figure(String wanted, String description, Chart chart, String... notes) {
    heading(description);
    Arrays.stream(notes).forEach(this::note);
    show(plot(wanted, description, chart, List.of(notes)));
  }

  void show(String figure) {
    body.append(figure);
  }

  /**
   * Keeps a figure as files, whose name is made from the wanted one, which may be any text. They
   * stand alone, so they also get the description, the section's text, their own notes and the
   * footnotes.
   *
   * @return what {@link #show} takes
   */
  @CanIgnoreReturnValue
  String plot(String wanted, String description, Chart chart, List<String> own) {
    String stem =
        Digits.shortened(wanted.toLowerCase(Locale.ROOT), 47).replaceAll("[^a-z0-9]+", "-");
    String name = stem;
    for (int copy = 2; plots.containsKey(name + ".svg"); copy++) {
      name = stem + "-" + copy;
    }
    List<String> notes =
        notes(Stream.concat(Stream.of((description + ". " + key).strip()), own.stream()).toList());
    Svg svg = chart.draw(description);
    String bare = svg.toString();
    plots.put(name + ".svg", svg.footnotes(notes).toString());
    plots.put(name + ".tex", chart.tex(notes));
    return "<figure>%s<figcaption>plots/%s.svg and .tex</figcaption></figure>\n"
        .formatted(bare, name);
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
    return body + (folded ? "</details>\n" : "");
  }
}
