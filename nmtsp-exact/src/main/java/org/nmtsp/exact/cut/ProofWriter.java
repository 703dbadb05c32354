package org.nmtsp.exact.cut;

import com.google.common.graph.Traverser;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmtsp.core.proof.Fingerprint;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.subtour.Duals;
import org.nmtsp.lp.subtour.Weights;

/** Writes a search tree in the format of docs/reference/proofs.md. */
final class ProofWriter {
  private final Appendable out;
  private final Map<Cut, Integer> numbers = new HashMap<>();

  private ProofWriter(Appendable out) {
    this.out = out;
  }

  static void write(Node root, long bound, Weights weights, Appendable out) throws IOException {
    out.append("nmtsp-proof 1\nvertices " + weights.graph.size())
        .append("\nweights " + Fingerprint.of(weights.graph))
        .append("\nscale " + weights.scale + "\nbound " + bound + "\n");
    ProofWriter writer = new ProofWriter(out);
    for (Node node : Traverser.<Node>forTree(parent -> parent.children).depthFirstPreOrder(root)) {
      for (Duals duals : node.duals) {
        writer.duals(duals);
      }
      writer.ending(node);
    }
    out.append("end\n");
  }

  private void duals(Duals duals) throws IOException {
    StringBuilder line = new StringBuilder("duals");
    for (long dual : duals.atVertices) {
      line.append(' ').append(dual);
    }
    line.append(' ').append(duals.atRows.length);
    for (int i = 0; i < duals.atRows.length; i++) {
      line.append(' ').append(number(duals.rows.get(i).cut())).append(' ').append(duals.atRows[i]);
    }
    out.append(line).append('\n');
  }

  private void ending(Node node) throws IOException {
    Branching split = node.children.isEmpty() ? null : node.split.orElseThrow();
    if (split instanceof Branching.OnEdge edge) {
      out.append("edge " + (edge.u() + 1) + " " + (edge.v() + 1) + "\n");
    } else if (split instanceof Branching.OnSet set) {
      int number = number(set.subtour());
      out.append("set " + number + "\n");
    } else {
      out.append("leaf\n");
    }
  }

  /** A cut's number. It is written out before its first use. */
  private int number(Cut cut) throws IOException {
    Integer known = numbers.get(cut);
    if (known != null) {
      return known;
    }
    StringBuilder line = new StringBuilder("cut ").append(cut.dominoes());
    append(cut.handle(), line);
    for (int j = 0; j < cut.dominoes(); j++) {
      append(cut.half(j, 1), line);
      append(cut.half(j, 2), line);
    }
    out.append(line).append('\n');
    numbers.put(cut, numbers.size() + 1);
    return numbers.size();
  }

  private static void append(IntStream set, StringBuilder line) {
    int[] vertices = set.toArray();
    line.append(' ').append(vertices.length);
    for (int v : vertices) {
      line.append(' ').append(v + 1);
    }
  }
}
