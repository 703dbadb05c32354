package org.nmtsp.lp.subtour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.AlphaNearness;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.lp.separate.IncidenceLists;

/** A domain, with the columns, the rows and the basis that its programme starts from. */
public final class Subproblem {
  private static final int FIRST_COLUMNS = 5;

  public final Domain domain;
  final ReferenceDuals reference;

  /** In rising order. They hold all required edges, and may hold some that are dropped. */
  final IncidenceLists columns;

  final float[] columnPlaces;
  final List<CutRow> rows;

  /** Those of the degree equations, and then of the rows, as far as they are known. */
  final float[] rowPlaces;

  Subproblem(
      Domain domain,
      ReferenceDuals reference,
      IncidenceLists columns,
      float[] columnPlaces,
      List<CutRow> rows,
      float[] rowPlaces) {
    this.domain = domain;
    this.reference = reference;
    this.columns = columns;
    this.columnPlaces = columnPlaces;
    this.rows = rows;
    this.rowPlaces = rowPlaces;
  }

  /** Starts with the edges of a tour, which keep it feasible, and those nearest to a 1-tree. */
  public static Subproblem root(
      Domain all, ReferenceDuals reference, Tour tour, OneTree tree, Context context) {
    Edges columns = Edges.cycle(tour.toArray());
    int[][] near = AlphaNearness.neighbors(tree, FIRST_COLUMNS, context);
    for (int u = 0; u < near.length; u++) {
      for (int v : near[u]) {
        columns.add(u, v);
      }
    }
    IncidenceLists none = new IncidenceLists(all.edges.vertices(), new int[0], new int[0]);
    return new Subproblem(all, reference, none, new float[0], List.of(), new float[0])
        .with(all, columns);
  }

  /** In a narrower domain and with more columns. A dropped column stays while it is basic. */
  public Subproblem with(Domain narrower, Edges more) {
    IncidenceLists live = narrower.edges;
    long[] pairs =
        LongStream.concat(
                LongStream.concat(
                    IntStream.range(0, columns.size())
                        .filter(
                            c ->
                                columnPlaces[c] > 0
                                    || live.find(columns.from(c), columns.to(c)) >= 0)
                        .mapToLong(c -> pair(columns.from(c), columns.to(c))),
                    narrower.required.stream().mapToLong(e -> pair(live.from(e), live.to(e)))),
                IntStream.range(0, more.size())
                    .filter(e -> live.find(more.from(e), more.to(e)) >= 0)
                    .mapToLong(e -> pair(more.from(e), more.to(e))))
            .sorted()
            .toArray();
    int[] from = new int[pairs.length];
    int[] to = new int[pairs.length];
    float[] places = new float[pairs.length];
    int count = 0;
    for (int k = 0; k < pairs.length; k++) {
      if (k == 0 || pairs[k] != pairs[k - 1]) {
        from[count] = (int) (pairs[k] >> 32);
        to[count] = (int) pairs[k];
        int old = columns.find(from[count], to[count]);
        places[count++] = old < 0 ? 0 : columnPlaces[old];
      }
    }
    IncidenceLists merged =
        new IncidenceLists(live.vertices(), Arrays.copyOf(from, count), Arrays.copyOf(to, count));
    return new Subproblem(
        narrower, reference, merged, Arrays.copyOf(places, count), rows, rowPlaces);
  }

  private static long pair(int u, int v) {
    return ((long) Math.min(u, v) << 32) | Math.max(u, v);
  }

  public Subproblem with(ReferenceDuals closer) {
    return new Subproblem(domain, closer, columns, columnPlaces, rows, rowPlaces);
  }

  /** With one more row, or with another sense of one that it has. */
  public Subproblem with(CutRow row) {
    List<CutRow> more = new ArrayList<>(rows);
    int at = more.indexOf(new CutRow(row.cut(), CutRow.Sense.VALID));
    if (at < 0) {
      more.add(row);
    } else {
      more.set(at, row);
    }
    return new Subproblem(domain, reference, columns, columnPlaces, more, rowPlaces);
  }
}
