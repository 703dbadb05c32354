package org.nmtsp.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class SvgTest {
  @Test
  void aParserReadsBackTheUsersTextFromEveryPlace() throws Exception {
    String label = "\"'></text><script>&amp;]]>😀";
    Svg svg = Svg.picture(10, 10, label + "\0");
    svg.text(1, 2, label + "\033");
    svg.rect(0, 0, 1, 1).tooltip(label);
    Element root =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg.toString())))
            .getDocumentElement();
    assertThat(root.getElementsByTagName("*").getLength()).isEqualTo(3);
    assertThat(root.getAttribute("aria-label")).isEqualTo(label + " ");
    assertThat(root.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(label + " ");
    assertThat(root.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(label);
  }

  @Test
  void coordinatesAreRoundedToATenth() {
    assertThat(Svg.point(1234.567, -0.04)).isEqualTo("1234.6 0");
    assertThat(Svg.point(0.1 + 0.2, -7)).isEqualTo("0.3 -7");
  }

  @Test
  void aLongLabelKeepsBothEndsAndWholeCharacters() {
    String cut = Lettering.fit("a" + "😀".repeat(50) + "z", 60);
    assertThat(cut).isEqualTo("a😀…😀z");
    assertThat(Lettering.fit("short", 60)).isEqualTo("short");
  }
}
