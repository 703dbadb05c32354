package org.nmtsp.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.InputException;

/** What a file or a flag says of the data's structure is followed, and not guessed at again. */
class StatedStructureTest {
  private static Input read(String text, String hints) {
    return Input.of(text.replace('\'', '"'), hints == null ? "" : hints);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,km / A,B,3 / B,C,4 / C,A,8 | | 3 8 3 4 8 4
          from,to,km / A,B,3 / B,C,4 / C,A,8 | directed=yes | 3 - - 4 8 -
          from,to,km / A,B,3 / B,A,2 / B,C,4 | directed=no repeats=max | 3 - 3 4 - 4
          p sp 3 2 / a 1 2 6 / a 3 2 7 | directed=no | 6 - 6 7 - 7
          p edge 2 1 / e 1 2 6 | directed=yes | 6 6
          0,3,4 / inf,0,5 / inf,inf,0 | | 3 4 3 5 4 5
          0,3,4 / inf,0,5 / inf,inf,0 | directed=yes | 3 4 - 5 - -
          0,3,4 / 0,0,5 / 0,0,0 | directed=yes | 3 4 0 5 0 0
          {'A': {'B': 3, 'C': 4}, 'B': {'C': 5}} | directed=yes | 3 4 - 5 - -
          {'directed': true, 'edges': [{'from': 1, 'to': 2, 'km': 3}]} | | 3 -
          To \\ From,A,B,C / A,0,1,2 / B,3,0,4 / C,5,6,0 | | 3 5 1 6 2 4
          to\\from,C,A,B / A,2,0,1 / B,4,3,0 / C,0,5,6 | | 3 5 1 6 2 4
          C,B,A,to\\from / 2,1,0,A / 4,0,3,B / 0,6,5,C | | 3 5 1 6 2 4
          to \\ from A B C / A 0 1 2 / B 3 0 4 / C 5 6 0 | | 3 5 1 6 2 4
          from\\to,A,B,C / A,0,1,2 / B,3,0,4 / C,5,6,0 | | 1 2 3 4 5 6
          To→ From↓,A,B,C / A,0,1,2 / B,3,0,4 / C,5,6,0 | | 1 2 3 4 5 6
          x,9,9,9,9 / 7,,A,B,7 / 7,A,0,4,7 / 7,B,6,0,7 / 1,2,3,4,5 | range=b2:$D$4 | 4 6
          origin_index,destination_index,distance_meters,condition / 0,1,7,1 / 1,0,0,2 / 1,2,3,1 / 2,1,4,1 | | 7 - - 3 - 4
          Unnamed: 0,0,1,2 / 0,0,7,8 / 1,6,0,9 / 2,5,4,0 | header=yes | 7 8 6 9 5 4
          from,to,km,condition / A,B,7,1 / B,C,3,2 | | 7 - 7 3 - 3
          3 / 5000 1 / 2 / 3 5000 / 4 / 5 6 / 5000 | | 1 2 3 4 5 6
          [{'originIndex': 0, '_originIndex': 'originIndex', 'destinationIndex': 0, 'duration': '0s'}, {'originIndex': 1, '_originIndex': 'originIndex', 'duration': '4s'}, {'destinationIndex': 1, '_destinationIndex': 'destinationIndex', 'duration': '9s'}, {'originIndex': 1, 'destinationIndex': 1, 'duration': '0s'}] | | 9 4
          """)
  void weightsAreThoseThatWereStated(String text, String hints, String weights) {
    assertThat(read(text, hints).weights()).isEqualTo(weights);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0,3,4 / 2,0,5 / 4,5,0 | directed=no | choose with --symmetrize
          from,to,km / A,B,3 / B,A,2 | directed=no | t:3: 'B' to 'A' weighs 2 here but 3 in line 2
          0,3 / 3,0 | range=B2:A1 | --range takes
          title /  / ,A,B,C / A,0,1,2 / B,1,0,4 / C,2,4,0 /  / A,B,1 / B,C,4 / C,A,2 / ,,7 | | --range A3:D6
          4 / 2 / 7 / 8 9 / 5 6 3 | | t:2: '2' is not the number of places, 4, or of rows, 3; give --skip 2
          (Ely,(1,2)) / (Hove,(3,4.5)) / (Rye,(5,6)) | | nested tuples
          0.1 0.2 0.3 0.4 0.5 0.9 output 1 2 3 1 | | a tour after 'output'
          [{'x': 1, 'y': 2}, {'x': 3, 'y': 4}, {'x': 5, 'y': 7}, {'x': null, 'y': null}] | | t: record 4:
          [{'from': 'line 7', 'to': 'B', 'km': 1}, {'from': 'line 7', 'to': 'B', 'km': 2}] | | t: record 2: 'line 7' to 'B' weighs 2 here but 1 in record 1
          """)
  void aRefusalNamesItsCause(String text, String hints, String cause) {
    assertThatThrownBy(() -> read(text, hints))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void noRecordIsTakenForACommentOrATotal() {
    Input input =
        read(
            "[{'name': '# Esso', 'x': 1, 'y': 2}, {'name': 'Note: a; commas', 'x': 3, 'y': 4},"
                + " {'name': '//', 'x': 5, 'y': 1}, {'name': 'Total', 'x': 9, 'y': 7}]",
            "");
    assertThat(input.instance().labels())
        .containsExactly("# Esso", "Note: a; commas", "//", "Total");
    assertThat(input.notes()).contains("4 points", "from JSON").doesNotContain("skipped");
  }

  @Test
  void vroomsStartIsARowWhateverTheLabels() {
    Input input =
        read(
            "{'vehicles': [{'start_index': 2}], 'jobs': [{'description': '2', 'location_index':"
                + " 0}], 'matrix': [[0,1,2],[1,0,3],[2,3,0]]}",
            "");
    assertThat(input.instance().depot()).hasValue(2);
  }

  @Test
  void esrisXIsTheLongitudeAmongOtherNumbersAndInAnyOrder() {
    Input input =
        read(
            "{'spatialReference': {'wkid': 4326}, 'features': ["
                + "{'attributes': {'OID': 7, 'Floors': 2}, 'geometry': {'y': 60, 'x': 10}},"
                + "{'attributes': {'OID': 9, 'Floors': 5}, 'geometry': {'y': 60, 'x': 12}}]}",
            "");
    // At 60 degrees north, two degrees of longitude are nearly one of the equator.
    assertThat(input.weights()).startsWith("111.19");
  }

  @Test
  void unmarkedWideTextIsRefusedWithAFlagThatReadsIt() {
    byte[] bytes = "0 12\n34 0\n".getBytes(UTF_16LE);
    assertThatThrownBy(() -> Input.of(bytes, "")).hasMessageContaining("--encoding utf-16le");
    assertThat(Input.of(bytes, "encoding=utf-16le").weights()).isEqualTo("12 34");
  }
}
