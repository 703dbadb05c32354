package org.nmtsp.core.run;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.FallbackLog;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.plugin.Auditor;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.reduce.Reduction;

/** The steps of a run, and the tour and the bound that they have reached. */
public final class Run {
  private final Wiring wiring;
  private final Settings settings;
  private final Reduction reduction;
  private final MatrixGraph graph;
  private final Context context;
  private Tour tour;
  private boolean secured;
  private boolean followsInitial;
  private boolean proved;
  private boolean outOfTime;
  private long boundOfProof;
  private ImmutableList<Audit.Finding> fallbacks = ImmutableList.of();
  private Optional<OneTree> oneTree = Optional.empty();

  public Run(Wiring wiring, Settings settings, Reduction reduction, Context context) {
    this.wiring = wiring;
    this.settings = settings;
    this.reduction = reduction;
    this.context = context;
    graph = reduction.graph();
    tour = Tour.identity(graph.size());
  }

  /** Takes the user's answer, which the run goes on from unless the construction is as light. */
  public void startFrom(Tour answer) {
    tour = reduction.encode(answer);
    secured = true;
    followsInitial = true;
    wiring.witness(tour);
  }

  /** Whether the tour comes from the one of {@link #startFrom}. */
  public boolean followsInitial() {
    return followsInitial;
  }

  /** Every step works on this reduction's graph. */
  public Reduction reduction() {
    return reduction;
  }

  public Context context() {
    return context;
  }

  /** Whether the user asked for an improver or for none, or else {@code byDefault}. */
  public boolean improves(boolean byDefault) {
    return settings.choice(Kind.IMPROVER).map(id -> !id.equals(Settings.NONE)).orElse(byDefault);
  }

  /** Whether the algorithm is {@code auto}, which seeks the optimum. */
  public boolean isAuto() {
    return settings.algorithm().equals(Settings.AUTO);
  }

  /**
   * Takes steps until the run has its answer. A named algorithm constructs, and its tour is
   * improved only if the user named an improver.
   *
   * @param bounds whether a named algorithm's run is to find a lower bound
   */
  public Construction conduct(boolean bounds) {
    if (isAuto()) {
      return Auto.conduct(this);
    }
    boolean improves = improves(false);
    // Without a time limit a share scales the work, which the improver must not change.
    Construction built =
        construct(context.share(improves && context.budget().isLimited() ? 0.7 : 0.9));
    if (bounds) {
      bound(context.share(improves ? 0.3 : 1));
    }
    if (improves && !isOptimal()) {
      outOfTime |= context.expired();
      improve(context);
    }
    return built;
  }

  /** Runs the algorithm, after the lift. */
  public Construction construct(Context share) {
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
                Lift.of(graph, settings.tolerance(), share).solve(algorithm, guessing);
            outOfTime = share.expired();
            fallbacks = isAuto() ? fallbacks : log.fallbacks();
            return adopt(built);
          } catch (OutOfTimeException e) {
            outOfTime = true;
            fallbacks =
                ImmutableList.of(
                    new Audit.Finding(
                        Kind.ALGORITHM,
                        settings.algorithm(),
                        "the nearest-neighbour tour stands in; raise the time limit"));
            return nearestNeighbor("The nearest-neighbour tour, because " + e.getMessage() + ".");
          }
        });
  }

  /** Takes the nearest-neighbour tour in place of the algorithm's. */
  public Construction nearestNeighbor(String explanation) {
    return adopt(Construction.of(NearestNeighborTour.of(graph), Optional.empty(), explanation));
  }

  private Construction adopt(Construction built) {
    boolean beaten = secured && tour.weight(graph) < built.tour().weight(graph);
    tour = beaten ? tour : built.tour();
    followsInitial &= beaten;
    proved = !beaten && built.guarantee().equals(Optional.of(Guarantee.OPTIMAL));
    return built;
  }

  /** Computes the Held-Karp bound. */
  public void bound(Context share) {
    if (graph.size() >= 3) {
      oneTree = Optional.of(OneTree.heldKarp(graph, share));
    }
  }

  /** Gets a locally optimal tour, which the run keeps unless the construction is lighter. */
  public void secure(Context share) {
    tour = followsInitial ? tour : NearestNeighborTour.of(graph);
    improve(TourImprover.Effort.QUICK, share);
    secured = true;
  }

  /** Hands the tour to the improver. */
  public void improve(Context share) {
    improve(TourImprover.Effort.FULL, share);
  }

  private void improve(TourImprover.Effort effort, Context share) {
    TourImprover improver = wiring.chosen(TourImprover.class);
    tour = context.timed("improve", () -> improver.improve(graph, tour, effort, share));
  }

  /** Lets the exact oracle try to prove the tour optimal, or to find the one that is. */
  public boolean prove(Context share) {
    ExactTspOracle exact = wiring.chosen(ExactTspOracle.class);
    Optional<Tour> optimum = context.timed("prove", () -> exact.tryToProve(graph, tour, share));
    tour =
        optimum
            .or(() -> progress().map(Prover.Progress::best).filter(this::isLighter))
            .orElse(tour);
    proved |= optimum.isPresent();
    return optimum.isPresent();
  }

  private boolean isLighter(Tour other) {
    return other.weight(graph) < tour.weight(graph);
  }

  /** How far an exact search of the whole graph has come, if there was one. */
  public Optional<Prover.Progress> progress() {
    return wiring.madeAs(Prover.class).flatMap(prover -> prover.progress(graph, context));
  }

  /** Takes the bound of a search for a proof. Only {@code auto} takes its tour too. */
  void learn(Prover.Progress search) {
    boundOfProof = search.bound();
    if (isLighter(search.best())) {
      proved = false;
      wiring.witness(search.best());
      tour = isAuto() && improves(true) ? search.best() : tour;
    }
  }

  /** Looks back on the finished run, and forgets a proof that rests on a refuted claim. */
  public Audit audit(Construction built) {
    Audit audit =
        new Auditor(
                wiring,
                settings,
                new Auditor.Outcome(graph, built, outOfTime, isOptimal(), fallbacks))
            .audit(context);
    proved &= audit.refuted().stream().noneMatch(finding -> Auditor.voidsProof(finding, built));
    return audit;
  }

  public Tour tour() {
    return tour;
  }

  /** No tour of the reduced graph weighs less. */
  public long lowerBound() {
    return proved ? tour.weight(graph) : ownBound();
  }

  /** The bound that rests on no plugin's word. */
  private long ownBound() {
    return Math.max(
        Math.max(boundOfProof, oneTree.map(OneTree::bound).orElse(0L)),
        progress().map(Prover.Progress::bound).orElse(0L));
  }

  /** Whether the tour needs no more work. */
  public boolean isOptimal() {
    return (proved && !Auditor.doubts(wiring, improves(false))) || tour.weight(graph) == ownBound();
  }

  public Optional<OneTree> oneTree() {
    return oneTree;
  }
}
