package org.nmtsp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;

class UnreadKindsTest {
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
