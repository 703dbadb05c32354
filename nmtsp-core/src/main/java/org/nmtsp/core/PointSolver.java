package org.nmtsp.core;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.FallbackLog;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InitialTour;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Method;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.engine.Incumbent;
import org.nmtsp.core.engine.PointEngine;
import org.nmtsp.core.plugin.Auditor;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.points.PointRoute;
import org.nmtsp.core.run.Account;

/**
 * One run of {@code solve} on points, without a matrix. It numbers them by region, which keeps
 * memory reads near each other.
 */
final class PointSolver {
  private final Wiring wiring;
  private final Settings settings;
  private final PointRoute given;
  private final PointRoute graph;
  private final int[] idOf;
  private final int[] vertexOf;
  private final PhaseClock clock;
  private final Context context;
  private final Incumbent incumbent;
  private final PointEngine engine;
  private final List<Milestone> history = new ArrayList<>();
  private final long start = System.nanoTime();

  PointSolver(Catalog catalog, Settings settings, PointGraph points, Context context) {
    this.settings = settings;
    wiring = new Wiring(catalog, settings);
    clock = new PhaseClock(context.monitor());
    this.context = context.withMonitor(clock);
    given = new PointRoute(points, settings.route());
    idOf = points.tree().order();
    // Vertex 0 stays the special one.
    Ints.rotate(idOf, -Ints.indexOf(idOf, 0));
    vertexOf = new int[idOf.length];
    IntStream.range(0, idOf.length).forEach(v -> vertexOf[idOf[v]] = v);
    Route route = settings.route();
    graph =
        new PointRoute(
            points.induced(idOf),
            new Route(
                route.open(),
                route.start().stream().map(v -> vertexOf[v]).findAny(),
                route.end().stream().map(v -> vertexOf[v]).findAny()));
    incumbent = new Incumbent(graph, this::record);
    engine = new PointEngine(graph, incumbent, wiring, this.context);
  }

  /** What keeps a run from going without a matrix, if anything does. */
  static Optional<String> obstacle(Catalog catalog, Settings settings, Instance instance) {
    if (settings.route().maximize()
        || !settings.route().requiring(instance.required()).required().isEmpty()) {
      return Optional.of("--maximize or a required edge");
    }
    if (settings.proof()
        || settings.trace()
        || settings.guessFrom().isPresent()
        || settings.tolerance().signum() > 0) {
      return Optional.of("--proof, --trace, --guess-from or --tolerance");
    }
    if (settings.algorithm().equals(Settings.AUTO)) {
      return Optional.empty();
    }
    return Optional.of("'" + settings.algorithm() + "' with these oracles, or on a path,")
        .filter(
            any ->
                settings.route().open()
                    || new Wiring(catalog, settings).chosen(TspAlgorithm.class).needsMatrix());
  }

  private void record(Incumbent.Finder finder) {
    if (incumbent.hasTour()) {
      history.add(
          new Milestone(
              (double) (System.nanoTime() - start) / 1e9, weight(), bound(), finder.id()));
      context.monitor().reached(history.get(history.size() - 1));
    }
  }

  private BigDecimal weight() {
    return graph.toUnits(incumbent.weight() - graph.offset());
  }

  private BigDecimal bound() {
    return graph.toUnits(Math.max(0, incumbent.bound() - graph.offset()));
  }

  private static Tour renumbered(Tour tour, int[] numbers) {
    return Tour.of(Arrays.stream(tour.toArray()).map(v -> numbers[v]).toArray());
  }

  /** A closed tour of the route's graph as the user's answer. */
  private Tour answer(Tour closed) {
    if (!graph.route.open()) {
      return given.fit(renumbered(closed, idOf));
    }
    Tour path =
        Tour.of(Arrays.copyOfRange(closed.startingAt(graph.special).toArray(), 1, closed.size()));
    return renumbered(
        graph.allows(path) ? path : path.reversed().startingAt(path.vertex(-1)), idOf);
  }

  private Tour initial(Tour tour) {
    Tour fitted =
        tour.size() != idOf.length
            ? tour
            : !given.route.open()
                ? given.fit(tour)
                : given.allows(tour) ? tour : tour.reversed().startingAt(tour.vertex(-1));
    if (!given.allows(fitted)) {
      throw new InputException(
          "the initial tour is not allowed: it needs all "
              + idOf.length
              + " vertices, and the route's ends");
    }
    return fitted;
  }

  Result solve() {
    boolean auto = settings.algorithm().equals(Settings.AUTO);
    Optional<Tour> initial = settings.initial().map(this::initial);
    initial.ifPresent(
        tour -> incumbent.offer(engine.closed(renumbered(tour, vertexOf)), Incumbent.INITIAL));
    FallbackLog log = new FallbackLog(context.monitor());
    Optional<Construction> named = auto ? Optional.empty() : construct(context.withMonitor(log));
    boolean fromInitial = incumbent.hasTour() && incumbent.ofTour().is(Incumbent.INITIAL);
    engine.run(settings.choice(Kind.IMPROVER).map(id -> !id.equals(Settings.NONE)).orElse(auto));
    Tour tour = answer(incumbent.tour());
    Construction claimed =
        named.orElse(
            Construction.of(
                tour,
                Optional.empty(),
                auto
                    ? "The points' tour, without a matrix."
                    : "The order of the regions, as the time ran out."));
    Audit audit = audit(named, log);
    Construction built = Auditor.upheld(claimed, audit);
    Optional<Guarantee> guarantee = auto ? Account.ratio(weight(), bound()) : built.guarantee();
    Method method =
        new Method(
            named.map(own -> own.explanation() + " ").orElse("")
                + "The tour comes from "
                + incumbent.ofTour().words()
                + ".",
            incumbent
                .ofBound()
                .map(finder -> "The bound comes from " + finder.words() + ".")
                .orElse("The bound is the trivial one."),
            guarantee.isEmpty()
                ? ""
                : auto
                    ? "The guarantee is the weight divided by the bound."
                    : "The guarantee is the algorithm's theorem.",
            auto);
    return new Result(
        settings.algorithm(),
        tour,
        given.route,
        false,
        weight(),
        given.toUnits(given.route.weight(built.tour(), given.points)),
        bound(),
        guarantee,
        incumbent.ofBound().map(any -> certificate()),
        built,
        wiring.called(),
        clock.seconds(),
        audit,
        false,
        Optional.empty(),
        Optional.empty(),
        initial.map(
            first ->
                new InitialTour(
                    first, given.toUnits(given.route.weight(first, given.points)), fromInitial)),
        fromInitial
            ? DecidedBy.INITIAL
            : audit.fallbacks().isEmpty() && (auto || named.isPresent())
                ? DecidedBy.ALGORITHM
                : DecidedBy.FALLBACK,
        Optional.empty(),
        method,
        ImmutableList.copyOf(history));
  }

  /** Each claim is held against the final tour, on the points that the algorithm saw. */
  private Audit audit(Optional<Construction> named, FallbackLog log) {
    boolean auto = settings.algorithm().equals(Settings.AUTO);
    if (Auditor.doubts(wiring, true)) {
      wiring.witness(incumbent.tour());
      engine.rival().ifPresent(wiring::witness);
    }
    boolean outOfTime =
        incumbent.ofTour().is(Incumbent.REGIONS)
            || (!auto && named.flatMap(Construction::guarantee).isEmpty() && context.expired());
    Construction built =
        Construction.of(
            renumbered(
                named.map(Construction::tour).orElseGet(() -> answer(incumbent.tour())), vertexOf),
            Optional.empty(),
            "");
    return new Auditor(
            wiring,
            settings,
            new Auditor.Outcome(
                graph.points.lifted(),
                built,
                outOfTime,
                incumbent.weight() <= incumbent.bound(),
                log.fallbacks()))
        .audit(context);
  }

  /** The algorithm gets the points with their slack lifted away. Empty if the time ran out. */
  private Optional<Construction> construct(Context share) {
    try {
      Construction built =
          context.timed(
              "construct",
              () -> wiring.chosen(TspAlgorithm.class).solve(graph.points.lifted(), share));
      incumbent.adopt(
          built.tour(),
          Incumbent.Finder.of(wiring.catalog().get(Kind.ALGORITHM, settings.algorithm())));
      return Optional.of(
          new Construction(
              answer(built.tour()),
              built
                  .guarantee()
                  .map(
                      claim ->
                          claim.withoutShift(graph.toUnits(graph.points.slack() * graph.size()))),
              built.explanation(),
              built.search(),
              ImmutableMap.of(),
              ImmutableIntArray.copyOf(built.badVertices().stream().map(v -> idOf[v]).sorted()),
              ImmutableList.of()));
    } catch (OutOfTimeException e) {
      return Optional.empty();
    }
  }

  private Certificate certificate() {
    BigDecimal precision = BigDecimal.valueOf(graph.precision);
    return new Certificate(
        bound(),
        given.special,
        IntStream.range(0, graph.size())
            .mapToObj(
                v ->
                    graph
                        .toUnits(engine.ascent().potential(v < vertexOf.length ? vertexOf[v] : v))
                        .divide(precision))
            .collect(toImmutableList()));
  }
}
