package org.nmtsp.io.table.xlsx;

import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.io.table.cell.Cell;

/** The zip archive of a workbook, checked against the limits and in its usual spelling. */
final class SheetArchive {
  private static final int MAX_ZIPPED = 256 << 20;
  private static final long MAX_UNZIPPED = 2L << 30;
  private static final Pattern FULL_CALCULATION =
      Pattern.compile("fullCalcOnLoad\\s*+=\\s*+[\"'](1|true)");

  private final byte[] bytes;
  private final boolean styled;
  private final boolean computed;

  SheetArchive(Source source) throws IOException {
    String file = source.name();
    byte[] given;
    try (InputStream in = source.open()) {
      given = in.readNBytes(MAX_ZIPPED + 1);
    }
    if (given.length > MAX_ZIPPED) {
      throw new LimitException(
          file + ": the workbook is past the limit of " + (MAX_ZIPPED >> 20) + " MB");
    }
    try (ZipFile zip = ZipFile.builder().setByteArray(given).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      List<String> names = parts.stream().map(ZipArchiveEntry::getName).toList();
      requireWorkbook(file, names);
      if (parts.stream().mapToDouble(part -> (double) part.getSize()).sum() > MAX_UNZIPPED) {
        throw new LimitException(
            file + ": unzipped, the workbook is past the limit of " + (MAX_UNZIPPED >> 30) + " GB");
      }
      styled = names.stream().anyMatch(name -> name.endsWith("styles.xml"));
      computed = !asksToBeComputed(zip);
      boolean unusual = false;
      for (ZipArchiveEntry part : parts) {
        unusual |= copy(zip, part, OutputStream.nullOutputStream());
      }
      bytes = unusual ? respelled(zip, parts) : given;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file, e);
    }
  }

  private static void requireWorkbook(String file, List<String> names) {
    if (names.contains("xl/workbook.bin")) {
      throw new InputException(file + ": is an xlsb workbook; save it as xlsx or CSV");
    }
    if (names.contains("word/document.xml")) {
      throw new InputException(
          file + ": is a Word document; copy its table into a spreadsheet, and save that as xlsx");
    }
    if (names.contains("content.xml") && names.contains("mimetype")) {
      throw new InputException(
          file + ": is an ods spreadsheet or another OpenDocument; save it as xlsx or CSV");
    }
    if (!names.contains("[Content_Types].xml")) {
      throw new InputException(
          file + ": is a zip archive but no xlsx workbook; unpack it, or save it as xlsx or CSV");
    }
  }

  /** Holds a part to its stated size, which may be false, and tells whether it was respelled. */
  private static boolean copy(ZipFile zip, ZipArchiveEntry part, OutputStream out)
      throws IOException {
    try (CountingInputStream in =
        new CountingInputStream(
            ByteStreams.limit(zip.getInputStream(part), Math.max(0, part.getSize()) + 1))) {
      boolean markup = part.getName().endsWith(".xml") || part.getName().endsWith(".rels");
      boolean changed = markup && SheetMarkup.copy(in, out);
      in.transferTo(out);
      if (in.getCount() != part.getSize()) {
        throw new IOException("a part does not have its stated size");
      }
      return changed;
    }
  }

  private static byte[] respelled(ZipFile zip, List<ZipArchiveEntry> parts) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : parts) {
        out.putNextEntry(new ZipEntry(part.getName()));
        copy(zip, part, out);
      }
    }
    return packed.toByteArray();
  }

  InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** Workbooks that scripts write may have no styles, and so no number formats. */
  boolean isStyled() {
    return styled;
  }

  private static boolean asksToBeComputed(ZipFile zip) throws IOException {
    ZipArchiveEntry book = zip.getEntry("xl/workbook.xml");
    if (book == null) {
      return false;
    }
    try (InputStream in = zip.getInputStream(book)) {
      return FULL_CALCULATION
          .matcher(new String(in.readNBytes(1 << 24), StandardCharsets.ISO_8859_1))
          .find();
    }
  }

  /** If not, a formula's 0 only holds the place of its result, as XlsxWriter's does. */
  boolean isComputed() {
    return computed;
  }

  static InputException damaged(String file, Exception e) {
    return new InputException(
        file
            + ": is not a sound xlsx workbook: "
            + Cell.clean(String.valueOf(Throwables.getRootCause(e).getMessage())),
        e);
  }
}
