package org.nmtsp.ablation.report.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.text.AttributedCharacterIterator;
import java.util.Map;

/**
 * A font that guesses its own metrics. AWT's come from fontconfig, which a minimal server lacks,
 * and would say little anyway: it is the viewer that picks the face.
 */
final class EstimatedFont extends Font {
  private static final long serialVersionUID = 1;
  static final EstimatedFont TEXT = new EstimatedFont();

  private EstimatedFont() {
    super(SANS_SERIF, PLAIN, 12);
  }

  @Override
  public String getFamily() {
    return SANS_SERIF;
  }

  /** Batik derives a font only to measure it. */
  @Override
  public Font deriveFont(Map<? extends AttributedCharacterIterator.Attribute, ?> attributes) {
    return this;
  }

  @Override
  public LineMetrics getLineMetrics(String text, FontRenderContext context) {
    return new Line(text.length(), size);
  }

  /** On the wide side for the usual sans-serif faces, so that labels do not collide. */
  int width(String text) {
    return (int) Math.ceil(size * text.codePoints().mapToDouble(EstimatedFont::ems).sum());
  }

  private static double ems(int c) {
    if (c >= 0x2E80 || "mwMW%@".indexOf(c) >= 0) {
      return 1;
    }
    if (" fijlrt.,:;'()-".indexOf(c) >= 0) {
      return 0.32;
    }
    return Character.isUpperCase(c) ? 0.72 : 0.57;
  }

  /** The text, less its middle if it is too wide: labels that share a start differ at the end. */
  String fit(String text, int room) {
    if (width(text) <= room) {
      return text;
    }
    int half = Math.min(room, text.codePointCount(0, text.length()) / 2);
    String cut;
    do {
      cut =
          text.substring(0, text.offsetByCodePoints(0, half))
              + "…"
              + text.substring(text.offsetByCodePoints(text.length(), -half));
    } while (half-- > 0 && width(cut) > room);
    return cut;
  }

  FontMetrics metrics() {
    return new Metrics(this);
  }

  private static final class Metrics extends FontMetrics {
    private static final long serialVersionUID = 1;

    Metrics(EstimatedFont font) {
      super(font);
    }

    @Override
    public int stringWidth(String text) {
      return ((EstimatedFont) font).width(text);
    }

    @Override
    public int getAscent() {
      return font.getSize();
    }

    @Override
    public int getDescent() {
      return font.getSize() / 4;
    }
  }

  private static final class Line extends LineMetrics {
    private final int length;
    private final int size;

    Line(int length, int size) {
      this.length = length;
      this.size = size;
    }

    @Override
    public int getNumChars() {
      return length;
    }

    @Override
    public float getAscent() {
      return 0.85f * size;
    }

    @Override
    public float getDescent() {
      return 0.25f * size;
    }

    @Override
    public float getLeading() {
      return 0;
    }

    @Override
    public float getHeight() {
      return getAscent() + getDescent();
    }

    @Override
    public int getBaselineIndex() {
      return ROMAN_BASELINE;
    }

    @Override
    public float[] getBaselineOffsets() {
      return new float[3];
    }

    @Override
    public float getStrikethroughOffset() {
      return 0;
    }

    @Override
    public float getStrikethroughThickness() {
      return 0;
    }

    @Override
    public float getUnderlineOffset() {
      return 0;
    }

    @Override
    public float getUnderlineThickness() {
      return 0;
    }
  }
}
