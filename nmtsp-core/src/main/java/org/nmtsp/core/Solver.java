package org.nmtsp.core;

import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InitialTour;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Proof;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.Trace;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.engine.Problem;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.plugin.Auditor;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.reduce.Connectivity;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.repair.Repairs;
import org.nmtsp.core.run.Account;
import org.nmtsp.core.run.Answer;
import org.nmtsp.core.run.Proving;
import org.nmtsp.core.run.Run;

/** One run of {@code solve}: reduces the problem, follows a schedule, and takes the answer back. */
final class Solver {
  private static final String NOT_ITS_OWN =
      " The result is not the algorithm's own tour: it comes from the initial tour, which did"
          + " better.";

  private final Catalog catalog;
  private final Wiring wiring;
  private final Settings settings;
  private final Instance instance;
  private final Problem problem;
  private final Reduction reduction;
  private final Optional<Tour> initial;
  private final PhaseClock clock;
  private final Context context;
  private final Optional<Proving> proving;

  Solver(Catalog catalog, Settings settings, Instance instance, Context context) {
    this.catalog = catalog;
    this.wiring = new Wiring(catalog, settings);
    if (settings.guessFrom().isPresent() && settings.algorithm().equals(Settings.AUTO)) {
      throw new InputException("--guess-from needs an --algorithm that guesses, such as alg2");
    }
    this.settings = settings;
    this.instance = instance;
    if (settings.algorithm().equals(Settings.AUTO)) {
      catalog.requireBuiltIns();
    } else if (!wiring.chosen(TspAlgorithm.class).takesDirectedTables()
        && !wiring.chosen(TspAlgorithm.class).takesArcs()) {
      Repairs.asymmetry(instance).ifPresent(this::refuseAsymmetry);
    }
    problem = Problem.of(instance, settings.route(), this::matrixUser, context.monitor());
    reduction = problem.reduction();
    problem.admit(settings, () -> wiring.chosen(TspAlgorithm.class));
    initial = settings.initial().map(reduction::initial);
    this.clock = new PhaseClock(context.monitor());
    this.context = context.withMonitor(clock);
    proving =
        settings.proof()
            ? Optional.of(new Proving(catalog, reduction, this.context))
            : Optional.empty();
  }

  /** What needs a matrix in this run, if anything does. */
  private Optional<String> matrixUser() {
    if (settings.proof()
        || settings.trace()
        || settings.guessFrom().isPresent()
        || settings.tolerance().signum() > 0) {
      return Optional.of("--proof, --trace, --guess-from or --tolerance");
    }
    return Optional.of("'" + settings.algorithm() + "' with these oracles, or on a path,")
        .filter(
            any ->
                !settings.algorithm().equals(Settings.AUTO)
                    && (settings.route().open()
                        || wiring.chosen(TspAlgorithm.class).needsMatrix()));
  }

  private void refuseAsymmetry(String pair) {
    throw new InputException(
        "'"
            + settings.algorithm()
            + "' needs a symmetric table, but "
            + pair
            + "; use --symmetrize min|max|mean, or --algorithm "
            + Settings.defaults().algorithm()
            + ", or a directed algorithm such as directed-chains");
  }

  Result solve() {

    Run run =
        new Run(wiring, settings, problem, proving.map(Proving::beforeTheProof).orElse(context));
    initial.ifPresent(run::startFrom);
    Construction claimed = conduct(run);
    Optional<Proof> proof = proving.map(step -> step.complete(run));
    Audit audit = run.audit(claimed);
    Construction reduced = Auditor.upheld(claimed, audit);
    Answer answer = answer(run, reduced);
    Optional<InitialTour> start = initial.map(tour -> accountOf(tour, answer, run));
    Construction built =
        start.filter(InitialTour::used).isPresent()
            ? answer
                .construction()
                .withExplanation(answer.construction().explanation() + NOT_ITS_OWN)
            : answer.construction();
    Account account = run.account(answer);
    Route route = reduction.route();
    Optional<BigDecimal> upperBound =
        Optional.of(answer.lowerBound().negate()).filter(any -> route.maximize());
    proof.ifPresent(shown -> noteShortfall(shown, answer));
    if (settings.guessFrom().isPresent() && !built.workings().ofGivenTour()) {
      context.monitor().note("--guess-from changed nothing, as the run made no guess");
    }
    return Result.builder(settings.algorithm(), withParameters(built))
        .tour(answer.tour())
        .route(route)
        .directed(reduction.directed())
        .weight(reduction.signed(answer.weight()))
        .constructedWeight(reduction.signed(answer.constructedWeight()))
        .lowerBound(
            route.maximize()
                ? WorkingGraph.of(instance.graph()).givenBound(0, route)
                : answer.lowerBound())
        .upperBound(upperBound)
        .guarantee(account.guarantee)
        .method(account.method)
        .certificate(run.oneTree().map(reduction::certificate))
        .boundBySearch(exceedsCertificate(answer, run))
        .proof(proof)
        .oracles(wiring.called())
        .seconds(clock.seconds())
        .audit(audit)
        .initial(start)
        .decidedBy(decidedBy(built, audit, start))
        .trace(settings.trace() ? Optional.of(trace(answer)) : Optional.empty())
        .history(run.history(answer))
        .build();
  }

  private DecidedBy decidedBy(Construction built, Audit audit, Optional<InitialTour> start) {
    if (start.filter(InitialTour::used).isPresent()) {
      return DecidedBy.INITIAL;
    }
    if (!audit.fallbacks().isEmpty()) {
      return DecidedBy.FALLBACK;
    }
    return built.workings().ofGivenTour()
        ? DecidedBy.GIVEN_TOUR
        : DecidedBy.of(
            built.smallCase(),
            built.search(),
            !wiring.called().getOrDefault("guide", Settings.NONE).equals(Settings.NONE));
  }

  /** Marks the facts that are parameters, so that {@code verify} knows to check them. */
  private Construction withParameters(Construction built) {
    Construction marked = built;
    for (Catalog.Entry entry : catalog.all(Kind.PARAMETER)) {
      BigDecimal value = built.facts().get(entry.id());
      if (value != null && !built.workings().parameters().containsKey(entry.id())) {
        marked = marked.withParameter(entry.id(), Measurement.exactly(value));
      }
    }
    return settings.tolerance().signum() == 0 || marked.workings().parameters().isEmpty()
        ? marked
        : marked.withFact("tolerance", settings.tolerance());
  }

  private Trace trace(Answer answer) {
    return Tracer.of(
        answer,
        settings.guessFrom().map(reduction::givenWeight),
        () ->
            new Solver(catalog, Settings.defaults(), instance, context.withMonitor(Monitor.SILENT))
                .solve());
  }

  /** An algorithm refuses the graph that it gets, whose triangles may not be the table's. */
  private Construction conduct(Run run) {
    try {
      return run.conduct(true);
    } catch (InputException e) {
      throw reduction
          .reweighting()
          .map(
              cause ->
                  new InputException(
                      e.getMessage() + "; that speaks of weights that were shifted for " + cause,
                      e))
          .orElse(e);
    }
  }

  private InitialTour accountOf(Tour tour, Answer answer, Run run) {
    boolean used =
        !answer.tour().equals(answer.construction().tour())
            && (run.followsInitial() || answer.tour().equals(tour));
    return new InitialTour(tour, reduction.givenWeight(tour), used);
  }

  private void noteShortfall(Proof proof, Answer answer) {
    if (reduction.graph().size() > 3
        && reduction.signed(proof.bound()).compareTo(answer.lowerBound()) < 0) {
      context
          .monitor()
          .note(
              "the proof shows only the bound "
                  + proof.bound().toPlainString()
                  + ", not "
                  + reduction.signed(answer.lowerBound()).toPlainString()
                  + (reduction.isExact()
                      ? (context.budget().runHasEnded()
                          ? ", because the time limit or Ctrl-C ended its search"
                          : ", because its search ran out of memory, precision or its share of the"
                              + " work")
                      : "; it speaks of rounded weights, and not of the given numbers"));
    }
  }

  private boolean exceedsCertificate(Answer answer, Run run) {
    long certified = run.oneTree().map(OneTree::bound).orElse(0L);
    return reduction.graph().size() > 3
        && answer.lowerBound().compareTo(reduction.costBound(certified)) > 0;
  }

  private Answer answer(Run run, Construction reduced) {
    Answer answer =
        Answer.of(reduction, reduced, run.onArcs(), run.tour(), run.lowerBound(), initial)
            .orElseThrow(
                () ->
                    new Connectivity(instance, reduction.route())
                        .notFound(reduction.refutedBy(run.lowerBound())));
    // An approximation algorithm keeps its own tour.
    boolean seeksOptimum =
        (run.isAuto() || reduced.guarantee().equals(Optional.of(Guarantee.OPTIMAL)))
            && (run.isOptimal() || wiring.improves(true));
    return seeksOptimum ? answer.settled(reduction, reduced, run.onArcs(), context) : answer;
  }
}
