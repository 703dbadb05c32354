package org.nmtsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.InputException;

/** What NetworkX, Gephi, OSMnx, Graphviz and pandas write. */
class GraphExportsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 {'weight': 5} / 0 2 {'weight': 7} / 1 2 {'weight': 3}",
        "0,1,{'weight': 5} / 0,2,{'weight': 7} / 1,2,{'weight': 3}",
        "# made up / a b {'ref': 'A 7', 'km': 5.0} / a c {'km': np.float64(7.0)} / b c {'km': 3}",
        "a b {'lanes': 2, 'weight': 5} / a c {'weight': 7, 'lanes': 1} / b c {'lanes': 1, 'weight':"
            + " 3}",
        "from,to,time / A,B,0 days 00:00:05 / A,C,0 days 00:00:07 / B,C,0 days 00:00:03.000000",
        ",A,B,C,All / A,0,5,7,12 / B,5,0,3,8 / C,7,3,0,10 / All,12,8,10,30",
        "von,A,B,C,Eindtotaal / A,,5,7,12 / B,5,,3,8 / C,7,3,,10 / Eindtotaal,12,8,10,30",
        ",A,B,C,Moyenne / A,,5,7,6 / B,5,,3,4 / C,7,3,,5 / Moyenne,6,4,5,5",
        ",A,B,C / A,0,5,7 / B,5,0,3 / C,7,3,0 / Sum,12,8,10 / Mean,4,2,3",
        "Source,Target,Type,Weight / A,B,Undirected,5 / A,C,Undirected,7 / B,C,Undirected,3"
      })
  void oneTriangleInManyForms(String text) {
    assertThat(Read.of(text).weights()).isEqualTo("5 7 5 3 7 3");
  }

  @Test
  void daysHoursMinutesAndSecondsAddUp() {
    assertThat(Read.of("from,to,time / A,B,1 days 02:03:04 / B,A,0 days 00:00:01").weights())
        .isEqualTo("93784 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,B,C,All / A,0,5,7,9 / B,5,0,3,4 / C,7,3,0,6 / All,9,4,6,0",
        ",A,B,C,D / A,0,5,7,12 / B,5,0,3,8 / C,7,3,0,10 / D,12,8,10,0",
        "name,x,y / A,0,0 / B,3,0 / C,0,4 / All,9,9",
        "name,x,y / A,0,0 / B,3,0 / C,0,4 / D,3,4"
      })
  void aPlaceIsNoTotalByItsNameOrItsNumbersAlone(String text) {
    assertThat(Read.of(text).instance().graph().size()).isEqualTo(4);
  }

  @Test
  void xAsTheLatitudeGetsAWarning() {
    String text = "X,Y / 6.08,50.77 / 7.09,50.73 / 10.08,52.62";
    assertThat(Read.of(text, "layout", "lat-lon").notes()).anyMatch(n -> n.contains("x is the"));
    assertThat(Read.of(text, "layout", "lon-lat").notes()).noneMatch(n -> n.contains("x is the"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stop,town", "id,address"})
  void codesThatWereTheLabelsInTheFirstReleaseStay(String names) {
    assertThat(Read.of(names + ",x,y / S1,Ash,0,0 / S2,Bow,3,0 / S3,Cove,0,4").instance().labels())
        .containsExactly("S1", "S2", "S3");
  }

  @Test
  void aRowOfAveragesIsNoPlace() {
    assertThat(Read.of("name,x,y / A,0,0 / B,3,0 / C,0,4 / Average,1,1.33").weights())
        .isEqualTo("3 4 3 5 4 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,Type,km / A,B,Directed,5 / B,C,Directed,3 / C,A,Directed,7 | 5 - - 3 7 -
          from,to,Type,km / A,B,Directed,5 / B,A,Directed,6 / B,C,Undirected,3 | 5 - 6 3 - 3
          from,to,oneway,w / A,B,1,5 / B,C,0,3 / C,A,0,7 | 5 7 - 3 7 3
          from,to,km,one way / A,B,5,yes / B,C,3, / C,A,7, | 5 7 - 3 7 3
          from,to,oneway,km / A,B,False,5 / B,A,False,6 / B,C,False,3 | 5 - 6 3 - 3
          from,to,bidirectional / A,B,0 / B,C,1 / C,A,0 | 1 - - 1 1 1
          """)
  void aColumnSaysWhichEdgesAreOneWay(String text, String weights) {
    Read read = Read.of(text);
    assertThat(read.weights()).isEqualTo(weights);
    assertThat(read.notes()).anyMatch(note -> note.contains("with directions from column"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          from,to,oneway,km / A,B,-1,5 / B,C,0,3 / C,A,0,7 | t:2: column 'oneway' holds '-1'
          from,to,oneway,km / A,B,no,5 / B,A,yes,9 / C,A,no,7 | weighs 9 here but 5 in line 2
          from,to,lanes,distance / A,B,1, / B,C,2, / C,A,2, | column 'distance' is empty
          0 1 {'weight': 5} / 0 2 {} / 1 2 {'weight': 3} | t:2: the edge has the numbers []
          a b {'weight': 5} / New York b {'weight': 3} | is not two places and their attributes
          0 1 red / 1 2 blue / 2 3 red / 3 0 green | edges (--layout edges) or as
          graph G { / 0 -- 1 [weight=5]; / 1 -- 2 [weight=3]; / } | a Graphviz graph
          0 -> 1 [weight=5]; / 1 -> 2 [weight=3]; | a Graphviz graph
          A -> B 5 / B -> C 3 / C -> A 7 | edges with arrows
          """)
  void aRefusalNamesItsCause(String text, String cause) {
    assertThatThrownBy(() -> Read.of(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
