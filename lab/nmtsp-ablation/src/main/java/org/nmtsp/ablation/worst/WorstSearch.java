package org.nmtsp.ablation.worst;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hashing;
import com.google.common.math.IntMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Audit.Finding;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * Searches for a graph on which a configuration's tour is heavy against the optimum. Independent
 * {@link Climb}s share the threads, and each has its own seed, so their order does not matter.
 */
public final class WorstSearch {
  private static final int MOST_VERTICES = 40;

  /** The climbs of a round. A given number of steps is shared among one round. */
  private static final int ROUND = 4;

  private static final int DEFAULT_STEPS = 20_000;

  /** Each round's climbs are twice as long as the last one's, up to so many times. */
  private static final int MOST_DOUBLINGS = 6;

  private final Nmtsp nmtsp;
  private final Settings settings;
  private final int n;
  private final boolean directed;
  private final BigDecimal most;
  private final OptionalInt steps;
  private final Context context;
  private @Nullable Candidate worst;
  private int worstClimb;
  private int finished;
  private @Nullable InputException refusal;
  private long trials;

  private WorstSearch(
      Nmtsp nmtsp,
      Settings settings,
      int n,
      BigDecimal most,
      boolean directed,
      OptionalInt steps,
      Context context) {
    this.directed = directed;
    this.steps = steps;
    this.nmtsp = nmtsp;
    this.settings = settings;
    this.n = n;
    this.most = most;
    this.context = context;
  }

  /**
   * The worst case found among graphs of n vertices whose parameter is at most k.
   *
   * @param steps how many changes to try; by default a fixed number, or as many as a time limit
   *     allows
   * @throws TrialFailure if a plugin fails on one of them
   */
  public static WorstCase run(
      Nmtsp nmtsp, Settings settings, int n, BigDecimal k, OptionalInt steps, Context context) {
    return run(nmtsp, settings, n, k, false, steps, context);
  }

  /** The same among symmetric or among directed graphs. */
  public static WorstCase run(
      Nmtsp nmtsp,
      Settings settings,
      int n,
      BigDecimal k,
      boolean directed,
      OptionalInt steps,
      Context context) {
    if (n < 4) {
      throw new InputException("--n must be at least 4 for there to be two tours, not " + n);
    }
    if (n > MOST_VERTICES) {
      throw new LimitException(
          "--n can be at most " + MOST_VERTICES + ", as every step needs the optimum, not " + n);
    }
    if (k.signum() < 0 || Math.abs((long) k.scale()) > 400) {
      throw new InputException("--k is negative or out of range: " + k);
    }
    if (steps.orElse(1) < 1) {
      throw new InputException("--steps must be at least 1, not " + steps.getAsInt());
    }
    return new WorstSearch(nmtsp, settings, n, k, directed, steps, context).search();
  }

  /** What {@code solve --seed} gives a run: no clock, and nothing remembered. */
  static Context trial(long seed) {
    return Context.create().withSeed(seed).withThreads(1);
  }

  private WorstCase search() {
    Probe judge = new Probe(nmtsp.catalog(), settings, directed);
    // The rest of the time is for the runs that confirm the answer.
    Context share = context.share(0.95);
    int climbs = context.budget().isLimited() && steps.isEmpty() ? Integer.MAX_VALUE : ROUND;
    int threads = Math.min(context.threads(), climbs);
    AtomicInteger next = new AtomicInteger();
    Parallel.forEach(
        threads,
        threads,
        (worker, lane) -> {
          Probe probe = new Probe(nmtsp.catalog(), settings, directed);
          for (int i = next.getAndIncrement();
              i < climbs && goesOn(share);
              i = next.getAndIncrement()) {
            climb(probe, i, share);
          }
        });
    return confirm(judge, found(judge.parameter(), share.expired()));
  }

  /** A whole round without one valid instance shows that there is no point in more. */
  private synchronized boolean goesOn(Context share) {
    return !share.expired() && (worst != null || finished < ROUND);
  }

  private void climb(Probe probe, int index, Context share) {
    long seed =
        Hashing.murmur3_128().newHasher().putLong(context.seed()).putInt(index).hash().asLong();
    Climb climb = new Climb(probe, n, most, share, new Random(seed));
    int length = IntMath.divide(steps.orElse(DEFAULT_STEPS), ROUND, RoundingMode.CEILING);
    try {
      climb.run(length << Math.min(index / ROUND, MOST_DOUBLINGS));
    } catch (RuntimeException e) {
      // The other threads have no reason to go on.
      share.budget().cancel();
      throw e;
    }
    merge(climb, index);
  }

  private synchronized void merge(Climb climb, int index) {
    finished++;
    trials += climb.trials();
    climb.refusal().ifPresent(reason -> refusal = reason);
    Candidate candidate = climb.worst().orElse(null);
    if (candidate == null) {
      return;
    }
    int order = worst == null ? 1 : Candidate.BY_HARM.compare(candidate, worst);
    if (order > 0 || (order == 0 && index < worstClimb)) {
      worst = candidate;
      worstClimb = index;
      context
          .monitor()
          .progress(
              "worst", Double.NaN, String.format(Locale.ROOT, "ratio %.4f", candidate.ratio()));
    }
  }

  private synchronized Candidate found(String parameter, boolean timedOut) {
    if (worst != null) {
      if (refusal != null) {
        context
            .monitor()
            .note("the search left out instances that were refused: " + refusal.getMessage());
      }
      return worst;
    }
    if (refusal != null) {
      throw refusal;
    }
    if (timedOut) {
      throw new LimitException("the time ran out before the first trial ended; raise --time-limit");
    }
    throw new InputException(
        "found no instance, not even a metric one, on which "
            + parameter
            + " is at most "
            + most
            + "; raise --k");
  }

  /** Everything that is reported comes from fresh extensions, as in a run of {@code solve}. */
  private synchronized WorstCase confirm(Probe judge, Candidate candidate) {
    MatrixGraph graph = candidate.graph();
    Monitor monitor = context.monitor();
    Result result = nmtsp.solve(graph, settings, trial(context.seed()));
    if (result.tour().weight(graph) != candidate.found().weight(graph)) {
      monitor.note(
          "the configuration does not repeat: on one instance and seed it gave "
              + candidate.found().weight(graph)
              + " and then "
              + result.weight()
              + ", so 'solve' may give yet another weight");
    }
    for (Finding idle : result.audit().unused()) {
      // The search itself measures the parameter, whether or not the algorithm asks for it.
      if (idle.kind() != Kind.PARAMETER) {
        monitor.note(idle.subject() + " was never called on the worst instance: " + idle.reason());
      }
    }
    ImmutableList<Finding> refuted = judge.refuted(graph, candidate.best(), trial(context.seed()));
    return new WorstCase(
        graph,
        result,
        candidate.best(),
        judge.parameter(),
        judge.measure(graph, trial(context.seed())).orElseThrow(),
        refuted.isEmpty() ? result.audit().refuted() : refuted,
        trials);
  }
}
