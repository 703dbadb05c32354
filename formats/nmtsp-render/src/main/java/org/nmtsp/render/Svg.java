package org.nmtsp.render;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;

/**
 * An SVG element that is being built. Tags and the names of attributes are the program's own; every
 * value and all text is escaped. A picture serves as a file and within a page alike.
 */
public final class Svg {
  /** The colour of text, unless it sets another. */
  public static final String INK = "#1c2430";

  private static final int NOTE_LINE = 14;

  private final String tag;
  private final StringBuilder attributes = new StringBuilder();
  private final List<Svg> children = new ArrayList<>();
  private String content = "";
  private double width;
  private double height;

  private Svg(String tag) {
    this.tag = tag;
  }

  /** An empty picture. The description is for a reader who cannot see it. */
  public static Svg picture(double width, double height, String description) {
    Svg svg =
        new Svg("svg")
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("role", "img")
            .set("aria-label", description)
            .set("font-family", "sans-serif")
            .set("font-size", Lettering.SIZE)
            .set("fill", INK);
    svg.width = width;
    svg.height = height;
    return svg;
  }

  /** Makes a picture taller, and writes some sentences under what it shows. */
  @CanIgnoreReturnValue
  public Svg footnotes(List<String> notes) {
    for (String note : notes) {
      List<String> lines = Lettering.wrap(note, (int) (1.05 * width));
      rect(0, height, width, NOTE_LINE * lines.size() + 4).set("fill", "#fff");
      Svg paragraph = add("g").set("font-size", 11).set("fill", "#5b6675");
      for (String line : lines) {
        height += NOTE_LINE;
        paragraph.text(0, height, line);
      }
      paragraph.tooltip(note);
      height += 4;
    }
    return this;
  }

  /** Adds an element over the earlier ones, and returns it. So do the next three methods. */
  public Svg add(String childTag) {
    Svg child = new Svg(childTag);
    children.add(child);
    return child;
  }

  public Svg rect(double left, double top, double width, double height) {
    return add("rect").set("x", left).set("y", top).set("width", width).set("height", height);
  }

  @CanIgnoreReturnValue
  public Svg path(CharSequence data) {
    return add("path").set("d", data.toString());
  }

  @CanIgnoreReturnValue
  public Svg text(double x, double baseline, String text) {
    Svg child = add("text").set("x", x).set("y", baseline);
    child.content = text;
    return child;
  }

  /** Gives this element an attribute that it does not have yet. */
  @CanIgnoreReturnValue
  public Svg set(String attribute, String value) {
    attributes.append(' ').append(attribute).append("=\"").append(Markup.html(value)).append('"');
    return this;
  }

  @CanIgnoreReturnValue
  public Svg set(String attribute, double value) {
    return set(attribute, number(value));
  }

  /** Shows the text while the pointer rests on this element. */
  public void tooltip(String text) {
    add("title").content = text;
  }

  /** Two coordinates, as a path or a transform takes them. */
  public static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  /** To a tenth of a pixel, and the same in every locale. */
  private static String number(double value) {
    double rounded = Math.rint(10 * value) / 10;
    return rounded == (long) rounded ? Long.toString((long) rounded) : Double.toString(rounded);
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    writeTo(out);
    return out.append('\n').toString();
  }

  private void writeTo(StringBuilder out) {
    out.append('<').append(tag);
    if (tag.equals("svg")) {
      out.append(
          " width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\""
              .formatted(number(width), number(height)));
    }
    out.append(attributes);
    if (children.isEmpty() && content.isEmpty()) {
      out.append("/>");
      return;
    }
    out.append('>').append(Markup.html(content));
    // Within text, a line break would show as a space.
    children.forEach(child -> child.writeTo(content.isEmpty() ? out.append('\n') : out));
    out.append("</").append(tag).append('>');
  }
}
