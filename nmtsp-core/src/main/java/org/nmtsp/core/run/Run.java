package org.nmtsp.core.run;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.FallbackLog;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.engine.Arena;
import org.nmtsp.core.engine.Engine;
import org.nmtsp.core.engine.Incumbent;
import org.nmtsp.core.engine.Problem;
import org.nmtsp.core.engine.Theorem;
import org.nmtsp.core.engine.Workshop;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.plugin.Auditor;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.reduce.Reduction;

/** The steps of a run, and the tour and the bound that they have reached. */
public final class Run {
  private final Wiring wiring;
  private final Settings settings;
  private final Problem problem;
  private final Reduction reduction;
  private final WorkingGraph graph;
  private final Context context;
  private final Incumbent incumbent;
  private final History history;
  private boolean followsInitial;
  private boolean outOfTime;
  private ImmutableList<Audit.Finding> fallbacks = ImmutableList.of();
  private Optional<Incumbent.Finder> ofTheorem = Optional.empty();

  public Run(Wiring wiring, Settings settings, Problem problem, Context context) {
    this.wiring = wiring;
    this.settings = settings;
    this.problem = problem;
    reduction = problem.reduction();
    this.context = context;
    graph = reduction.graph();
    history = new History(reduction, context.monitor());
    incumbent = new Incumbent(graph, this::record);
  }

  /** Takes the user's answer, which the run goes on from unless the construction is as light. */
  public void startFrom(Tour answer) {
    incumbent.offer(reduction.encode(answer), Incumbent.INITIAL);
    followsInitial = true;
    wiring.witness(incumbent.tour());
  }

  private void record(Incumbent.Finder finder) {
    if (incumbent.hasTour()) {
      history.add(incumbent.tour(), incumbent.bound(), finder.id());
    }
    if (settings.gap().signum() > 0 && history.isWithin(settings.gap())) {
      incumbent.markCloseEnough();
    }
  }

  /** Whether the tour comes from the one of {@link #startFrom}. */
  public boolean followsInitial() {
    return followsInitial;
  }

  /** Every step works on this reduction's graph. */
  public Reduction reduction() {
    return reduction;
  }

  /** Whether the algorithm is {@code auto}, which seeks the optimum. */
  public boolean isAuto() {
    return settings.algorithm().equals(Settings.AUTO);
  }

  /** Whether algorithms get the user's own arcs, so that what they say needs no translation. */
  public boolean onArcs() {
    return arena().directed();
  }

  /** The graph that algorithms get. */
  public Arena arena() {
    return isAuto()
        ? problem.arena(settings.tolerance().signum() == 0)
        : problem.arena(wiring.chosen(TspAlgorithm.class));
  }

  /**
   * Takes steps until the run has its answer. A named algorithm constructs, and its tour is
   * improved only if the user named an improver.
   *
   * @param bounds whether a named algorithm's run is to find a lower bound
   */
  public Construction conduct(boolean bounds) {
    if (settings.search() == SearchMode.REPRESENTATIVE) {
      wiring.chosen(TspAlgorithm.class);
      if (!wiring.asked().containsKey("search")) {
        throw new InputException(
            "'"
                + settings.algorithm()
                + "' makes no guess search, so --search representative cannot serve it; use chains,"
                + " alg2, zhou or bampis");
      }
    }
    if (isAuto() && graph.size() > 3) {
      return runEngine();
    }
    boolean improves = wiring.improves(false);
    // Without a time limit a share scales the work, which the improver must not change.
    Construction built =
        construct(context.share(improves && context.budget().isLimited() ? 0.7 : 0.9));
    if (bounds) {
      bound(context.share(improves ? 0.3 : 1));
    }
    if (improves && !isOptimal()) {
      outOfTime |= context.expired();
      new Engine(problem, shop(Workshop.Goal.IMPROVEMENT), List.of(), BigDecimal.ZERO).run();
      wiring.witness(tour());
    }
    return built;
  }

  private Workshop shop(Workshop.Goal goal) {
    return new Workshop(incumbent, wiring, goal, context);
  }

  private Construction runEngine() {
    // What the user has named must be sound, even if no offer comes to need it.
    Arrays.stream(Kind.values())
        .filter(kind -> kind.isOracle() && settings.choice(kind).isPresent())
        .forEach(kind -> wiring.chosen(kind.spi()));
    Engine engine =
        new Engine(
            problem,
            shop(wiring.improves(true) ? Workshop.Goal.OPTIMUM : Workshop.Goal.GUARANTEE),
            wiring.bidders(),
            settings.tolerance());
    engine.run();
    Construction built = engine.construction();
    ofTheorem = engine.theorem().map(Theorem::finder);
    followsInitial &= incumbent.weight() < built.tour().weight(graph);
    outOfTime = context.expired() && incumbent.ofTour().isLastResort() && !isOptimal();
    wiring.witness(tour());
    return built;
  }

  /** Runs the algorithm, after the lift. */
  private Construction construct(Context share) {
    TspAlgorithm algorithm = wiring.chosen(TspAlgorithm.class);
    FallbackLog log = new FallbackLog(share.monitor());
    Context logged = share.withMonitor(log);
    Context guessing =
        settings
            .guessFrom()
            .map(given -> logged.withGuessFrom(reduction.encode(reduction.initial(given))))
            .orElse(logged);
    return context.timed(
        "construct",
        () -> {
          try {
            Construction built =
                arena()
                    .encoded(
                        Lift.of(arena().graph(), settings.tolerance(), share)
                            .solve(algorithm, guessing));
            outOfTime = share.expired();
            fallbacks = log.fallbacks();
            return adopt(
                built,
                Incumbent.Finder.of(wiring.catalog().get(Kind.ALGORITHM, settings.algorithm())));
          } catch (OutOfTimeException e) {
            outOfTime = true;
            fallbacks =
                ImmutableList.of(
                    new Audit.Finding(
                        Kind.ALGORITHM,
                        settings.algorithm(),
                        "the tour of last resort stands in; raise the time limit"));
            Construction first = problem.start(incumbent, "because " + e.getMessage(), context);
            followsInitial &= incumbent.ofTour().is(Incumbent.INITIAL);
            takeExactBound();
            return first;
          }
        });
  }

  private Construction adopt(Construction built, Incumbent.Finder finder) {
    followsInitial &= incumbent.weight() < built.tour().weight(graph);
    incumbent.adopt(built.tour(), finder);
    if (built.guarantee().equals(Optional.of(Guarantee.OPTIMAL))) {
      incumbent.claim(built.tour().weight(graph), finder);
    }
    takeExactBound();
    ofTheorem = Optional.of(finder);
    return built;
  }

  /**
   * An exact oracle that the algorithm has called on the whole graph may have a bound to show, even
   * if it was cut short.
   */
  private void takeExactBound() {

    String slot = Kind.EXACT_ORACLE.toString();
    if (wiring.asked().containsKey(slot) && wiring.called().containsKey(slot)) {
      incumbent.raise(
          wiring.chosen(ExactTspOracle.class).begin(graph, tour(), context).bound(),
          Incumbent.Finder.of(wiring.chosenEntry(Kind.EXACT_ORACLE)));
    }
  }

  private Incumbent.Finder searcher() {
    return Incumbent.Finder.of(wiring.catalog().get(Kind.EXACT_ORACLE, "branch-and-cut"));
  }

  /** Computes the Held-Karp bound. */
  private void bound(Context share) {
    try {
      if (graph.size() >= 3) {
        incumbent.raise(problem.ascent(share).finish(share));
      }
    } catch (OutOfTimeException expected) {
      // The bound stays 0.
    }
  }

  /** Takes the bound of a search for a proof. Only {@code auto} takes its tour too. */
  void learn(Prover.Progress search) {
    if (search.best().weight(graph) < incumbent.claimedBound()) {
      incumbent.dropClaim();
    }
    if (search.best().weight(graph) < incumbent.weight()) {
      wiring.witness(search.best());
      if (isAuto() && wiring.improves(true)) {
        incumbent.offer(search.best(), searcher());
      }
    }
    incumbent.raise(search.bound(), searcher());
  }

  /** Looks back on the finished run, and forgets a proof that rests on a refuted claim. */
  public Audit audit(Construction built) {
    if (onArcs()) {
      wiring.witness(reduction.decode(tour()));
    }
    Audit audit =
        new Auditor(
                wiring,
                settings,
                new Auditor.Outcome(
                    graph, built, outOfTime, isOptimal(), problem.usesOracles(), fallbacks))
            .audit(context);
    if (audit.refuted().stream().anyMatch(finding -> Auditor.voidsProof(finding, built))) {
      incumbent.dropClaim();
    }
    return audit;
  }

  public Tour tour() {
    return incumbent.tour();
  }

  /** No tour of the reduced graph weighs less. */
  public long lowerBound() {
    return incumbent.claimedBound();
  }

  /** Whether the tour meets its bound. */
  public boolean isOptimal() {
    return shop(Workshop.Goal.OPTIMUM).isOptimal();
  }

  public Optional<OneTree> oneTree() {
    return incumbent.oneTree();
  }

  /** Each gain so far, and last what the answer adds to them. */
  public ImmutableList<Milestone> history(Answer answer) {
    return history.ending(answer, incumbent.ofBound().orElse(incumbent.ofTour()).id());
  }

  /** What the answer's guarantee is, and how it all came about. */
  public Account account(Answer answer) {
    return new Account(answer, reduction, incumbent, ofTheorem, isAuto());
  }
}
