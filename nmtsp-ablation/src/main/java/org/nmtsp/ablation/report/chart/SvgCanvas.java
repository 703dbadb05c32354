package org.nmtsp.ablation.report.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.RenderingHints;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.text.TextUtils;
import org.nmtsp.ablation.markup.Markup;
import org.w3c.dom.Element;

/** A surface whose drawing becomes one SVG element, fit for a file and for a page alike. */
final class SvgCanvas extends SVGGraphics2D {
  static final Color INK = new Color(0x1c2430);

  static {
    // Or the label of a vertical axis would be drawn as the outlines of a real font.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private final int width;
  private final int height;

  /** The name starts each id, as the charts of a page share their ids. */
  SvgCanvas(String name, int width, int height) {
    super(context(name), false);
    this.width = width;
    this.height = height;
    setFont(EstimatedFont.TEXT);
    // JFreeChart saves and restores this hint, and fails if it has no value.
    setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_DEFAULT);
    setPaint(Color.WHITE);
    fillRect(0, 0, width, height);
  }

  private static SVGGeneratorContext context(String name) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      SVGGeneratorContext.GraphicContextDefaults defaults =
          new SVGGeneratorContext.GraphicContextDefaults();
      defaults.setFont(EstimatedFont.TEXT);
      context.setGraphicContextDefaults(defaults);
      context.setComment(null);
      context.setPrecision(2);
      context.setIDGenerator(
          new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
              return name + "-" + super.generateID(prefix);
            }
          });
      return context;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Any other font would be looked up on the system. */
  @Override
  public void setFont(Font font) {
    super.setFont(EstimatedFont.TEXT);
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return EstimatedFont.TEXT.metrics();
  }

  /** The serializer escapes markup, but passes on characters that XML forbids. */
  @Override
  public void drawString(String text, float x, float y) {
    super.drawString(Markup.plain(text), x, y);
  }

  void write(String text, int x, int y) {
    setPaint(INK);
    drawString(text, x, y);
  }

  String toSvg(String description) {
    Element root = getRoot();
    // The one id that does not come from the generator.
    ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
    root.setAttribute("width", Integer.toString(width));
    root.setAttribute("height", Integer.toString(height));
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    root.setAttribute("role", "img");
    root.setAttribute("aria-label", Markup.plain(description));
    try {
      Transformer serializer = TransformerFactory.newDefaultInstance().newTransformer();
      serializer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter out = new StringWriter();
      serializer.transform(new DOMSource(root), new StreamResult(out));
      return out + "\n";
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }
}
