package org.nmtsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;

class XmlFormatsTest {
  private static final String POLE_AND_EQUATOR =
      "<gpx><wpt lat='90' lon='0'><name>%s</name></wpt><wpt lat='0' lon='10'/></gpx>";

  /** A quarter of a circle of radius 6371.0088 is 10007.5572 long. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<gpx><metadata><name>M</name></metadata><wpt lat='90' lon='0'><name>A</name></wpt>"
            + "<wpt lon='10' lat='0'><x:e><name>Z</name></x:e><name>B</name></wpt><trk/></gpx>",
        "\n<?xml version='1.0'?><!-- x --><gpx><rte><name>R</name><rtept lat='90' lon='0'>"
            + "<name>A</name></rtept><rtept lat='0' lon='10'><name>B</name></rtept></rte></gpx>",
        "<k:kml><Folder><name>F</name><Placemark><Point><coordinates> 0, 90 </coordinates></Point>"
            + "<name><![CDATA[A]]></name></Placemark><Placemark><LineString><coordinates>1,1 2,2"
            + "</coordinates></LineString></Placemark></Folder><Placemark><name>B</name>"
            + "<MultiGeometry><Point><coordinates>10,0,5</coordinates></Point></MultiGeometry>"
            + "</Placemark></k:kml>"
      })
  void waypointsHaveGreatCircleDistances(String text) {
    Input input = Input.of(text, "");
    assertThat(input.weights()).isEqualTo("10007.558 10007.558");
    assertThat(input.instance().labels()).containsExactly("A", "B");
  }

  @Test
  void aDeclaredCodePageCounts() {
    String text =
        "<?xml version='1.0' encoding='ISO-8859-2'?>" + POLE_AND_EQUATOR.formatted("Łeba");
    for (Charset charset : List.of(Charset.forName("ISO-8859-2"), UTF_8)) {
      assertThat(Input.of(text.getBytes(charset), "").instance().labels())
          .containsExactly("Łeba", "#2");
    }
  }

  private static String graphMl(String direction, String edges) {
    return """
    <graphml><key id='a' for='edge' attr.name='weight'><default>9</default></key>
    <key id='b' for='edge' attr.name='weight'/><key id='t' for='edge' attr.name='time'/>
    <graph edgedefault='%s'>%s<node id='A'/><node id='B'/></graph></graphml>
    """
        .formatted(direction, edges.replace("<AB", "<edge source='A' target='B'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          undirected | <AB><data key='b'>0.1</data></edge>  | ""          | 0.1 0.1
          directed   | <AB/>                                | ""          | 9 -
          directed   | <AB directed='false' weight='3'/>    | ""          | 3 3
          directed   | <AB><data key='t'>4</data></edge>    | weight=time | 4 -
          directed   | <AB><data key='t'>4</data></edge>    | weight=none | 1 -
          directed   | <AB/><AB weight='2'/>                | repeats=min | 2 -
          """)
  void readsGraphMl(String direction, String edges, String hints, String weights) {
    Input input = Input.of(graphMl(direction, edges), hints);
    assertThat(input.weights()).isEqualTo(weights);
    assertThat(input.instance().labels()).containsExactly("A", "B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          directed | <AB><data key='t'>4</data></edge> | --weight: 'weight', 'time'
          directed | <AB/><AB weight='2'/>             | --repeats
          directed | <edge source='A' target='C'/>     | 'C' is not among the nodes
          directed | <node id='C'><graph/></node>      | nested
          directed | <hyperedge/>                      | hyperedge
          directed | <node id='A'/>                    | two nodes 'A'
          directed | ""                                | no edges
          ""       | <AB/>                             | edgedefault
          """)
  void refusesGraphMl(String direction, String edges, String cause) {
    assertThatThrownBy(() -> Input.of(graphMl(direction, edges), ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void coordinatesOfNodesAreNeverPassedOver() {
    String nodes =
        "<graphml><graph edgedefault='directed'><node id='A' x='0' y='0'/><node id='B'><data"
            + " key='x'>0</data><data key='y'>90</data></node>%s</graph></graphml>";
    String linked = nodes.formatted("<edge source='A' target='B'/>");
    assertThatThrownBy(() -> Input.of(linked, "")).hasMessageContaining("--layout xy");
    assertThat(Input.of(linked, "layout=xy").weights()).isEqualTo("90 -");
    assertThat(Input.of(linked, "weight=none").weights()).isEqualTo("1 -");
    assertThat(Input.of(nodes.formatted(""), "layout=lat-lon").weights())
        .isEqualTo("10007.558 10007.558");
  }

  @Test
  void tsplibCostsStayUnrounded() {
    Input input =
        Input.of(
            "<travellingSalesmanProblemInstance><name>two</name><graph><vertex>"
                + "<edge cost='9999'>0</edge><edge cost='7.350e+01'>1</edge></vertex><vertex>"
                + "<edge cost='2'>0</edge></vertex></graph></travellingSalesmanProblemInstance>",
            "");
    assertThat(input.weights()).isEqualTo("73.5 2");
    assertThat(input.instance().name()).isEqualTo("two");
    assertThat(input.notes()).contains("unrounded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <!-- / --> / <gpx><wpt lat='91' lon='0'/></gpx> | t:3: the latitude '91'
          <gpx><wpt lat='1'/></gpx>                       | has no 'lon'
          <gpx><trk/></gpx>                               | recorded track
          <gpx><wpt lat='1' lon='1'/>                     | cut short
          <gpx><wpt lat='1' lon='1'/></gpx><gpx/>         | not valid XML
          <kml><NetworkLink/></kml>                       | network links
          <kml><Placemark><address>x</address></Placemark></kml> | an address but no coordinates
          <kml><Placemark><Point><coordinates>9,3,49,2</coordinates></Point></Placemark></kml> | decimal points
          """)
  void refusesWaypoints(String text, String cause) {
    assertThatThrownBy(() -> Input.of(text, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void limitsAreNamed() {
    for (String body : List.of("<a>".repeat(70), "<wpt lat='1' lon='1'/>".repeat(20_001))) {
      assertThatThrownBy(() -> Input.of("<gpx>" + body, "")).isInstanceOf(LimitException.class);
    }
  }

  /** With the document type in the head, and behind a comment that is longer than the head. */
  @ParameterizedTest
  @ValueSource(ints = {0, 9000})
  void noEntityOrDocumentTypeIsLoaded(int comment, @TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "loaded");
    Path dtd = Files.writeString(folder.resolve("dtd"), "<!ENTITY e 'loaded'>");
    for (String type :
        List.of(
            "[<!ENTITY e SYSTEM '" + text.toUri() + "'>]",
            "[<!ENTITY % p SYSTEM '" + dtd.toUri() + "'>%p;]",
            "SYSTEM '" + dtd.toUri() + "'",
            "[<!ENTITY e 'loaded'>]")) {
      String prolog = "<!--" + "x".repeat(comment) + "--><!DOCTYPE gpx " + type + ">";
      assertThatThrownBy(() -> Input.of(prolog + POLE_AND_EQUATOR.formatted("&e;"), "format=xml"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("entit");
    }
  }

  @Test
  void aDocumentTypeThatIsNotNeededIsSkipped() {
    String text = "<!DOCTYPE gpx SYSTEM 'absent.dtd'>" + POLE_AND_EQUATOR.formatted("A &amp; B");
    assertThat(Input.of(text, "").instance().label(0)).isEqualTo("A & B");
  }
}
