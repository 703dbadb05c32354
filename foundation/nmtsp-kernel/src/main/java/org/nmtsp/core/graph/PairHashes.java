package org.nmtsp.core.graph;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Hashes of a graph that look at every pair. */
final class PairHashes {
  private PairHashes() {}

  static void weights(WorkingGraph graph, Hasher hasher) {
    ByteBuffer row = ByteBuffer.allocate(Long.BYTES * graph.size());
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < graph.size(); v++) {
        row.putLong(Long.BYTES * v, graph.isMissing(u, v) ? -1 : graph.weight(u, v));
      }
      hasher.putBytes(row.array());
      // Tables that differ only in what rounding drops are different instances.
      if (!graph.isExact()) {
        for (int v = 0; v < graph.size(); v++) {
          hasher.putUnencodedChars(Graphs.givenWeight(graph, u, v) + " ");
        }
      }
    }
  }

  static HashCode shape(WorkingGraph graph) {
    long[] rows = new long[graph.size()];
    for (int u = 0; u < rows.length; u++) {
      for (int v = 0; v < rows.length; v++) {
        long mixed = (graph.isMissing(u, v) ? -1 : graph.weight(u, v)) * 0x9E3779B97F4A7C15L;
        rows[u] += (mixed ^ (mixed >>> 32)) * (mixed | 1);
      }
    }
    Hasher hasher = Hashing.murmur3_128().newHasher();
    Arrays.stream(rows).sorted().forEach(hasher::putLong);
    return hasher.hash();
  }
}
