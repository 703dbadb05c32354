package org.nmtsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;

class BareWorkbookTest {
  @Test
  void workbookWithoutStylesOrSharedStringsIsRead() throws IOException {
    String relations =
        "<Relationships"
            + " xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship"
            + " Id='r1'"
            + " Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s'"
            + " Target='%s'/></Relationships>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types"
                    + " xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override"
                    + " PartName='/xl/workbook.xml'"
                    + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "_rels/.rels", relations.formatted("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels", relations.formatted("worksheet", "worksheets/sheet1.xml"),
            "xl/workbook.xml",
                "<workbook"
                    + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet"
                    + " name='S' sheetId='1' r:id='r1'/></sheets></workbook>",
            "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>a</t></is></c><c"
                    + " r='B1'><v>0</v></c><c r='C1'><v>7</v></c></row><row r='2'><c r='A2'"
                    + " t='inlineStr'><is><t>b</t></is></c><c r='B2'><v>7</v></c><c"
                    + " r='C2'><v>0</v></c></row></sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    Instance instance =
        Nmtsp.create().read(Sources.of("bare.xlsx", bytes.toByteArray()), Monitor.SILENT);
    assertThat(instance.labels()).containsExactly("a", "b");
    assertThat(instance.graph().weight(0, 1)).isEqualTo(7);
  }
}
