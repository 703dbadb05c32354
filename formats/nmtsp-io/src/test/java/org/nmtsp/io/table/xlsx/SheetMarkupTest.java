package org.nmtsp.io.table.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SheetMarkupTest {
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
    assertThat(SheetFormat.of(164, code))
        .returns(kind, SheetFormat::kind)
        .returns(unit, SheetFormat::unit);
  }

  @Test
  void onlyAFormulaThatGaveTextIsRespelled() throws IOException {
    String uncomputed = "<c t='str'/><c r='B1'><f>A1</f><v></v></c>";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] xml = ("<c t='str'><f>A2</f><v/></c>" + uncomputed).getBytes(ISO_8859_1);
    assertThat(SheetMarkup.copy(new ByteArrayInputStream(xml), out)).isTrue();
    assertThat(out.toString(ISO_8859_1)).isEqualTo("<c t='str'><f>A2</f><v> </v></c>" + uncomputed);
  }
}
