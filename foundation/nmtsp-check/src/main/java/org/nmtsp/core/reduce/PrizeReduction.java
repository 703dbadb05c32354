package org.nmtsp.core.reduce;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.PrizeTable;
import org.nmtsp.core.graph.SkipLine;
import org.nmtsp.core.graph.WeightTable;

/**
 * A table whose places have penalties, as the graph of a {@link SkipLine}. Weights and penalties
 * are rounded together, as the cells of one table.
 */
public final class PrizeReduction extends Reduction {
  /** The graph is a matrix with up to four vertices for each. */
  private static final int MOST_PLACES = 3000;

  private static final int TOLLS = 4;

  /** The places and one more vertex, whose distance from each place is its penalty. */
  private final MatrixGraph table;

  private final long toll;
  private final SkipLine line;
  private final MatrixGraph graph;

  private PrizeReduction(
      Instance instance, MatrixGraph given, Route route, boolean directed, Monitor monitor) {
    super(given, route, directed, new RequiredEdges(instance, route, directed));
    int size =
        WeightTable.checkSize(instance.name() + " with its penalties", (directed ? 4L : 3L) * n);
    table =
        TableReduction.withRoom(
            withPenalties(given, instance.name(), monitor), size, TOLLS, instance.name(), monitor);
    toll = TableReduction.toll(table);
    line = new SkipLine(table, directed, route, route.penalties()::containsKey, toll);
    graph = line.tabulate();
  }

  /** Refuses what does not go with penalties. */
  static PrizeReduction reduce(Instance instance, Route asked, Monitor monitor) {
    int n = instance.graph().size();
    if (n > MOST_PLACES) {
      throw new LimitException(
          instance.name()
              + ": penalties need a matrix with three or four vertices for each place, so their"
              + " limit is "
              + MOST_PLACES
              + " places, but there are "
              + n);
    }
    asked.penalties().forEach((v, penalty) -> requireSound(instance, v, penalty));
    MatrixGraph given = Graphs.checked(instance.graph());
    refuse(asked.maximize(), "--maximize, as a penalty is a cost");
    refuse(!asked.required().isEmpty(), "required edges");
    refuse(given.isShifted(), "negative weights, as routes differ in their number of legs");
    refuse(
        asked.start().isEmpty() && asked.end().orElse(-1) == 0,
        "a path that ends at the first place, unless --start names its root");
    return new PrizeReduction(
        instance,
        given,
        asked.from(asked.start().orElse(0)),
        TableReduction.isDirected(instance, monitor),
        monitor);
  }

  private static void requireSound(Instance instance, int v, BigDecimal penalty) {
    if (v < 0 || v >= instance.graph().size()) {
      throw new InputException(
          "a penalty names a vertex that is not among the " + instance.graph().size());
    }
    if (penalty.signum() < 0) {
      throw new InputException("the penalty of " + instance.label(v) + " is negative: " + penalty);
    }
  }

  private static void refuse(boolean asked, String what) {
    if (asked) {
      throw new InputException("penalties do not go with " + what);
    }
  }

  /** A nearly symmetric table counts with the lighter of its two directions. */
  private MatrixGraph withPenalties(MatrixGraph given, String name, Monitor monitor) {
    WeightTable cells = new WeightTable(name, n + 1L);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (given.isMissing(u, v)) {
          cells.setMissing(u, v);
        } else if (given.isExact()) {
          cells.set(u, v, given.weight(u, v), given.scale());
        } else {
          BigDecimal weight = given.givenWeight(u, v);
          cells.set(u, v, directed ? weight : weight.min(given.givenWeight(v, u)));
        }
      }
    }
    route.penalties().forEach((v, penalty) -> cells.set(v, n, penalty));
    return cells.build(monitor);
  }

  /** The problem as an algorithm may take it, unless it is a path or has missing pairs. */
  public Optional<PrizeTable> prizeTable() {
    return route.open() || table.hasMissingPairs()
        ? Optional.empty()
        : Optional.of(
            new PrizeTable(
                table.induced(IntStream.range(0, n).toArray()),
                line.root(),
                v -> route.penalties().containsKey(v) ? table.weight(v, n) : PrizeGraph.REQUIRED));
  }

  @Override
  public MatrixGraph graph() {
    return graph;
  }

  /** A vertex of the line stands for no place, and gets a number past theirs. */
  @Override
  public int placeOf(int v) {
    return line.placeOf(v) == SkipLine.NONE ? n + v : line.placeOf(v);
  }

  @Override
  public Tour order(Tour reduced) {
    Tour answer = line.decode(reduced);
    return !directed && !route.open() && answer.vertex(1) > answer.vertex(-1)
        ? answer.reversed()
        : answer;
  }

  @Override
  public Tour encode(Tour answer) {
    return line.encode(answer);
  }

  @Override
  public long offset() {
    return line.offset();
  }

  @Override
  public boolean isExact() {
    return original.isExact() && table.isExact();
  }

  @Override
  public Optional<String> addition() {
    return Optional.of("a line that picks up the skipped places");
  }

  @Override
  public Optional<String> obstacleToRatios() {
    return Optional.of("penalties");
  }

  @Override
  public boolean refutedBy(long bound) {
    return bound - offset() >= toll;
  }

  @Override
  public BigDecimal workingCost(long weight) {
    return table.toUnits(weight - offset());
  }

  @Override
  public BigDecimal costBound(long bound) {
    return table.givenBound(Math.max(0, bound - offset()), route);
  }
}
