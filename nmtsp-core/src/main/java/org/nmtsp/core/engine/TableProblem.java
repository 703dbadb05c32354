package org.nmtsp.core.engine;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.reduce.Connectivity;
import org.nmtsp.core.reduce.DirectedReduction;
import org.nmtsp.core.reduce.PrizeReduction;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.reduce.TableReduction;

/** A table, or anything else that is solved on a matrix. */
class TableProblem implements Problem {
  /** Without a time limit, the last quantum is this, or so much for each pair if that is more. */
  private static final long LAST_QUANTUM = 1L << 31;

  private static final int LAST_QUANTUM_PER_PAIR = 32;

  /** The ascent waits for this much work a pair, so that a good tour comes before a good bound. */
  private static final long BOUND_WAITS_PER_PAIR = 3;

  /** Up to this size a proof is quicker than a better tour. */
  private static final int TINY = 12;

  private final Reduction reduction;
  private final int n;

  TableProblem(Reduction reduction) {
    this.reduction = reduction;
    n = reduction.graph().size();
  }

  static Problem of(Instance instance, Route route, Monitor monitor) {
    if (WorkingGraph.of(instance.graph()).hasMissingPairs()) {
      new Connectivity(instance, route).requireEnough();
    }
    Reduction reduction = TableReduction.of(instance, route, monitor);
    if (reduction instanceof PrizeReduction prizes) {
      return new PrizeProblem(prizes);
    }
    return reduction instanceof DirectedReduction directed
        ? new DirectedProblem(directed)
        : new TableProblem(reduction);
  }

  @Override
  public Reduction reduction() {
    return reduction;
  }

  @Override
  public Construction start(Incumbent incumbent, String reason, Context context) {
    Tour tour = reduction.graph().quickTour(context);
    incumbent.offer(tour, Incumbent.NEAREST_NEIGHBOR);
    return Construction.of(tour, Optional.empty(), "The nearest-neighbour tour, " + reason + ".");
  }

  @Override
  public Ascent ascent(Context context) {
    return Ascent.of(reduction.graph(), context);
  }

  @Override
  public boolean usesOracles() {
    return true;
  }

  @Override
  public int rounds(Workshop shop) {
    long last = Math.max(LAST_QUANTUM, (long) LAST_QUANTUM_PER_PAIR * n * n);
    return 1
        + (shop.timed().budget().isLimited()
            ? Engine.DOUBLINGS
            : LongMath.log2(last / Engine.FIRST_QUANTUM, RoundingMode.CEILING));
  }

  /** The proof waits until the improver has settled, and then has most of the work. */
  @Override
  public List<Task> tasks(Workshop shop, Task offers) {
    Task bound = bound(shop);
    if (shop.goal() == Workshop.Goal.GUARANTEE) {
      return List.of((quantum, turn) -> bound.advance(Long.MAX_VALUE / 2, turn), offers);
    }
    if (!shop.incumbent().hasTour()) {
      start(shop.incumbent(), "as a start", shop.timed());
    }
    Searching improver = Searching.ofImprover(shop);
    Task paced =
        (quantum, turn) ->
            bound.advance(improver.isSettled() ? quantum : boundShare(quantum), turn);
    if (shop.goal() == Workshop.Goal.IMPROVEMENT) {
      boolean limited = shop.timed().budget().isLimited();
      return List.of(
          (quantum, turn) -> {
            if (limited || !improver.isSettled()) {
              improver.advance(quantum, least(quantum, turn));
            }
          },
          paced);
    }
    Searching exact = Searching.ofExactOracle(shop);
    return List.of(
        (quantum, turn) -> {
          boolean overtaken = favoursProof(shop, quantum) && !exact.isSettled();
          int part = improver.isSettled() && exact.hasBound() ? 8 : overtaken ? 4 : 1;
          improver.advance(quantum / part, least(quantum, turn));
        },
        paced,
        offers,
        (quantum, turn) -> {
          if (improver.isSettled() || n <= TINY || favoursProof(shop, quantum)) {
            exact.advance(quantum, n <= TINY ? least(quantum, turn) : turn);
          }
        });
  }

  /** The ascent's part of a round while the improver has not settled. */
  long boundShare(long quantum) {
    return quantum / 4;
  }

  /** Whether the exact search is worth its turn even beside an improver that has not settled. */
  boolean favoursProof(Workshop shop, long quantum) {
    return false;
  }

  /** The first round is part of the {@link LeastWork}. */
  private Context least(long quantum, Context turn) {
    return quantum == Engine.FIRST_QUANTUM ? LeastWork.context(n, turn) : turn;
  }

  private Task bound(Workshop shop) {
    Task.Credit credit = new Task.Credit(BOUND_WAITS_PER_PAIR * n * n);
    return (work, turn) -> {
      Ascent ascent = ascent(turn);
      ascent.begin(turn);
      ascent.best().ifPresent(shop.incumbent()::raise);
      credit.spend(
          work,
          turn,
          left -> {
            if (!ascent.isDone()) {
              ascent.step(turn);
            }
            ascent.best().ifPresent(shop.incumbent()::raise);
            return !ascent.isDone() && !shop.isFinished();
          });
    };
  }
}
