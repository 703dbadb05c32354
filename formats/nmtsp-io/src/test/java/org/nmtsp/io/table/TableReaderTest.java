package org.nmtsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.points.PointGraph;

class TableReaderTest extends org.nmtsp.testkit.ReaderContract {
  private static final String FOUR = "5 7 9 5 3 4 7 3 6 9 4 6";

  @Override
  protected InstanceReader create() {
    return new TableReader();
  }

  @Override
  protected byte[] write(Graph graph) {
    return IntStream.range(0, graph.size())
        .mapToObj(
            u ->
                "v"
                    + u
                    + IntStream.range(0, graph.size())
                        .mapToObj(v -> "," + graph.toUnits(graph.weight(u, v)))
                        .collect(Collectors.joining()))
        .collect(Collectors.joining("\n"))
        .getBytes(java.nio.charset.StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 / 5 / 7 3 / 9 4 6",
        "0,5,7,9 / 0,0,3,4 / 0,0,0,6 / 0,0,0,0",
        "0 5 7 / 9 / 5 0 3 / 4 / 7 3 0 / 6 / 9 4 6 / 0",
        "4 / 0 5 7 9 5 0 3 4 7 3 0 6 9 4 6 0",
        "0,1,2,3 / 0,5,7,9 / 5,0,3,4 / 7,3,0,6 / 9,4,6,0",
        "1,0,5,7,9 / 2,5,0,3,4 / 3,7,3,0,6 / 4,9,4,6,0",
        "\"1\" \"2\" \"3\" \"4\" / \"1\" 0 5 7 9 / \"2\" 5 0 3 4 / \"3\" 7 3 0 6 / \"4\" 9 4 6 0",
        "  1 2 3 / 2 5 / 3 7 3 / 4 9 4 6",
        ",101,205,309,400 / 101,0,5,7,9 / 205,5,0,3,4 / 309,7,3,0,6 / 400,9,4,6,0",
        "Distances between 4 towns in km / -1 5 7 9 / 5 -1 3 4 / 7 3 -1 6 / 9 4 6 -1 / EOF",
        "9999 5 7 9 / 5 9999 3 4 / 7 3 9999 6 / 9 4 6 9999",
        "4 6 / 1 2 5 / 1 3 7 / 1 4 9 / 2 3 3 / 2 4 4 / 3 4 6"
      })
  void numberedPlacesKeepTheirWeights(String text) {
    assertThat(Read.of(text).weights()).isEqualTo(FOUR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "  A B C / B 5 / C 7 3 / D 9 4 6",
        "km,B,C,D / A,5,7,9 / B,,3,4 / C,,,6",
        "D,C,B,A,km / 9,7,5,0,A / 4,3,0,5,B / 6,0,3,7,C / 0,6,4,9,D",
        "town,A,B,C,D / -,km,km,km,km / A,0,5,7,9 / B,5,0,3,4 / C,7,3,0,6 / D,9,4,6,0",
        "A B C D / A 5 7 9 / B 5 3 4 / C 7 3 6 / D 9 4 6",
        "4 / A / B 5 / C 7 3 / D 9 4 6",
        "4 / A 0 5 7 / 9 / B 5 0 3 / 4 / C 7 3 0 / 6 / D 9 4 6 / 0",
        ",D,a,C,B / A,9,0,7,5 / B,4,5,3,0 / C,6,7,0,3 / D,0,9,6,4",
        "name,pop,A,B,C,D / A,10,0,5,7,9 / B,10,5,0,3,4 / C,30,7,3,0,6 / D,5,9,4,6,0",
        ",A,B,C,D,Total / A,0,5,7,9,21 / B,5,0,3,4,12 / C,7,3,0,6,16 / D,9,4,6,0,19 /"
            + " Total,21,12,16,19,68",
        "| |A|B|C|D| / |---|---|---|---|---| / |A|0|5|7|9| / |B|5|0|3|4| / |C|7|3|0|6| /"
            + " |D|9|4|6|0|",
        "sep=; / Year;2020 / ;A;B;C;D / A;0;5;7;9 / B;5;0;3;4 / C;7;3;0;6 / D;9;4;6;0 / Source:"
            + " ours;2020",
        "km,to,from / 5,B,A / 7,C,A / 9,D,A / 3,C,B / 4,D,B / 6,D,C / 5,B,A / 2,A,A"
      })
  void namedPlacesKeepTheirWeightsAndNames(String text) {
    Read read = Read.of(text);
    assertThat(read.weights()).isEqualTo(FOUR);
    assertThat(read.instance().labels()).containsExactly("A", "B", "C", "D");
    assertThat(read.notes()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 / 3 0 / 0 4",
        "3 / 0 0 / 3 0 / 0 4",
        "1 10 20 / 2 13 20 / 3 10 24",
        ",x,y / 0,0,0 / 1,3,0 / 2,0,4",
        "# x y / 0.25 10 / 3.25 10 / 0.25 14",
        "New Ash 0 0 / B 3 0 / C 0 4",
        "x,y,z / 1,1,0 / 1,1,3 / 1,5,0",
        "X,Y,Z / 0,3,4 / 3,0,5 / 4,5,0",
        "New Ash  Bow  3 / New Ash  El Cid  4 / Bow  El Cid  5",
        "id,x,y,start,end / 7,0,0,1,2 / 8,3,0,1,2 / 9,0,4,1,2"
      })
  void smallTablesAreToldApart(String text) {
    assertThat(Read.of(text).weights()).isEqualTo("3 4 3 5 4 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0;1.234;7 / 1.234;0;3 / 7;3;0 | decimal | comma | 1234
          0,"1,234",7 / "1,234",0,3 / 7,3,0 | decimal | point | 1234
          1 2 5 / 2 3 4 / 3 1 7 | layout | edges | 5
          1 0 0 / 2 3 0 / 3 0 4 | layout | xy | 3
          1 5 7 / 5 2 3 / 7 3 4 | layout | matrix | 5
          A,10.25,0 / B,11.25,0 | layout | lat-lon | 111.196
          A,0,60.25 / B,0,61.25 | layout | lon-lat | 111.196
          A,B,5 / B,C,3 / A,B,6 | repeats | max | 6
          from,to,km,min / A,B,5,1 / B,C,3,2 | weight | min | 1
          1 / 2 5 / 3 7 8 | labels | 1 | 5
          9,0,5,7 / 4,5,0,3 / 6,7,3,0 | labels | 1 | 5
          0,1 / 100.25,200.25 / 103.25,204.25 | header | yes | 5
          """)
  void anAmbiguousTableNamesTheFlagThatSettlesIt(
      String text, String flag, String value, String weight) {
    assertThatThrownBy(() -> Read.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--" + flag);
    assertThat(Read.of(text, flag, value).weight(0, 1)).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ,A,B,C / A,0,5,7 / B,5,0,-3 / C,7,3,0 | t:3: row 'B', column 'C': the weight -3 is negative
          0,5,7 / 5,0,NaN / 7,3,0 | t:2: row '2', column '3': 'NaN' is not a number
          0,5,7a / 5,0,3 / 7,3,0 | t:1: row '1', column '3': '7a' is not a number
          0,5,7,9 / 5,0,3 / 7,3,0,6 / 9,4,6,0 | t:2: row '2' has 3 weights where 4 belong, so column 4 is missing
          0,5,7,9 / 5,0,3,4,8 / 7,3,0,6 / 9,4,6,0 | t:2: row '2' has 5 weights where 4 belong
          ,A,B,C,D / A,0 / B,5,0 / C,7,3,0 | t:1: the header has 4 names
          ,C,A,E / A,7,0,5 / B,3,5,0 / C,0,7,3 | column 'E' does not name exactly one row
          A,B,5 / B,C,3 / A,C,7 / A,D | t:4: the row has 2 cells
          name,lat,lon / A,1,2 / B,3,4 / C,, | t:4: row 'C', column 'lon': the cell is empty
          name,lat,lon / A,100,2 / B,3,4 | t:2: row 'A', column 'lat': 100 is no latitude
          Ash,Bow,5 / Bow,Cove,3 / ASH,Cove,7 | t:3: 'ASH' may be the same place as 'Ash'
          5 / 0 0 / 3 0 / 0 4 | t:1: '5' is not the number of places
          0;1.5;2.5 / 1.5;0;3,5 / 2.5;3.5;0 | t:2: row '2', column '3': '3,5' does not go with a decimal point
          A,B,5 / B,C,3 / "A,C,7 | t:3: a quotation mark
          """)
  void aFaultIsNamedByItsPlace(String text, String message) {
    assertThatThrownBy(() -> Read.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void absentWeightsAreMissingPairs() {
    assertThat(Read.of(",A,B,C / A,0,inf,7 / B,5,0,NA / C,,3,0").weights())
        .isEqualTo("- 7 5 - - 3");
    assertThat(Read.of("A,B,5 / B,C,3").weights()).isEqualTo("5 - 5 3 - 3");
    Read directed = Read.of("A,B,5 / B,A,6 / B,C,3 / C,B,#ERROR!");
    assertThat(directed.weights()).isEqualTo("5 - 6 3 - -");
    assertThat(directed.notes().get(0)).contains("line 4", "#ERROR!");
  }

  @Test
  void pointsPutLongitudeFirstAndMayCoincide() {
    Read read = Read.of("lat,lon,name / 0,10,A / 0,10,A / 90,0,Pole");
    assertThat(read.instance().points().get(0)).isEqualTo(new Point(10, 0));
    assertThat(read.weight(0, 1)).isEqualTo("0");
    assertThat(Double.parseDouble(read.weight(0, 2)))
        .isCloseTo(6371.0088 * Math.PI / 2, org.assertj.core.data.Offset.offset(0.0011));
  }

  @Test
  void tooManyPlacesAreRefused() {
    int n = WeightTable.MAX_VERTICES + 500;
    for (String text :
        List.of(
            "x,y\n" + "1,2\n".repeat(PointGraph.MOST + 1),
            IntStream.range(0, n)
                .mapToObj(v -> "v" + v + ",v" + (v + 1) + ",1\n")
                .collect(Collectors.joining()),
            "0" + ",1".repeat(n))) {
      assertThatThrownBy(() -> Read.of(text))
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("20000");
    }
  }

  private static byte[] workbook(int sheets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(out, "nmtsp", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Invented places");
      for (int s = 1; s <= sheets; s++) {
        org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Sheet " + s);
        for (int u = 0; u < 3; u++) {
          sheet.value(1, u + 2, "Place " + u);
          sheet.value(u + 2, 1, "Place " + u);
          for (int v = 0; v < u; v++) {
            sheet.value(u + 2, v + 2, s * (u + v) + 0.125);
          }
        }
      }
    }
    return out.toByteArray();
  }

  @Test
  void aWorkbookGivesItsOnlySheetOfNumbersOrTheChosenOne() throws IOException {
    assertThat(Read.of(workbook(1)).weights()).isEqualTo("1.125 2.125 1.125 3.125 2.125 3.125");
    assertThatThrownBy(() -> Read.of(workbook(2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--sheet: 'Sheet 1', 'Sheet 2'");
    assertThat(Read.of(workbook(2), "sheet", "sheet 2").weight(0, 1)).isEqualTo("2.125");
    assertThatThrownBy(() -> Read.of(Arrays.copyOf(workbook(1), 500)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("xlsx");
  }

  @Test
  void aWorkbookThatClaimsToBeHugeIsRefused() throws IOException {
    byte[] bytes = workbook(1);
    int entry = com.google.common.primitives.Bytes.indexOf(bytes, new byte[] {'P', 'K', 1, 2});
    java.nio.ByteBuffer.wrap(bytes)
        .order(java.nio.ByteOrder.LITTLE_ENDIAN)
        .putInt(entry + 24, 0xF0000000);
    assertThatThrownBy(() -> Read.of(bytes))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("unzipped");
  }
}
