package org.nmtsp.lp.subtour;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.separate.IncidenceLists;

/** Whole multipliers of the degree equations and of some rows. Any such give a valid bound. */
public final class Duals {
  /** If no vertex's multipliers add up to more, no reduced cost overflows. */
  private static final double LARGEST = 0x1.cp61;

  public final long[] atVertices;
  public final List<CutRow> rows;
  public final long[] atRows;

  private Duals(long[] atVertices, List<CutRow> rows, long[] atRows) {
    this.atVertices = atVertices;
    this.rows = rows;
    this.atRows = atRows;
  }

  /** These multipliers, or zeros if they are too large for exact arithmetic. */
  static Duals of(long[] atVertices, List<CutRow> rows, long[] atRows) {
    double[] sums = Arrays.stream(atVertices).asDoubleStream().map(Math::abs).toArray();
    for (int i = 0; i < atRows.length; i++) {
      Cut cut = rows.get(i).cut();
      for (int k = 0; k < cut.size(); k++) {
        sums[cut.vertex(k)] += Math.abs((double) atRows[i]) * cut.depth(k);
      }
    }
    return Arrays.stream(sums).allMatch(sum -> sum < LARGEST)
        ? new Duals(atVertices, rows, atRows)
        : zero(atVertices.length);
  }

  static Duals zero(int n) {
    return new Duals(new long[n], List.of(), new long[0]);
  }

  /** About the memory that these take, with a share of their cuts. */
  public long bytes() {
    return 8L * atVertices.length + 200L * atRows.length;
  }

  /** About how many steps {@link #price} takes. */
  public static long effort(List<Cut> cuts, Domain domain) {
    long size = domain.edges.size();
    return 50 * size
        + 2 * size * cuts.stream().mapToLong(Cut::size).sum() / domain.edges.vertices();
  }

  /** The reduced cost of each edge of a domain, and the bound on all its tours. */
  public Prices price(Domain domain, Weights weights) {
    IncidenceLists edges = domain.edges;
    long[] reduced = new long[edges.size()];
    for (int e = 0; e < reduced.length; e++) {
      int u = edges.from(e);
      int v = edges.to(e);
      reduced[e] = weights.scale * weights.graph.weight(u, v) - atVertices[u] - atVertices[v];
    }
    BigInteger sum = BigInteger.ZERO;
    for (long dual : atVertices) {
      sum = sum.add(BigInteger.valueOf(2 * dual));
    }
    long[] scratch = new long[atVertices.length];
    for (int i = 0; i < atRows.length; i++) {
      rows.get(i).cut().addTo(reduced, -atRows[i], edges, scratch);
      sum =
          sum.add(BigInteger.valueOf(atRows[i]).multiply(BigInteger.valueOf(rows.get(i).least())));
    }
    for (int e = 0; e < reduced.length; e++) {
      if (reduced[e] < 0 || domain.required.get(e)) {
        sum = sum.add(BigInteger.valueOf(reduced[e]));
      }
    }
    return new Prices(domain, reduced, sum, weights);
  }
}
