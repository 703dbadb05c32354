package org.nmtsp.core.proof;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import org.nmtsp.api.Graph;

/** Ties a proof file to its weights, so that one for others is refused by name. */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * The SHA-256 of each w(u, v) with u &lt; v, row by row, as eight bytes with the highest first.
   */
  public static String of(Graph graph) {
    Hasher hasher = Hashing.sha256().newHasher();
    ByteBuffer row = ByteBuffer.allocate(Long.BYTES * graph.size());
    for (int u = 0; u < graph.size(); u++) {
      row.clear();
      for (int v = u + 1; v < graph.size(); v++) {
        row.putLong(graph.weight(u, v));
      }
      hasher.putBytes(row.flip());
    }
    return hasher.hash().toString();
  }
}
