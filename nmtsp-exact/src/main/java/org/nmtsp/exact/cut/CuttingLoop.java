package org.nmtsp.exact.cut;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.SkipLine;
import org.nmtsp.lp.LinearProgram.Status;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.separate.Separator;
import org.nmtsp.lp.separate.Support;
import org.nmtsp.lp.separate.VisitCuts;
import org.nmtsp.lp.subtour.Domain;
import org.nmtsp.lp.subtour.Duals;
import org.nmtsp.lp.subtour.Prices;
import org.nmtsp.lp.subtour.ReferenceDuals;
import org.nmtsp.lp.subtour.Relaxation;
import org.nmtsp.lp.subtour.Subproblem;
import org.nmtsp.lp.subtour.Weights;

/** Raises the bound of one node by cuts and columns, for as long as that pays. */
final class CuttingLoop {
  /** Ends a simplex that cycles. */
  private static final int STEPS_PER_VERTEX = 200;

  /** Pricing the whole domain may take one part in so many of the work. */
  private static final int WORK_PER_PRICING = 8;

  /** A gap this much below the reference's unit is lost in the programme's tolerances. */
  private static final double TOO_FINE = 1e-5;

  /** The work of setting up a node, however small. */
  private static final long OVERHEAD = 500_000;

  private static final int MOST_REFERENCES = 4;

  final Node node;

  /** The cuts that a solve has needed. */
  final Set<Cut> useful = new LinkedHashSet<>();

  Relaxation relaxation;
  Tour best;
  long weight;

  private final Weights weights;
  private final SplittableRandom random;
  private final Context context;
  private final List<Double> shortfalls = new ArrayList<>();
  private int references;
  private long earlierWork;
  private long workAtPricing;
  private boolean lastDualsNarrowed = true;
  private long booked;

  CuttingLoop(Node node, Subproblem start, Tour best, Weights weights, long seed, Context context) {
    this.node = node;
    this.weights = weights;
    this.context = context;
    this.best = best;
    weight = best.weight(weights.graph);
    earlierWork = OVERHEAD;

    random = new SplittableRandom(seed);
    relaxation = new Relaxation(start, weights);
  }

  boolean isClosed() {
    return node.bound >= weight;
  }

  long work() {
    return earlierWork + relaxation.program.work();
  }

  /** Books the work so far, and tells whether the budget has ended. */
  boolean isOutOfTime() {
    long fresh = work() - booked;
    booked += fresh;
    return context.budget().poll(fresh);
  }

  void offer(Tour tour) {
    if (tour.weight(weights.graph) < weight) {
      best = tour;
      weight = tour.weight(weights.graph);
    }
  }

  @CanIgnoreReturnValue
  Status solve() {
    return relaxation.program.solve(
        relaxation.cutoff(weight), STEPS_PER_VERTEX * best.size(), this::isOutOfTime);
  }

  /** Works until the node is closed, time or work runs out, or the bound tails off. */
  void run(List<Cut> pool, Patience patience, long mostWork) {
    shortfalls.clear();
    for (boolean more = true; more && !isClosed(); ) {
      boolean optimal = solve() == Status.OPTIMAL;
      boolean late = isOutOfTime() || work() > mostWork;
      List<Cut> cuts = optimal && !late ? separate(pool, patience) : List.of();
      long effort = Duals.effort(relaxation.cuts(), relaxation.domain);
      boolean priced = false;
      if (cuts.isEmpty() || work() - workAtPricing > WORK_PER_PRICING * effort) {
        priced = price(cuts.isEmpty() ? patience.part() : 0);
        earlierWork += effort;
        workAtPricing = work();
      }
      cuts.forEach(relaxation::add);
      more = !late && (priced || !cuts.isEmpty());
    }
  }

  private static boolean isIntegral(double[] x) {
    return Arrays.stream(x).allMatch(value -> Math.min(value, 1 - value) < 1e-6);
  }

  private List<Cut> separate(List<Cut> pool, Patience patience) {
    relaxation.age();
    List<Cut> active = relaxation.cuts();
    useful.addAll(active);
    double[] x = relaxation.solution();
    Support support = Support.of(relaxation.columns, x);
    List<Cut> visits =
        SkipLine.of(weights.graph).map(line -> VisitCuts.violated(line, support)).orElse(List.of());
    if (!visits.isEmpty()) {
      return visits;
    }
    Separator separator = new Separator(support, active);
    List<Cut> components = separator.components();
    if (!components.isEmpty()) {
      return components;
    }
    if (isIntegral(x)) {
      offer(TourRounding.of(weights.graph, relaxation.columns, x));
      return List.of();
    }
    shortfalls.add(relaxation.shortfall(weight));
    if (patience.isSpent(shortfalls)) {
      return List.of();
    }
    List<Cut> known = new ArrayList<>(pool);
    known.addAll(useful);
    earlierWork += Separator.WORK_PER_VERTEX * best.size();
    return separator.cuts(known, random, context.threads());
  }

  /**
   * Proves what the duals show over the whole domain, narrows it, and takes in missing columns.
   * Tells whether those cost the bound more than this part of the gap.
   */
  private boolean price(double negligible) {

    Duals duals = relaxation.duals();
    Domain domain = relaxation.domain;
    Prices prices = duals.price(domain, weights);
    boolean raised = prices.bound() > node.bound;
    node.bound = Math.max(node.bound, prices.bound());
    Domain narrower = isClosed() ? domain : prices.narrowed(weight);
    boolean narrows =
        !isClosed() && (negligible > 0 || 5L * narrower.edges.size() < 4L * domain.edges.size());
    if (raised || narrows) {
      record(duals, raised, narrows);
    }
    boolean matters = !isClosed() && adapt(duals, prices, narrows ? narrower : domain, negligible);
    if (matters) {
      shortfalls.clear();
    }

    return matters;
  }

  /** Gives the programme the narrower domain, and the columns or the reference that it lacks. */
  private boolean adapt(Duals duals, Prices prices, Domain narrower, double negligible) {
    ReferenceDuals reference = relaxation.reference;
    int[] missing = relaxation.missing(prices);
    double shortfall = relaxation.shortfall(weight);
    double gap = Math.max((double) weights.step, prices.gapTo(weight));
    boolean blind =
        missing.length == 0
            && (shortfall <= 0
                || gap < TOO_FINE * reference.unit
                || isIntegral(relaxation.solution()));
    boolean refocused = negligible > 0 && blind && references++ < MOST_REFERENCES;
    if (narrower != relaxation.domain || missing.length > 0 || refocused) {
      Subproblem next = relaxation.frozen(narrower, missing);
      earlierWork += relaxation.program.work();
      relaxation =
          new Relaxation(
              refocused ? next.with(new ReferenceDuals(duals, gap, weights.scale)) : next, weights);
    }
    return refocused || (missing.length > 0 && prices.loss(missing) > negligible * shortfall);
  }

  /** Duals that only raised the bound are not needed once others raise it further. */
  private void record(Duals duals, boolean raised, boolean narrows) {
    if (raised && !lastDualsNarrowed) {
      node.duals.remove(node.duals.size() - 1);
    }
    node.duals.add(duals);
    lastDualsNarrowed = narrows;
  }
}
