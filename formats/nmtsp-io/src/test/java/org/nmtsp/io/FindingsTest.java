package org.nmtsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Strings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.NpyWriter;

/** Nothing in a file that changes the problem is dropped in silence. */
class FindingsTest {
  private static final String MATRIX = "\"m\": [[0,4,5],[4,0,6],[5,6,0]]";
  private static final String POINTS =
      "DIMENSION: 3 / EDGE_WEIGHT_TYPE: EUC_2D / NODE_COORD_SECTION / ";

  private static final String GRAPH =
      "<graphml><graph edgedefault='undirected'><node id='a'/><node id='b'/>";

  private static Input read(String text, String hints) {
    return Input.of(
        text.replace("MATRIX", MATRIX)
            .replace("POINTS", POINTS)
            .replace("GRAPH", GRAPH)
            .replace('\'', '"'),
        Strings.nullToEmpty(hints));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,cost,reverse_cost / a,b,4,5 / b,c,-1,2 / a,c,7,-1 | | 4 7 5 - - 2
          from,to,km,km_reverse / a,b,4,4 / b,c,3, | | 4 - 4 3 - -
          {'a-b': 4, 'a-c': 5, 'b-c': 6} | | 4 5 4 6 5 6
          {'(0, 1)': 4, '(1, 0)': 5, '(0, 0)': 0} | | 4 5
          7 / 8 / 9 / 4 / 5 / 6 / 1 / 2 / 3 / 11 / 12 / 13 | layout=matrix | 7 8 9 4 5 6 1 2 3 11 12 13
          Survey 12 of 2020 / 0 / 4 / 5 / 7 / 0 / 6 / 8 / 9 / 0 | | 4 5 7 6 8 9
          POINTS 0 0 0 / 1 3 0 / 2 0 4 | | 3 4 3 5 4 5
          a,b,0:00:01.5 / b,c,0:01:00.25 / a,c,0:00:03 | | 1.5 3 1.5 60.25 3 60.25
          {'matrix': {'numOrigins': 2, 'numDestinations': 2, 'distances': [0,8,0,0], 'errorCodes': [0,0,3,0]}} | | 8 -
          {'matrix': [[{'statusCode': 400}, {'statusCode': 200, 'response': {'routeSummary': {'lengthInMeters': 9}}}], [{'statusCode': 500}, {'statusCode': 400}]]} | | 9 -
          {'rows': [{'elements': [{}, {'status': 'OK', 'distance': 3}]}, {'elements': [{'status': 'NEW', 'distance': 0}, {}]}]} | | 3 -
          """)
  void weightsAreThoseThatWereMeant(String text, String hints, String weights) {
    assertThat(read(text, hints).weights()).isEqualTo(weights);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'condition': 1, 'duration': {'seconds': '7', 'nanos': 500000000} | 7.5
          'condition': 'ROUTE_EXISTS' | 0
          'condition': 0, 'duration': '3s' | 3
          'condition': 0 | -
          'condition': 2, 'duration': '3s' | -
          'condition': 'SOMETHING_NEW', 'duration': '3s' | -
          'condition': 1, 'duration': '3s', 'status': {'code': 'NOT_FOUND'} | -
          """)
  void onlyAKnownSuccessIsARoute(String fields, String weight) {
    assertThat(
            read(
                    "[{}, {'origin_index': 1, 'destination_index': 1}, {'destination_index': 1,"
                        + " 'duration': '9s'}, {'origin_index': 1, "
                        + fields
                        + "}]",
                    "")
                .weights())
        .isEqualTo("9 " + weight);
  }

  @ParameterizedTest
  @CsvSource({
    "none, none, 6 6",
    "standard, delta, 6 6",
    "none, standard, 6 -",
    "standard, none, - 6"
  })
  void yedsArrowsGiveTheDirection(String source, String target, String weights) {
    assertThat(
            read(
                    "<graphml xmlns:y='y'><key for='edge' id='d' yfiles.type='edgegraphics'/><graph edgedefault='directed'><node id='a'/><node id='b'/><edge source='a' target='b'><data key='d'><y:Line><y:Arrows source='%s' target='%s'/><y:EdgeLabel>0x1.8p+2</y:EdgeLabel></y:Line></data></edge></graph></graphml>"
                        .formatted(source, target),
                    "weight=edgegraphics")
                .weights())
        .isEqualTo(weights);
  }

  @Test
  void esrisSystemDecidesHowPointsAreMeasured() {
    String points =
        "{'spatialReference': {'wkid': %s}, 'features': [{'geometry': {'x': 0, 'y': 60}},"
            + " {'geometry': {'x': 180, 'y': 60}}]}";
    assertThat(read(points.formatted(4326), "").weights()).startsWith("6671.70");
    assertThatThrownBy(() -> read(points.formatted(3857), ""))
        .hasMessageContainingAll("3857", "--layout xy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,x,y,demand / a,0,0,5 / b,3,0,2 / c,0,4,1 | 'demand', so the tour is one vehicle's
          name,x,y,vehicle / a,0,0,1 / b,3,0,1 / c,0,4,1 | 'vehicle'
          from,to,km,toll / a,b,4,1 / b,c,5,0 / a,c,6,2 | 'toll'
          ,a,b,c,remark / a,0,1,2,hilly / b,1,0,3,flat / c,2,3,0,wet | 'remark'
          {MATRIX, 'num_vehicles': 1, 'speed': 40} | 'num_vehicles', 'speed'
          {'points': [{'x': 0, 'y': 0, 'floor': 2}, {'x': 3, 'y': 4, 'floor': 7}], 'unit': 'm'} | 'unit'
          [{'x': 0, 'y': 0, 'time_window': [0, 5]}, {'x': 3, 'y': 4}] | 'time_window', so the tour is one vehicle's
          ,a,b,c,demand / a,0,1,2,5 / b,1,0,3,7 / c,2,3,0,9 | 'demand'
          from,to,km,condition / a,b,4,good / b,c,5,icy / a,c,6,good | 'condition'
          GRAPH <edge source='a' target='b'><data key='road'>lane</data></edge></graph></graphml> | 'road'
          """)
  void whatIsNotUsedIsNamed(String text, String names) {
    assertThat(read(text, "").notes()).contains("not used: " + names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,x,y,prize / a,0,0,5 / b,3,0,2 / c,0,4,1 | | 'prize'
          name,x,y,vehicle / a,0,0,1 / b,3,0,2 / c,0,4,1 | | 'vehicle'
          from,to,km,status / a,b,4,OK / b,c,0,NO_ROUTE / a,c,6,OK | | 'NO_ROUTE'
          from,to,km,status / a,b,4,OK / b,c,0,false / a,c,6,OK | | 'false'
          from,to,km,element_status / a,b,4,OK / b,c,0, / a,c,6,OK | | 'element_status'
          from,to,km,status,error / a,b,4,OK, / b,c,0,OK,TIMEOUT / a,c,6,OK, | | 'TIMEOUT'
          from,to,km,condition / a,b,4,ROUTE_EXISTS / b,c,0,ROUTE_NOT_FOUND / a,c,6,ROUTE_EXISTS | | 'ROUTE_NOT_FOUND'
          {MATRIX, 'config': {'num_vehicles': 3}} | | 'config.num_vehicles'
          {'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'properties': {'prize': 3}, 'geometry': {'type': 'MultiPoint', 'coordinates': [[1, 2], [3, 4]]}}]} | | 'prize'
          {'type': 'MultiPoint', 'coordinates': [[1, 2], [3, 4]], 'vehicles': 2} | | 'vehicles'
          GRAPH <edge source='a' target='b'><data key='oneway'>True</data></edge></graph></graphml> | | 'oneway'
          GRAPH <node id='c'><data key='prize'>4</data></node><edge source='a' target='b'/></graph></graphml> | | 'prize'
          from,to,km,cost,reverse_cost / a,b,4,1,-1 / b,c,5,1,1 / a,c,6,2,2 | weight=km | 'reverse_cost'
          {MATRIX, 'numVehicles': 2} | | 'numvehicles'
          {MATRIX, 'time_windows': [[0,1],[2,3],[4,5]]} | | 'time_windows'
          {'data': {MATRIX, 'starts': [0], 'ends': [2]}} | | 'starts'
          {'vehicles': [{'id': 1}, {'id': 2}], MATRIX} | | 'vehicles'
          POINTS 1 0 0 / 2 3 0 / 3 0 4 / DEPOT_SECTION / 1 / 2 / -1 | | DEPOT_SECTION
          SHIFTS: 2 / POINTS 1 0 0 / 2 3 0 / 3 0 4 / SHIFT_SECTION / 1 2 | | 'SHIFTS'
          """)
  void anotherProblemIsRefusedUnlessOnlyDistancesCount(String text, String hints, String cause) {
    assertThatThrownBy(() -> read(text, hints)).hasMessageContainingAll(cause, "--distances-only");
    assertThat(read(text, Strings.nullToEmpty(hints) + " distances-only=true").notes())
        .contains("only the distances count", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {MATRIX, 'depot': 2} | 2
          {MATRIX, 'depots': [1]} | 1
          {MATRIX, 'depot': 'b', 'names': ['a', 'b', 'c']} | 1
          POINTS 1 0 0 / 2 3 0 / 3 0 4 / DEPOT_SECTION / 2 / -1 / EOF | 1
          """)
  void aDepotIsKept(String text, int depot) {
    assertThat(read(text, "").instance().depot()).hasValue(depot);
  }

  @Test
  void aRowThatLooksLikeACommentIsNamed() {
    assertThat(read("# of 2020 / from,to,km / a,b,4 / #d,c,2 / b,c,5 / a,c,6", "").notes())
        .endsWith("skipped line 4 '#d c 2'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ,a,b,c,d,e / a,0,1,2,4,5 / b,1,0,3,4,7 / c,2,3,0,4,9 / d,4,4,4,0,1 | column 'e' has no row
          from,to,km / 1,2,4 / 2,3,5 / NaN,3,7 / 1,3,6 | column 'from' names no place
          """)
  void noPlaceIsLostOrMadeUp(String text, String cause) {
    assertThatThrownBy(() -> read(text, "")).hasMessageContaining(cause);
  }

  @Test
  void aWorkbooksClocksKeepWhatTheyShow() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("s");
      List<String> formats = List.of("[h]:mm", "mm:ss.00", "h:mm:ss.000");
      double[] seconds = {120, 59.25, 1.234};
      for (int row = 0; row < 3; row++) {
        sheet.value(row, 0, "abc".substring(row, row + 1));
        sheet.value(row, 1, "bca".substring(row, row + 1));
        sheet.value(row, 2, seconds[row] / 86_400);
        sheet.style(row, 2).format(formats.get(row)).set();
      }
    }
    assertThat(Input.of(bytes.toByteArray(), "").weights())
        .isEqualTo("120 1.234 120 59.25 1.234 59.25");
  }

  @Test
  void aLargeNpyOfSmallNumbersIsNoRunOfBlanks() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    MatrixGraph graph = MatrixGraph.tabulate(1600, 0, (u, v) -> 1 + (u + v) % 30);
    NpyWriter.write(bytes, graph);
    assertThat(Input.of(bytes.toByteArray(), "").instance().graph().weight(1599, 7))
        .isEqualTo(graph.weight(1599, 7));
  }
}
