package org.nmtsp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.NmtspException;

class GraphFormatsTest {
  private static String whole(String text) {
    return text.replace("MM", "%%MatrixMarket matrix");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c x / p sp 3 3 / a 1 2 0.1 / a 2 3 5 / a 3 1 7            | ''          | 0.1 - - 5 7 -
          p edge 3 2 / e 1 2 / n 1 9 / e 3 2                        | ''          | 1 - 1 1 - 1
          p edge 3 1 / e 1 2 4 / e 2 1 4                            | ''          | 4 - 4 - - -
          p sp 3 2 / a 1 2 -4 / a 2 1 6                             | negative=keep | -4 - 6 - - -
          MM array integer general / 2 2 / 0 / -1 / 4 / 0           | no-link=-1  | 4 -
          p tw 3 2 / 1 2 / 2 3                                      | ''          | 1 - 1 1 - 1
          p sp 2 3 / a 1 2 4 / a 1 2 6 / a 1 2 5                    | repeats=max | 6 -
          p edge 2 2 / e 1 2 4 / e 2 1 6                            | repeats=min | 4 4
          MM coordinate pattern symmetric / % x / 3 3 2 / 2 1 / 3 3 | ''          | 1 - 1 - - -
          MM coordinate real general / 2 2 2 / 1 2 1.5D1 / 2 1 0    | ''          | 15 0
          MM array integer general / 2 2 / 0 / 3 / 4 / 0            | ''          | 4 3
          MM array real symmetric / 3 3 / 0 / 1 / inf / 0 / 3 / 0   | ''          | 1 - 1 3 - 3
          """)
  void reads(String text, String hints, String weights) {
    assertThat(Input.of(whole(text), hints).weights()).isEqualTo(weights);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p sp 3 3 / a 1 2 1                                    | promises 3 edges, but 1
          p sp 3 1 / a 0 2 1                                    | t:2: '0' is not a vertex
          p sp 3 1 / a 1 2 1,5                                  | decimal point
          p sp 3 1 / a 1 2 -1                                   | t:2: the weight -1 from '1' to '2' is negative; use --negative
          p sp 3 2 / a 1 2 1 / a 1 2 2                          | --repeats
          p edge 3 2 / e 1 2 / e 2 3 5                          | t:3: expected 'e FROM TO'
          p max 3 1 / a 1 2 1                                   | a flow problem
          p aux sp co 3 / v 1 2 1                               | coordinates
          p sp 20001 1                                          | past the limit
          MM coordinate complex general / 2 2 0                 | complex
          MM coordinate real skew-symmetric / 2 2 0             | skew-symmetric
          MM coordinate real general / 2 3 0                    | must be square
          MM coordinate real general / 2 2 2 / 1 2 1            | ends after 1 of its 2
          MM coordinate real general / 2 2 1 / 1 2 1 / 2 1 1    | more follows
          MM coordinate pattern general / 2 2 1 / 1 2 7         | expected 'ROW COLUMN'
          MM array real general / 2 2 / 1 / 2 / 3 / 4           | --layout matrix
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> Input.of(whole(text), ""))
        .isInstanceOf(NmtspException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void edgesWithoutTheirProblemLineAreRefusedForThat() {
    assertThatThrownBy(() -> Input.of("e 1 2 / ".repeat(12) + "e 2 3", ""))
        .hasMessageContaining("expected 'p KIND VERTICES EDGES'");
  }
}
