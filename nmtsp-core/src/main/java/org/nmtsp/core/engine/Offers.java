package org.nmtsp.core.engine;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.Offer;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.WeakBound;
import org.nmtsp.core.claim.Claim;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.triangle.Noise;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.core.triangle.TriangleParameters;

/**
 * Scans the triangles, and runs the algorithms whose offers could beat what the incumbent proves.
 */
final class Offers implements Task {
  /** Past this ratio of weight to bound, a theorem may well be better. */
  private static final double WEAK = 1.5;

  /** From this quantum on, offers are collected even if the bound is strong. */
  private static final long LEISURE = 1L << 29;

  /** A better offer is waited for, unless it needs more work than this. */
  private static final long LONGEST_WAIT = 1L << 31;

  /** The work that an attempt gets at least. */
  private static final long LEAST_ATTEMPT = 1_000_000_000;

  /** The work at which an algorithm has the effort of a run of its own. */
  private static final double FULL_EFFORT = 2e10;

  /** A scan of this much work is done even after the tour is proved. */
  private static final long CHEAP_SCAN = 20_000_000;

  /** Above this size, a look for noise would take too much from the search. */
  private static final int MOST_FOR_NOISE = 150;

  private record Bid(Catalog.Entry bidder, Offer offer) {}

  private final Incumbent incumbent;
  private final Arena arena;
  private final WorkingGraph graph;
  private final Wiring wiring;
  private final BigDecimal tolerance;
  private final Context timed;
  private final List<Catalog.Entry> silent;
  private final List<Bid> bids = new ArrayList<>();
  private final Map<Catalog.Entry, Long> failedWith = new HashMap<>();
  private final List<Theorem> theorems = new ArrayList<>();
  private @Nullable Lift lift;

  Offers(Workshop shop, Arena arena, List<Catalog.Entry> bidders, BigDecimal tolerance) {
    incumbent = shop.incumbent();
    wiring = shop.wiring();
    timed = shop.timed();
    this.arena = arena;
    this.tolerance = tolerance;
    graph = arena.graph();
    silent = new ArrayList<>(bidders);
  }

  Arena arena() {
    return arena;
  }

  @Override
  public void finish(long quantum, Context context) {
    scan(Math.max(CHEAP_SCAN, quantum / 4), context);
  }

  private long weight() {
    return incumbent.weight() - arena.offset();
  }

  private long bound() {
    return Math.max(0, incumbent.bound() - arena.offset());
  }

  /**
   * The best theorem that no known tour refutes. If all are refuted, the audit reports the one
   * returned.
   */
  Optional<Theorem> strongest() {
    return theorems.stream()
        .min(
            Comparator.comparing(this::isRefuted)
                .thenComparing(theorem -> promise(theorem.guarantee())));
  }

  private boolean isRefuted(Theorem theorem) {
    return Claim.of(theorem.guarantee(), graph.toUnits(theorem.built().tour().weight(graph)))
        .isRefutedBy(graph.toUnits(Math.min(weight(), graph.quickTour(timed).weight(graph))));
  }

  /** The most that a guarantee lets the tour weigh if the bound is the optimum. */
  private BigDecimal promise(Guarantee guarantee) {
    return guarantee.limit(graph.toUnits(Math.max(1, bound())));
  }

  private boolean couldBeat(Guarantee offered) {
    return !incumbent.hasTour()
        || (promise(offered).compareTo(graph.toUnits(weight())) < 0
            && strongest()
                .filter(
                    theorem ->
                        !isRefuted(theorem)
                            && promise(theorem.guarantee()).compareTo(promise(offered)) <= 0)
                .isEmpty());
  }

  /** Counts the violating triangles, unless that takes more work than this. */
  private void scan(long work, Context context) {
    if (Math.pow(graph.size(), 3) / 12 * (arena.directed() ? 12 : tolerance.signum() == 0 ? 1 : 5)
            <= (double) work
        && lift == null) {
      Lift made = Lift.of(graph, tolerance, context);
      TriangleCensus.of(made.graph(), context);
      lift = made;
      if (!arena.directed() && graph.size() <= MOST_FOR_NOISE) {
        Noise.report(made.graph(), context);
      }
    }
  }

  /** Adds p, σ and the bad vertices from the scan to a construction. */
  Construction describe(Construction built) {
    if (lift == null) {
      return built;
    }
    TriangleCensus census = TriangleCensus.of(lift.graph(), timed);
    Construction lifted =
        lift.sigma().signum() == 0 || built.facts().containsKey(Lift.FACT)
            ? built
            : built.withFact(Lift.FACT, lift.sigma());
    return lifted
        .withFact(TriangleParameters.P, BigDecimal.valueOf(census.p()))
        .withBadVertices(
            built.badVertices().isEmpty() ? census.badVertices() : built.badVertices());
  }

  @Override
  public void advance(long quantum, Context context) {
    boolean weak = (double) weight() > WEAK * (double) bound();
    scan(
        incumbent.hasTour()
            ? quantum / (weak ? 1 : 8)
            : LongMath.saturatedMultiply(8, Math.max(quantum, LEISURE)),
        context);
    if ((!weak && quantum < LEISURE) || (lift == null && tolerance.signum() > 0)) {
      return;
    }
    Lift view = lift == null ? Lift.of(graph, tolerance, context) : lift;
    if (weak && lift != null) {
      context.once(view.graph(), WeakBound.class, () -> WeakBound.FOUND);
    }
    long work = Math.max(quantum, LEAST_ATTEMPT);
    silent.removeIf(bidder -> isDue(bidder, work) && collect(bidder, view, work, context));
    bids.sort(
        Comparator.<Bid, BigDecimal>comparing(bid -> promise(bid.offer().guarantee()))
            .thenComparingLong(bid -> bid.offer().work()));
    for (Bid bid : List.copyOf(bids)) {
      if (context.expired() || !couldBeat(bid.offer().guarantee())) {
        return;
      }
      if (bid.offer().work() > quantum && bid.offer().work() <= LONGEST_WAIT) {
        return;
      }
      if (bid.offer().work() <= quantum && isDue(bid.bidder(), work)) {
        attempt(bid, view, work, context);
      }
    }
  }

  /** True unless the algorithm has already failed with this much work. */
  private boolean isDue(Catalog.Entry bidder, long work) {
    return failedWith.getOrDefault(bidder, 0L) < work;
  }

  /** Asks an algorithm for an offer, and is true once it has made one. */
  private boolean collect(Catalog.Entry bidder, Lift view, long work, Context context) {

    Optional<Offer> offer =
        guarded(
            bidder,
            work,
            context,
            (algorithm, share) ->
                arena.directed() && !algorithm.takesArcs()
                    ? Optional.empty()
                    : algorithm.offer(view.graph(), share));
    offer.ifPresent(
        made -> bids.add(new Bid(bidder, new Offer(view.lower(made.guarantee()), made.work()))));
    return offer.isPresent();
  }

  private void attempt(Bid bid, Lift view, long work, Context context) {
    Incumbent.Finder finder = Incumbent.Finder.of(bid.bidder());
    Optional<Construction> built =
        context.timed(
            "construct",
            () ->
                guarded(
                    bid.bidder(),
                    work,
                    context,
                    (algorithm, share) -> Optional.of(view.solve(algorithm, share))));
    failedWith.merge(bid.bidder(), work, Math::max);
    built
        .filter(made -> made.guarantee().isPresent() || incumbent.hasTour() || context.expired())
        .ifPresent(made -> incumbent.offer(arena.encode().apply(made.tour()), finder));
    if (built.flatMap(Construction::guarantee).isPresent()) {
      bids.remove(bid);
      theorems.add(new Theorem(built.get(), finder));
    }
  }

  /**
   * A call that runs out of its budget is repeated with more. An algorithm that fails is left out,
   * but a fault of an oracle that it called ends the run.
   */
  private <T> Optional<T> guarded(
      Catalog.Entry bidder,
      long work,
      Context context,
      BiFunction<TspAlgorithm, Context, Optional<T>> call) {
    TspAlgorithm algorithm = null;
    try {
      algorithm = wiring.named(TspAlgorithm.class, bidder.id());
      return call.apply(
          algorithm,
          context.withBudget(
              context.budget().turn(work).withEffort(Math.min(1, (double) work / FULL_EFFORT))));
    } catch (OutOfTimeException e) {
      failedWith.put(bidder, work);
    } catch (LimitException e) {
      failedWith.put(bidder, Long.MAX_VALUE);
    } catch (NmtspException | OutOfMemoryError e) {
      boolean badOption = algorithm == null && e instanceof InputException;
      if (badOption || wiring.hasFaultyOracle()) {
        throw e;
      }
      failedWith.put(bidder, Long.MAX_VALUE);
      context.monitor().note("'auto' goes on without " + bidder + ": " + e.getMessage());
    }
    return Optional.empty();
  }
}
