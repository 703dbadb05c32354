package org.nmtsp.core.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.plugin.Catalog;

/**
 * Betters an incumbent in rounds of doubling quanta, until its tour meets its bound. No task sees
 * the clock, so a time limit only decides where this one sequence is cut.
 */
public final class Engine {
  /** The quantum of round 0. */
  static final long FIRST_QUANTUM = 1 << 20;

  /** The quantum doubles this often, which is more than any time limit reaches. */
  static final int DOUBLINGS = 39;

  private final Problem problem;
  private final Workshop shop;
  private final Offers offers;

  /** The bidders are the algorithms that may make an offer. */
  public Engine(Problem problem, Workshop shop, List<Catalog.Entry> bidders, BigDecimal tolerance) {
    this.problem = problem;
    this.shop = shop;
    Arena arena = problem.arena(tolerance.signum() == 0);
    boolean ratiosCarryOver = arena.directed() || problem.reduction().obstacleToRatios().isEmpty();
    offers = new Offers(shop, arena, ratiosCarryOver ? bidders : List.of(), tolerance);
  }

  /** Runs the problem's tasks for as many rounds as it asks. */
  public void run() {
    run(problem.rounds(shop));
  }

  /** Runs so many rounds at most. The first begins even if the time has run out. */
  public void run(int rounds) {
    Context context = shop.timed().withBudget(shop.timed().budget().withoutClock());
    List<Task> tasks = problem.tasks(shop, offers);
    long quantum = 0;
    try {
      for (int round = 0;
          round < rounds && !shop.isFinished() && (round == 0 || !context.expired());
          round++) {
        quantum = FIRST_QUANTUM << Math.min(round, DOUBLINGS);
        for (int i = 0; i < tasks.size() && !shop.isFinished(); i++) {
          tasks.get(i).advance(quantum, context);
        }
      }
      for (int i = 0; i < tasks.size() && !context.expired(); i++) {
        tasks.get(i).finish(quantum, context);
      }
    } catch (OutOfTimeException expected) {
      // The limit came within a pass, and the incumbent stands.
    }
  }

  /** The strongest guarantee that an algorithm has proved. */
  public Optional<Theorem> theorem() {
    return offers.strongest();
  }

  /**
   * That theorem's construction or else the problem's first tour, with what the scans have found.
   */
  public Construction construction() {
    return offers.describe(
        theorem()
            .map(Theorem::built)
            .map(offers.arena()::encoded)
            .orElseGet(() -> problem.start(shop.incumbent(), "as a start", shop.timed())));
  }
}
