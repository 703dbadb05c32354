package org.nmtsp.core.io.tsplib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.io.Sources;

/** Files are written with a slash for each line break. */
class TsplibVariantsTest {
  private static final String POINTS = "NODE_COORD_SECTION/1 0 0/2 3 4/3 0 8/";
  private static final String PLANE = "DIMENSION: 3/EDGE_WEIGHT_TYPE: EUC_2D/" + POINTS;
  private static final String EDGES = "EDGE_DATA_FORMAT: EDGE_LIST/EDGE_DATA_SECTION/";

  private final List<String> notes = new ArrayList<>();

  /** The weights off the diagonal row by row, with a dash for a missing one. */
  private String read(String text, Map<String, String> hints) throws IOException {
    Monitor monitor =
        new Monitor() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    byte[] bytes = text.replace('/', '\n').getBytes(UTF_8);
    Graph graph =
        new TsplibReader().read(Sources.withHints(Sources.of("t", bytes), hints), monitor).graph();
    StringJoiner weights = new StringJoiner(" ");
    for (int k = 0; k < graph.size() * graph.size(); k++) {
      int u = k / graph.size();
      int v = k % graph.size();
      if (u != v) {
        weights.add(graph.isMissing(u, v) ? "-" : graph.toUnits(graph.weight(u, v)).toString());
      }
    }
    return weights.toString();
  }

  @ParameterizedTest
  @CsvSource({
    POINTS + "EDGE_WEIGHT_TYPE: EUC_2D/DIMENSION: 3, 5 8 5 5 8 5",
    "EDGE_WEIGHT_SECTION/1 2 3/DIMENSION: 3/EDGE_WEIGHT_FORMAT: UPPER_ROW, 1 2 1 3 2 3",
    "DIMENSION: 2/NODE_COORD_SECTION/1 0 0 0/2 2 3 6/EDGE_WEIGHT_TYPE: EUC_3D, 7 7",
    "VEHICLES: 1/SALESMEN : 1/" + PLANE + "DEPOT_SECTION/1/-1/EOF, 5 8 5 5 8 5",
    "SCALE: 10/" + PLANE + ", 50 80 50 50 80 50",
    "DIMENSION: 2/EDGE_WEIGHT_TYPE: EXACT_2D/NODE_COORD_SECTION/1 0 0/2 1 1, 1414 1414",
    "DIMENSION: 2/EDGE_WEIGHT_TYPE: FLOOR_2D/NODE_COORD_SECTION/1 0 0/2 2 2, 2 2",
    // A quarter of the equator, at a radius of 6,378,388 m.
    "DIMENSION: 2/EDGE_WEIGHT_TYPE: GEOM/NODE_COORD_SECTION/1 0 0/2 0 90, 10019149 10019149",
    "TYPE: HCP/DIMENSION: 3/" + EDGES + "1 2/2 3/-1/EOF, 1 - 1 1 - 1",
    "TYPE: HCP/DIMENSION: 3/" + EDGES + "1 2/2 3/EOF, 1 - 1 1 - 1",
    "TYPE: HCP/DIMENSION: 3/EDGE_DATA_FORMAT: ADJ_LIST/EDGE_DATA_SECTION/1 2 3 -1/-1, 1 1 1 - 1 -",
    PLANE + EDGES + "1 3/2 3/-1, - 8 - 5 8 5",
    "TYPE: ATSP/DIMENSION: 3/" + EDGES + "1 2 7/2 1 9/3 1 4/-1, 7 - 9 - 4 -"
  })
  void eachVariantGivesItsWeights(String text, String weights) throws IOException {
    assertThat(read(text, Map.of())).isEqualTo(weights);
    assertThat(notes).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "TYPE: CVRP/CAPACITY: 9/" + PLANE + "DEMAND_SECTION/1 0/2 1/3 1/EOF, TYPE 'CVRP'",
    "VEHICLES: 2/" + PLANE + ", VEHICLES 2",
    PLANE + "TIME_WINDOW_SECTION/1 0 9/2 0 9/3 0 9, time windows"
  })
  void routingFileIsSolvedOnlyOnRequest(String text, String cause) throws IOException {
    assertThatThrownBy(() -> read(text, Map.of()))
        .hasMessageContainingAll(cause, "--distances-only");
    assertThat(read(text, Map.of("distances-only", "true"))).isEqualTo("5 8 5 5 8 5");
    assertThat(notes.get(0)).contains("only the distances count");
  }

  @ParameterizedTest
  @CsvSource({
    POINTS + "EDGE_WEIGHT_TYPE: EUC_2D, needs a DIMENSION",
    "DIMENSION: 3/EDGE_WEIGHT_SECTION/1 2 3, needs an EDGE_WEIGHT_FORMAT",
    "DIMENSION: 3/" + EDGES + "1 2/-1, there is no EDGE_WEIGHT_TYPE",
    "DIMENSION: 3/" + EDGES + "1 2 5/1 2 6, two different weights",
    "DIMENSION: 3/" + EDGES + "1 2 2 3 3 1, has two vertices",
    "TYPE: HCP/DIMENSION: 3/" + EDGES + "1 4, not a vertex from 1 to 3",
    "TYPE: SOP/" + PLANE + ", TYPE 'SOP' is not supported"
  })
  void refusalsNameTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text, Map.of("distances-only", "true")))
        .hasMessageContaining(cause);
  }

  @Test
  void theStandardsOddAnswersStayAndGetANote() throws IOException {
    String header = "DIMENSION: 2/EDGE_WEIGHT_TYPE: ";
    assertThat(read(header + "EUC_2D/NODE_COORD_SECTION/1 0.1 0.2/2 0.3 0.1", Map.of()))
        .isEqualTo("0 0");
    assertThat(notes.get(0)).contains("rounds to whole numbers", "SCALE", "--skip 3");
    notes.clear();
    read(header + "GEO/NODE_COORD_SECTION/1 980 10/2 10 10", Map.of());
    assertThat(notes.get(0)).contains("latitudes", "EUC_2D");
  }

  @ParameterizedTest
  @CsvSource({"UPPER_DIAG_ROW, false", "LOWER_DIAG_ROW, true"})
  void theWrongTriangleIsNoticedByItsDiagonal(String layout, boolean noticed) throws IOException {
    read(
        "DIMENSION: 3/EDGE_WEIGHT_FORMAT: " + layout + "/EDGE_WEIGHT_SECTION/0 5 7/0 3/0",
        Map.of());
    assertThat(String.join(" ", notes).contains("wrong triangle")).isEqualTo(noticed);
  }
}
