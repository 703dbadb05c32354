package org.nmtsp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookCellsTest {
  private static Read read(String name) throws IOException {
    return Read.of(
        Resources.toByteArray(Resources.getResource(WorkbookCellsTest.class, name + ".xlsx")));
  }

  @ParameterizedTest
  @CsvSource({
    "times, 80 45 100 80 50 35 45 50 70 100 35 70",
    "strict, 80 45 100 80 50 35 45 50 70 100 35 70",
    "formula_empty, 80 45 - 80 50 35 45 50 70 - 35 70"
  })
  void cellsCountAsTheirTextDoes(String name, String weights) throws IOException {
    assertThat(read(name).weights()).isEqualTo(weights);
  }

  @Test
  void isoDatesAreNoCoordinates() throws IOException {
    assertThat(read("isodate").instance().labels()).containsExactly("A", "B", "C", "D");
  }

  @ParameterizedTest
  @CsvSource({"units, '45 mi'", "cjkdate, date 2024-05-01"})
  void whatIsNoWeightIsRefused(String name, String cause) {
    assertThatThrownBy(() -> read(name)).hasMessageContaining(cause);
  }
}
