package org.nmtsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Point;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.json.JsonReader;

/** Tables that are easily taken for something else. */
class KindsOfTableTest {
  private static final String FOUR = "5 7 9 5 3 4 7 3 6 9 4 6";
  private static final String RING = "1 - 1 1 1 - - 1 1 1 - 1";
  private static final String TRIANGLE = "3 4 3 5 4 5";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 / 2 3 / 3 4 / 4 1",
        "V1,V2 / 0,1 / 0,3 / 1,2 / 2,3",
        "10 20 / 20 35 / 35 41 / 41 10",
        "4 4 / 1 2 / 2 3 / 3 4 / 4 1",
        "1 2 {} / 2 3 {} / 3 4 {} / 4 1 {}"
      })
  void pairsOfNumbersMayBeEdgesOrPoints(String text) {
    assertThatThrownBy(() -> Read.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("edges (--layout edges)", "plane (--layout xy)");
    assertThat(Read.of(text, "layout", "edges").weights()).isEqualTo(RING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target / 1,2 / 2,3 / 3,4 / 4,1",
        "from,to / A,B / B,C / C,D / D,A",
        "one;other / A;B / B;C / C;D / D;A",
        "v1 v2 / v2 v3 / v3 v4 / v4 v1"
      })
  void anEdgeWithoutAWeightWeighsOne(String text) {
    assertThat(Read.of(text).weights()).isEqualTo(RING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SITE NO.  XCOORD.  YCOORD.  OPEN TIME / 1 0 0 9 / 2 3 0 7 / 3 0 4 8",
        "SITE\u00a0NO.\u00a0\u00a0X\u00a0 Y / 1\u00a0\u00a00 0 / 2 3 0 / 3 0 4",
        "CUST NO. X COORD Y COORD READY TIME / 1 0 0 9 / 2 3 0 7 / 3 0 4 8",
        "C1 /  / VEHICLE / NUMBER  CAPACITY / 25 200 /  / CUSTOMER / CUST NO.  XCOORD.  YCOORD. "
            + " DEMAND  DUE DATE  SERVICE   TIME /  / 0 0 0 0 9 0 / 1 3 0 10 7 90 / 2 0 4 5 8 90",
        "3 / 12 / 1 10 20 / 2 13 20 / 3 10 24",
        "12.5 / 3 / 10 20 / 13 20 / 10 24",
        "3 12 / 1 10 20 / 2 13 20 / 3 10 24",
        "name;position / A;(10, 20) / B;(13, 20) / C;(10, 24)",
        "[(10, 20), (13, 20), (10, 24)]"
      })
  void pointsAreFoundInTheirColumns(String text) {
    assertThat(Read.of(text).weights()).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Nr,Shop,Town,x,y / 1,A,Ash,0,0 / 2,B,Bow,3,0 / 3,C,Cove,0,4 | Shop
          city,shop,x,y / Ash,A,0,0 / Ash,B,3,0 / Bow,C,0,4 | shop
          ref,stop,x,y / S-1,A,0,0 / S-2,B,3,0 / S-3,C,0,4 | stop
          owner,name,x,y / Ann,A,0,0 / Ben,B,3,0 / Cy,C,0,4 | name
          """)
  void theLabelsAreTheNamesThatTellPlacesApart(String text, String column) {
    Read read = Read.of(text);
    assertThat(read.instance().labels()).containsExactly("A", "B", "C");
    assertThat(read.notes().get(0)).contains("named by column '" + column + "'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,time / A,B,1 hour 20 mins / A,C,5 mins / B,C,2 hours",
        "time,from,to / 1 h 20 min,A,B / 5 min,A,C / 2 h,B,C",
        "A,C,5m / A,B,1h 20m / B,C,2h",
        "A;B;80 min / A;C;5 min / B;C;2 h",
        "A,B,PT1H20M / A,C,PT5M / B,C,PT2H",
        ",A,B,C / A,0,1 h 20 min,5 min / B,1 h 20 min,0,2 h / C,5 min,2 h,0"
      })
  void timesCountInTheirSmallestUnit(String text) {
    Read read = Read.of(text);
    assertThat(read.weights().split(" ", -1))
        .containsExactlyInAnyOrder("80", "5", "80", "120", "5", "120");
    assertThat(read.notes().get(0)).contains("times in minutes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,GPS / A,\"40.75, -74.25\" / B,\"-33.5, 151.125\"",
        "name;Location;stock / A;(40.75,-74.25);3 / B;(-33.5,151.125);4",
        "name\tLngLat / A\t-74.25,40.75 / B\t151.125,-33.5",
        "WKT,name / POINT (-74.25 40.75),A / POINT (151.125 -33.5),B",
        "name;place / A;40°45′N 74°15′W / B;33°30′S 151°07′30″E"
      })
  void oneCellMayHoldBothDegrees(String text) {
    Read read = Read.of(text);
    assertThat(read.instance().points())
        .containsExactly(new Point(-74.25, 40.75), new Point(151.125, -33.5));
    assertThat(read.instance().labels()).containsExactly("A", "B");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,key,area,A,B,C,D / p,A,51,0,,, / q,B,51,5,0,, / r,C,53,7,3,0, / s,D,50,9,4,6,0",
        "site,area,key,A,B,C,D / p,51,A,0 / q,51,B,5,0 / r,53,C,7,3,0 / s,50,D,9,4,6,0",
        "key,area,A,B,C,D / A,51,0,5,7,9 / B,51,,0,3,4 / C,53,,,0,6 / D,50,,,,0",
        "key,zip,A,B,C,D / A,51,,,, / B,51,5,,, / C,53,7,3,, / D,50,9,4,6,"
      })
  void aTriangleMayHaveNumbersAmongItsLabels(String text) {
    Read read = Read.of(text);
    assertThat(read.weights()).isEqualTo(FOUR);
    assertThat(read.instance().labels()).containsExactly("A", "B", "C", "D");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0 5 7 9] /  [5 0 3 4] /  [7 3 0 6] /  [9 4 6 0]]",
        "[[0. 5. 7. /   9.] /  [5. 0. 3. /   4.] /  [7. 3. 0. /   6.] /  [9. 4. 6. /   0.]]",
        "array([[0, 5, 7, 9], / [5, 0, 3, 4], / [7, 3, 0, 6], / [9, 4, 6, 0]], dtype=int32)",
        "[[None, 5, 7, 9], [5, inf, 3, 4], [7, 3, 0, np.int64(6)], [9, 4, 6, 0]]",
        "'{{0,5,7,9},{5,0,3,4},{7,3,0,6},{9,4,6,0}}'::float[][]",
        "float d[4][4] = { // km / {0, 5.000f, 7, 9}, /* 2 */ {5, 0, 3, 4}, / {7, 3, 0, 6}, {9, 4,"
            + " 6, 0}, / };"
      })
  void anArrayIsReadAsProgramsWriteIt(String text) {
    Source source = Sources.of("t", text.replace(" / ", "\n").getBytes(UTF_8));
    assertThat(new JsonReader().recognises(source)).isFalse();
    assertThat(Read.of(text).weights()).isEqualTo(FOUR);
  }

  @Test
  void aDistrictIsNoHemisphereOfAPositionInOneCell() {
    assertThat(
            Read.of("name;district;GPS / A;North;49.5, 8.25 / B;South;48.25, 9.5")
                .instance()
                .points())
        .containsExactly(new Point(8.25, 49.5), new Point(9.5, 48.25));
  }

  @Test
  void aFirstColumnOfWeightsMayCountUpBesideNumberedLabels() {
    assertThat(Read.of(",1,2,3 / 1,0 / 2,1,0 / 3,2,1,0").weights()).isEqualTo("1 2 1 1 2 1");
  }

  @Test
  void aFlagSetsTheOrderWithinACell() {
    assertThat(
            Read.of("name;GPS / A;8.25, 49.5 / B;9.5, 48.25", "layout", "lon-lat")
                .instance()
                .points())
        .containsExactly(new Point(8.25, 49.5), new Point(9.5, 48.25));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [[0 5 ... 9] / [5 0 ... 4]] | '...' stands for weights that were not printed
          from,to,time / A,B, / B,C, / C,A, / C,D, | no row holds a number
          from,to,time / A,B,soon / B,C,1 h 5 min / C,A,9 min | 'soon' is not a number
          {{0,5},{5,0 | ends before the array's brackets are closed
          {{0,5},{5,0}} / {{0,6},{6,0}} | a second array follows
          4 / 12 / 1 10 20 / 2 13 20 / 3 10 24 | '4' is not the number of places
          my key x y my load / 1 0 0 9 / 2 3 0 7 / 3 0 4 8 | the header has 6 words above 4 columns
          A,B,1 h 20 min / A,C,500 m / B,C,5 min | '500 m' is not in the unit
          """)
  void aRefusalNamesItsCause(String text, String message) {
    assertThatThrownBy(() -> Read.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void timeWindowsThatAreLeftOutAreNamed() {
    assertThat(Read.of("x,y,ready time,due date / 0,0,1,9 / 3,0,2,7 / 0,4,3,8").notes())
        .anyMatch(note -> note.contains("time windows"));
  }
}
