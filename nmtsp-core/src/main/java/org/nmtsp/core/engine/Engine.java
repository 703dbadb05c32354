package org.nmtsp.core.engine;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.concurrent.LeastWork;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.plugin.Auditor;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;

/**
 * Betters an incumbent in rounds of doubling quanta, until its tour meets its bound. No task sees
 * the clock, so a time limit only decides where this one sequence is cut.
 */
public final class Engine {
  /** The quantum of round 0. */
  private static final long FIRST_QUANTUM = 1 << 20;

  /** More than any time limit reaches. */
  private static final int MOST_ROUNDS = 40;

  /** Without a time limit, the last quantum is this, or so much for each pair if that is more. */
  private static final long LAST_QUANTUM = 1L << 31;

  private static final int LAST_QUANTUM_PER_PAIR = 32;

  /** The ascent waits for this much work a pair, so that a good tour comes before a good bound. */
  private static final long BOUND_WAITS_PER_PAIR = 3;

  /** A scan of this much work is done even after the tour is proved. */
  private static final long CHEAP_SCAN = 20_000_000;

  /** Up to this size a proof is quicker than a better tour. */
  private static final int TINY = 12;

  private final Incumbent incumbent;
  private final Wiring wiring;
  private final Means means;
  private final Context timed;
  private final Context context;
  private final Offers offers;
  private final Task.Credit ofBound;

  /**
   * What the engine may use.
   *
   * @param improves whether it improves and proves, or only bounds and takes offers
   * @param doubtsPlugins whether it goes on past an exact plugin's word that the tour is optimal
   */
  public record Means(
      Arena arena,
      List<Catalog.Entry> bidders,
      BigDecimal tolerance,
      boolean improves,
      boolean doubtsPlugins) {}

  /** The graph has at least four vertices. */
  public Engine(Incumbent incumbent, Wiring wiring, Means means, Context timed) {
    this.incumbent = incumbent;
    this.wiring = wiring;
    this.means = means;
    this.timed = timed;
    context = timed.withBudget(timed.budget().withoutClock());
    ofBound =
        new Task.Credit(BOUND_WAITS_PER_PAIR * incumbent.graph().size() * incumbent.graph().size());
    offers = new Offers(incumbent, wiring, means, timed);
  }

  /** All that the time allows, or without a limit a number that the size decides. */
  public int defaultRounds() {
    long n = incumbent.graph().size();
    return timed.budget().isLimited()
        ? MOST_ROUNDS
        : 1
            + LongMath.log2(
                Math.max(LAST_QUANTUM, LAST_QUANTUM_PER_PAIR * n * n) / FIRST_QUANTUM,
                RoundingMode.CEILING);
  }

  /** Runs so many rounds at most. The first is part of the {@link LeastWork}. */
  public Construction run(int rounds) {
    List<Task> tasks = tasks();
    long quantum = 0;
    try {
      for (int round = 0;
          round < rounds && !isFinished() && (round == 0 || !context.expired());
          round++) {
        quantum = FIRST_QUANTUM << round;
        for (int i = 0; i < tasks.size() && !isFinished(); i++) {
          tasks.get(i).advance(quantum, context);
        }
      }
      if (!context.expired()) {
        offers.scan(Math.max(CHEAP_SCAN, quantum / 4), context);
      }
    } catch (OutOfTimeException expected) {
      // The limit came within a pass, and the incumbent stands.
    }
    return offers.describe(
        theorem().map(Theorem::built).map(means.arena()::encoded).orElseGet(this::nearestNeighbor));
  }

  /** The strongest guarantee that an algorithm has proved. */
  public Optional<Theorem> theorem() {
    return offers.strongest();
  }

  private Construction nearestNeighbor() {
    Tour tour = NearestNeighborTour.of(incumbent.graph(), context);
    incumbent.offer(tour, Incumbent.NEAREST_NEIGHBOR);
    return Construction.of(tour, Optional.empty(), "The nearest-neighbour tour, as a start.");
  }

  private boolean isFinished() {
    return incumbent.weight() == incumbent.bound()
        || (incumbent.weight() == incumbent.claimedBound()
            && !Auditor.doubts(wiring, means.doubtsPlugins()));
  }

  /**
   * In the order of their turns. The proof waits until the improver has settled, and then has most
   * of the work.
   */
  private List<Task> tasks() {
    if (!means.improves()) {
      return List.of((quantum, turn) -> bound(Long.MAX_VALUE / 2, turn), offers);
    }
    if (!incumbent.hasTour()) {
      nearestNeighbor();
    }
    Improving improving = new Improving(incumbent, wiring, timed);
    ExactSearch exact = new ExactSearch(incumbent, wiring, timed);
    return List.of(
        (quantum, turn) ->
            improving.advance(
                improving.isSettled() && exact.isAtWork() ? quantum / 8 : quantum,
                least(quantum, turn)),
        (quantum, turn) -> bound(improving.isSettled() ? quantum : quantum / 4, turn),
        offers,
        (quantum, turn) -> {
          if (improving.isSettled() || incumbent.graph().size() <= TINY) {
            exact.advance(quantum, incumbent.graph().size() <= TINY ? least(quantum, turn) : turn);
          }
        });
  }

  private Context least(long quantum, Context turn) {
    return quantum == FIRST_QUANTUM ? LeastWork.context(incumbent.graph().size(), turn) : turn;
  }

  private void bound(long work, Context turn) {
    Ascent ascent = Ascent.of(incumbent.graph(), turn);
    ascent.begin(turn);
    ascent.best().ifPresent(incumbent::raise);
    ofBound.spend(
        work,
        turn,
        () -> {
          if (!ascent.isDone()) {
            ascent.step(turn);
          }
          ascent.best().ifPresent(incumbent::raise);
          return !ascent.isDone() && !isFinished();
        });
  }
}
