package org.nmtsp.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;

/** Writes graphs in the formats that nmtsp only reads. */
final class FormatWriters {
  private FormatWriters() {}

  static String dimacs(Graph graph) {
    int n = graph.size();
    return "p sp " + n + " " + (n * n) + "\n" + cells(graph, "a %s %s %s\n");
  }

  static String matrixMarket(Graph graph) {
    int n = graph.size();
    return "%%MatrixMarket matrix coordinate real general\n"
        + n
        + " "
        + n
        + " "
        + (n * n)
        + "\n"
        + cells(graph, "%s %s %s\n");
  }

  static String graphMl(Graph graph) {
    return "<graphml><key id='w' attr.name='weight'/><graph edgedefault='directed'>"
        + IntStream.rangeClosed(1, graph.size())
            .mapToObj(v -> "<node id='" + v + "'/>")
            .collect(Collectors.joining())
        + cells(graph, "<edge source='%s' target='%s'><data key='w'>%s</data></edge>")
        + "</graph></graphml>";
  }

  static byte[] npy(Graph graph) {
    int n = graph.size();
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + n + ", " + n + ")}\n";
    ByteBuffer out =
        ByteBuffer.allocate(10 + header.length() + 8 * n * n).order(ByteOrder.LITTLE_ENDIAN);
    out.put("\u0093NUMPY\1\0".getBytes(ISO_8859_1)).putShort((short) header.length());
    out.put(header.getBytes(ISO_8859_1));
    for (int i = 0; i < n * n; i++) {
      out.putDouble(graph.toUnits(graph.weight(i / n, i % n)).doubleValue());
    }
    return out.array();
  }

  private static String cells(Graph graph, String form) {
    int n = graph.size();
    return IntStream.range(0, n * n)
        .mapToObj(
            i -> form.formatted(i / n + 1, i % n + 1, graph.toUnits(graph.weight(i / n, i % n))))
        .collect(Collectors.joining());
  }
}
