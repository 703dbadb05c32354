package org.nmtsp.core.reduce;

import java.util.Optional;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * A directed table as its {@link TwinGraph}. An arc that no answer may use costs a toll, which is
 * more than any answer: a missing pair, the rival of a required arc, and an arc between the place
 * that closes a path and any but the path's ends.
 */
public final class DirectedReduction extends Reduction {
  private final MatrixGraph table;
  private final long toll;
  private final TwinGraph graph;

  DirectedReduction(MatrixGraph table, Route route, RequiredEdges required) {
    super(table, route, true, required);
    this.table = table;
    toll = TableReduction.toll(table);
    boolean barsArcs = route.open() || table.hasMissingPairs() || required.count() > 0;
    graph =
        new TwinGraph(
            m, table.scale(), barsArcs ? this::arc : table::weight, toll, route.open() ? n : 0);
  }

  private long arc(int from, int to) {
    if (required.excludes(from, to)) {
      return toll;
    }
    if (from == n) {
      return route.start().orElse(to) == to ? 0 : toll;
    }
    if (to == n) {
      return route.end().orElse(from) == from ? 0 : toll;
    }
    return table.isMissing(from, to) ? toll : table.weight(from, to);
  }

  @Override
  public TwinGraph graph() {
    return graph;
  }

  /** An exit stands for no place, and keeps its number. */
  @Override
  public int placeOf(int v) {
    return v < m ? graph.place(v) : v;
  }

  @Override
  public Tour order(Tour reduced) {
    return withItsEnds(graph.decode(reduced).startingAt(firstPlace()));
  }

  @Override
  public Tour encode(Tour answer) {
    return graph.encode(closed(answer));
  }

  @Override
  public boolean hasPlainArcs() {
    return !route.open()
        && !table.hasMissingPairs()
        && required.count() == 0
        && reweighting().isEmpty();
  }

  @Override
  public Optional<String> addition() {
    return Optional.of("two vertices for each place");
  }

  @Override
  public Optional<String> obstacleToRatios() {
    return Optional.of("a directed table");
  }

  @Override
  public long offset() {
    return m * toll;
  }

  @Override
  public boolean refutedBy(long bound) {
    return bound - offset() >= toll;
  }
}
