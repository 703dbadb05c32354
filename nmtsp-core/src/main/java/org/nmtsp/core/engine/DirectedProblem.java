package org.nmtsp.core.engine;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.Supplier;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.directed.TwinGraph;
import org.nmtsp.core.reduce.DirectedReduction;

/**
 * A directed table. It begins with an assignment, which gives the first bound and a patched tour,
 * and goes on as any table does. Its graph keeps those tasks on the arcs.
 */
final class DirectedProblem extends TableProblem {
  /**
   * If the ascent adds no more than this part to the assignment bound, subtours hardly matter, and
   * the linear programme is close to a tour. Most scheduling tables are like that.
   */
  private static final double TIGHT = 0.005;

  private final TwinGraph graph;

  DirectedProblem(DirectedReduction reduction) {
    super(reduction);
    graph = reduction.graph();
  }

  @Override
  public void admit(Settings settings, Supplier<TspAlgorithm> algorithm) {
    if (!reduction().hasPlainArcs() && !algorithm.get().takesDirectedTables()) {
      throw new InputException(
          "'"
              + settings.algorithm()
              + "' takes a directed table only for a lightest closed tour, with no missing pair and"
              + " no required edge; use --algorithm auto");
    }
  }

  /** Without improvement the tour is left to the offers. */
  @Override
  public List<Task> tasks(Workshop shop, Task offers) {
    List<Task> later = super.tasks(shop, offers);
    return ImmutableList.<Task>builder()
        .add((quantum, turn) -> assign(shop, turn))
        .addAll(later)
        .build();
  }

  /** Until the ascent is near its end, the improver's candidates are poor. */
  @Override
  long boundShare(long quantum) {
    return quantum;
  }

  @Override
  boolean favoursProof(Workshop shop, long quantum) {
    Ascent ascent = ascent(shop.timed());
    if (!ascent.isDone()) {
      return false;
    }
    long assignment = graph.assignment(shop.timed()).sum(graph::arc);
    long added = ascent.best().orElseThrow().bound() - reduction().offset() - assignment;
    return (double) added <= TIGHT * (double) assignment;
  }

  private void assign(Workshop shop, Context turn) {
    if (shop.incumbent().oneTree().isPresent()) {
      return;
    }
    try {
      Ascent ascent = ascent(turn);
      ascent.begin(turn);
      if (shop.goal() == Workshop.Goal.OPTIMUM) {
        shop.incumbent().offer(graph.patchedTour(turn), Incumbent.PATCHING);
      }
      ascent.best().ifPresent(shop.incumbent()::raise);
    } catch (OutOfTimeException expected) {
      // The improver still gets its least work.
    }
  }
}
