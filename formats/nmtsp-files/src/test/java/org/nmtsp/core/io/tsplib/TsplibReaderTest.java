package org.nmtsp.core.io.tsplib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.io.Sources;

class TsplibReaderTest {
  private static final String POINTS =
      "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n";

  private static Instance read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static Instance read(byte[] bytes) throws IOException {
    return new TsplibReader().read(Sources.of("t.tsp", bytes), Monitor.SILENT);
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0", "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0", "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34", "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
        "LOWER_DIAG_COL, 9 12 13 14 9 23 24 9 34 -1"
  })
  void everyLayoutGivesTheSameMatrix(String layout, String weights) throws IOException {
    Graph graph =
        read("DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                + layout
                + "\nEDGE_WEIGHT_SECTION\n"
                + weights)
            .graph();
    Graphs.forEachPair(
        4,
        (u, v) ->
            assertThat(graph.weight(u, v))
                .isEqualTo(graph.weight(v, u))
                .isEqualTo(10L * u + v + 11));
    assertThat(graph.weight(3, 3)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 1 1, 1",
    "CEIL_2D, 1 1, 2",
    "EUC_3D, 2 3 6, 7",
    "MAN_2D, 1.3 -2.3, 4",
    "MAN_3D, 1 2 3, 6",
    "MAX_2D, 1 -2.6, 3",
    "MAX_3D, 1 2 9, 9",
    "ATT, 30 40, 16",
    "GEO, 0 1.30, 167",
    "XRAY1, 359 0.5 0.2, 100",
    "XRAY2, 1 3 1, 200"
  })
  void everyWeightTypeFollowsItsDefinition(String type, String point, long weight)
      throws IOException {
    assertThat(
            read("DIMENSION: 2\nEDGE_WEIGHT_TYPE: "
                    + type
                    + "\nNODE_COORD_SECTION\n2 "
                    + point
                    + "\n1 "
                    + point.replaceAll("\\S+", "0"))
                .graph()
                .weight(0, 1))
        .isEqualTo(weight);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsLineEndsAndLetterCaseDoNotMatter(String charset) throws IOException {
    for (String text :
        List.of(
            POINTS,
            POINTS.replace('\n', '\r'),
            POINTS.toLowerCase(Locale.ROOT).replace("\n", " \r\n\r\n"))) {
      assertThat(read(("\uFEFF" + text).getBytes(charset)).graph().weight(0, 1)).isEqualTo(5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 3 4 | 2 3 | t.tsp:5: vertex 2 needs 2", "2 3 4 | 2 3 4 5 | t.tsp:5: vertex 2 has more",
            "2 3 4 | 1 3 4 | t.tsp:5: vertex 1 appears twice",
        "2 3 4 | 2 3,5 4 | t.tsp:5: '3,5' is not a number",
            "2 3 4 | EOF | t.tsp:5: NODE_COORD_SECTION ends after 1 of 2",
            "N: 2 | N: 1 | t.tsp:5: '2' is more data",
        "EUC_2D | SPECIAL | t.tsp:2: EDGE_WEIGHT_TYPE 'SPECIAL'",
            "NODE_COORD | FIXED_EDGES | t.tsp:4: '0' is not a vertex",
            "N: 2 | N: 2000000000 | t.tsp:1: 2000000000 vertices are past the limit"
      })
  void faultsNameFileLineAndCause(String good, String bad, String message) {
    assertThatThrownBy(() -> read(POINTS.replace(good, bad))).hasMessageStartingWith(message);
  }

  @Test
  void writtenInstancesAndToursReadBack() throws IOException {
    Instance instance = Family.EXPRESS.generate(9, 2, 1);
    StringWriter out = new StringWriter();
    TsplibWriter.write(out, instance, "two\nlines");
    Instance back = read(out.toString());
    assertThat(back.points()).isEqualTo(instance.points());
    Graphs.forEachPair(
        9,
        (u, v) -> assertThat(back.graph().weight(u, v)).isEqualTo(instance.graph().weight(u, v)));

    out = new StringWriter();
    TourFile.write(out, "t", Tour.of(2, 0, 1), "");
    Source tour = Sources.of("t.tour", out.toString().getBytes(UTF_8));
    assertThat(TourFile.read(tour, 3)).isEqualTo(Tour.of(2, 0, 1));
    assertThatThrownBy(() -> TourFile.read(tour, 4)).hasMessage("t.tour: the tour misses vertex 4");
  }
}
