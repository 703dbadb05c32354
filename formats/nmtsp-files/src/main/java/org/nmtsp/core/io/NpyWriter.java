package org.nmtsp.core.io;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.nmtsp.api.Graph;

/** Writes a matrix as NumPy's .npy. */
public final class NpyWriter {
  private NpyWriter() {}

  /** Whole weights are int64, and others the nearest float64. */
  public static void write(OutputStream out, Graph graph) throws IOException {
    int n = graph.size();
    boolean whole = graph.scale() == 0;
    String header =
        Strings.padEnd(
                "{'descr': '<%s', 'fortran_order': False, 'shape': (%s, %s), }"
                    .formatted(whole ? "i8" : "f8", n, n),
                117,
                ' ')
            + "\n";
    out.write(
        ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
            .getBytes(StandardCharsets.ISO_8859_1));
    ByteBuffer row = ByteBuffer.allocate(Long.BYTES * n).order(ByteOrder.LITTLE_ENDIAN);
    for (int u = 0; u < n; u++) {
      row.clear();
      for (int v = 0; v < n; v++) {
        long weight = u == v ? 0 : graph.weight(u, v);
        row.putLong(whole ? weight : Double.doubleToLongBits(graph.toUnits(weight).doubleValue()));
      }
      out.write(row.array());
    }
  }
}
