package org.nmtsp.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;

class MatrixDoubtsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"index": ["A", "B"], "columns": ["C", "D"], "data": [[1, 2], [3, 4]]} | 2 | same places
          {"origins": ["A", "B"], "destinations": ["B", "A"], "km": [[1, 0], [0, 1]]} | 2 | one order
          [[0, 5, 7], [0, 0, 3], [0, 0, 0]] | 3 | --symmetrize max
          {"A": {"B": 0, "C": 0}, "B": {"A": 5, "C": 0}, "C": {"A": 7, "B": 3}} | 3 | all zeros
          {"names": ["A", "B", "C", "All"], "km": [[0,5,7,12], [5,0,3,8], [7,3,0,10], [12,8,10,30]]} | 4 | sums
          """)
  void aDoubtfulSquareNeedsTheFlag(String json, int n, String cause) throws IOException {
    Source source = Sources.of("t", json.getBytes(UTF_8));
    assertThatThrownBy(() -> new JsonReader().read(source, Monitor.SILENT))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, "--layout matrix");
    Source declared = Sources.withHints(source, Map.of("layout", "matrix"));
    assertThat(new JsonReader().read(declared, Monitor.SILENT).graph().size()).isEqualTo(n);
  }
}
