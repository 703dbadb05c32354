package org.nmtsp.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General | NUMBER | ''
          0.00E+00 | NUMBER | ''
          [Red]0.0" miles" | NUMBER | mi
          0\\ \\k\\m;"none" | NUMBER | km
          0.00\\ [$€-407] | NUMBER | €
          [h]:mm | MINUTES | ''
          h:mm AM/PM | MINUTES | ''
          mm:ss | SECONDS | ''
          [$-409]mmm | DATE | ''
          d/m h:mm | DATE | ''
          """)
  void aFormatTellsWhatItsNumberMeans(String code, SheetFormat.Kind kind, String unit) {
    assertThat(SheetFormat.of(164, code)).isEqualTo(new SheetFormat(kind, unit));
  }

  @Test
  void onlyAFormulaThatGaveTextIsRespelled() throws IOException {
    String uncomputed = "<c t='str'/><c r='B1'><f>A1</f><v></v></c>";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] xml = ("<c t='str'><f>A2</f><v/></c>" + uncomputed).getBytes(ISO_8859_1);
    assertThat(SheetMarkup.copy(new ByteArrayInputStream(xml), out)).isTrue();
    assertThat(out.toString(ISO_8859_1)).isEqualTo("<c t='str'><f>A2</f><v> </v></c>" + uncomputed);
  }

  @ParameterizedTest
  @CsvSource({
    "```json {\"A\": 1}, JSON in a Markdown code fence",
    "%PDF-1.7, a PDF document",
    "<!DOCTYPE html><p>km, an HTML page",
    "<table><tr><td>1 2, an HTML page",
    "'\u00d0\u00cf\u0011\u00e0', an xls workbook",
    "'PK\3\4aaaaaaaaaaaaaaaaaaaaaaaaaamimetypeapplication/vnd.oasis.opendocument.spreadsheet', an"
        + " ods"
  })
  void whatIsNotReadIsNamed(String start, String kind) {
    Source source = Sources.of("t", start.getBytes(ISO_8859_1));
    assertThatThrownBy(() -> Nmtsp.create().read(source, Monitor.SILENT))
        .hasMessageContaining("is " + kind);
  }
}
