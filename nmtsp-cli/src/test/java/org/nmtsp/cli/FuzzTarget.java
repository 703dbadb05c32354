package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Bytes;
import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Route;
import org.nmtsp.api.spi.Source;
import org.nmtsp.cli.json.ClaimsFile;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.tsplib.TourListing;
import org.nmtsp.core.proof.Fingerprint;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;

/**
 * Feeds bytes to every parser of ours. The first line of an input names the parser by its first
 * letter, and may go on with hints such as {@code weight=km}; the rest is the file.
 */
public final class FuzzTarget {
  /** Far more than the few kilobytes of an input can call for. */
  private static final long MOST_ALLOCATED = 256 << 20;

  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final Instance SQUARE =
      Instance.of(
          "square",
          Graphs.of(new long[][] {{0, 1, 5, 1}, {1, 0, 1, 2}, {5, 1, 0, 1}, {1, 2, 1, 0}}));

  private FuzzTarget() {}

  /** Has the bulk of the classes instrumented before Jazzer starts to time inputs. */
  public static void fuzzerInitialize() throws IOException {
    for (String input :
        List.of(
            "instance\n0,1\n1,0",
            "instance\n[[0]]",
            "xlsx\n",
            "result\n{}",
            "proof\n",
            "store\n")) {
      parse(input.getBytes(UTF_8));
    }
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    feed(input);
  }

  /** The message that refuses an input, if any. Every other way to fail is thrown. */
  static Optional<String> feed(byte[] input) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // A first attempt may also pay for loading and instrumenting classes.
    for (int attempt = 1; attempt <= 2; attempt++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      Optional<String> refusal = parse(input);
      if (threads.getCurrentThreadAllocatedBytes() - before <= MOST_ALLOCATED) {
        return refusal;
      }
    }
    throw new AssertionError(input.length + " bytes of input allocated over " + MOST_ALLOCATED);
  }

  private static Optional<String> parse(byte[] input) throws IOException {
    int end = Bytes.indexOf(input, (byte) '\n');
    String header = new String(input, 0, Math.max(0, end), UTF_8);
    byte[] body = Arrays.copyOfRange(input, end + 1, input.length);
    Map<String, String> hints = new HashMap<>();
    for (String word : Splitter.on(' ').split(header)) {
      int equals = word.indexOf('=');
      if (equals > 0) {
        hints.put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    Optional<String> refusal = Optional.empty();
    try {
      switch (header.isEmpty() ? 'i' : header.charAt(0)) {
        case 'r' -> result(Sources.of("input", body));
        case 'p' -> proof(body);
        case 'a' -> FuzzFolder.INSTANCE.openSpec(body);
        case 's' -> FuzzFolder.INSTANCE.openStore(body);
        case 'x' -> instance(workbook(body), hints);
        default -> instance(body, hints);
      }
    } catch (NmtspException e) {
      // The guard around a reader passes its crash on as a PluginException.
      if (e instanceof PluginException && e.getCause() != null) {
        throw new AssertionError("an extension crashed", e);
      }
      refusal = Optional.of(String.valueOf(e.getMessage()));
    } catch (ClaimsFile.Impossible e) {
      refusal = Optional.of(String.valueOf(e.getMessage()));
    }

    return refusal;
  }

  private static void instance(byte[] body, Map<String, String> hints) {
    Graphs.checked(
        NMTSP.read(Sources.withHints(Sources.of("input", body), hints), Monitor.SILENT).graph());
  }

  /**
   * An xlsx file around the rows of a sheet, for mutations of a zip file seldom get past its
   * checksums.
   */
  private static byte[] workbook(byte[] rows) throws IOException {
    String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String link =
        "<Relationships><Relationship Id='a' Type='"
            + office
            + "/%s' Target='%s'/></Relationships>";
    Map<String, String> parts =
        ImmutableMap.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml'"
                + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/><Override"
                + " PartName='/xl/styles.xml'"
                + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>",
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "_rels/.rels",
            link.formatted("officeDocument", "xl/workbook.xml"),
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + office
                + "'><sheets><sheet name='km' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            link.formatted("worksheet", "worksheets/sheet1.xml"),
            "xl/worksheets/sheet1.xml",
            "<worksheet><sheetData>" + new String(rows, UTF_8) + "</sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** A proof for the square, with KEY for its fingerprint. None may show more than the optimum. */
  private static void proof(byte[] body) {
    String text = new String(body, ISO_8859_1).replace("KEY", Fingerprint.of(SQUARE.graph()));
    Source source = Sources.of("input", text.getBytes(ISO_8859_1));
    Verdict verdict = NMTSP.verify(SQUARE, Route.TOUR, Claims.ofTour(0, 1, 2, 3), source);
    if (!verdict.valid()) {
      throw new InputException(verdict.faults().get(0));
    }
    if (verdict.bound().orElseThrow().compareTo(verdict.weight().orElseThrow()) > 0) {
      throw new AssertionError("a false proof was accepted");
    }
  }

  /** A result or a TSPLIB tour, on the way that {@code verify} takes. */
  private static void result(Source source) {
    Optional<ClaimsFile> json = ClaimsFile.of(source);
    json.ifPresent(node -> ImmutableMap.copyOf(node.hints()));
    NMTSP.verify(
        SQUARE,
        json.map(ClaimsFile::route).orElse(Route.TOUR),
        json.map(node -> node.claims(SQUARE))
            .orElseGet(
                () -> Claims.ofTour(TourListing.ofFile(source, 4).tours().get(0).toArray())));
  }
}
