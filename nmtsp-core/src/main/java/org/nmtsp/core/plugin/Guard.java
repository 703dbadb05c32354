package org.nmtsp.core.plugin;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.Approximation;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.Source;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.points.PointGraph;

/**
 * Stands between an extension and its callers. A wrong answer or an exception becomes an error that
 * names the extension, and graphs too small to need an oracle never reach it. Calls, tours and
 * claims go into the {@link Ledger}.
 */
final class Guard {
  private static final Optional<Ratio> EXACT = Optional.of(Ratio.EXACT);

  private final Catalog.Entry entry;
  private final Ledger ledger;
  private final Set<Catalog.Entry> called;
  private final boolean onTrust;

  Guard(Catalog.Entry entry, Ledger ledger) {
    this(entry, ledger, ledger.called);
  }

  /** A guard that books its calls in another set. */
  Guard(Catalog.Entry entry, Ledger ledger, Set<Catalog.Entry> called) {
    this.called = called;
    this.entry = entry;
    this.ledger = ledger;
    this.onTrust = !entry.isBuiltIn();
  }

  Extension around(Extension extension) {
    return switch (entry.kind()) {
      case ALGORITHM -> new Algorithm((TspAlgorithm) extension);
      case METRIC_ORACLE -> new Metric((MetricTspOracle) extension);
      case MATCHER -> new Matching((MatchingOracle) extension);
      case EXACT_ORACLE -> new Exact((ExactTspOracle) extension);
      case PATH_COVER -> new Cover((PathCoverOracle) extension);
      case IMPROVER -> improver((TourImprover) extension);
      case PARAMETER -> new Measuring((Parameter) extension);
      case EXECUTOR -> executor((TrialExecutor) extension);
      case GENERATOR -> new Generating((InstanceGenerator) extension);
      case DIRECTED_ORACLE -> new Directed((DirectedTspOracle) extension);
      case CUSTOM -> custom(extension);
      case READER -> new Reading((InstanceReader) extension);
    };
  }

  /** Work that may read a file. */
  private interface Work<T> {
    @Nullable T get() throws IOException;
  }

  private <T> T ask(Work<T> work) {
    T answer;
    try {
      answer = work.get();
    } catch (NmtspException | OutOfMemoryError e) {
      throw e;
    } catch (Exception | Error e) {
      throw new PluginException(entry + " failed: " + e, e);
    }
    if (answer == null) {
      throw new PluginException(entry + " returned null");
    }
    return answer;
  }

  private <T> T call(Work<T> work, Function<T, Optional<String>> fault) {
    called.add(entry);
    Watchdog.noticeCall();
    T answer = ask(work);
    Optional<String> found = ask(() -> fault.apply(answer));
    if (found.isPresent()) {
      throw new PluginException(entry + " returned " + found.get());
    }
    return answer;
  }

  /** The one answer that a graph too small for the extension has. */
  private <T> T spare(T answer) {
    ledger.spared.add(entry);
    return answer;
  }

  private Tour seen(Tour tour) {
    ledger.saw(entry, tour);
    return tour;
  }

  /** Books an oracle's answer. Its ratio is claimed only if it came in time. */
  private void answered(
      Graph graph,
      Context context,
      Supplier<Optional<Ratio>> ratio,
      Function<Guarantee, Testimony> claim) {
    if (context.expired()) {
      ledger.late.add(entry);
    } else if (onTrust) {
      ratio
          .get()
          .map(Guarantee::of)
          .ifPresent(declared -> claim(graph, () -> claim.apply(declared)));
    }
  }

  private void claim(Graph graph, Supplier<Testimony> claim) {
    if (onTrust) {
      ledger.claim(entry, graph.size(), claim);
    }
  }

  private Tour tour(
      Graph graph, Context context, Supplier<Optional<Ratio>> ratio, Work<Tour> work) {
    if (graph.size() <= 3) {
      return spare(Tour.identity(graph.size()));
    }
    Tour tour = seen(call(work, answer -> Faults.ofTour(graph, answer)));
    answered(graph, context, ratio, declared -> Testimony.ofTour(graph, declared, tour));
    return tour;
  }

  private final class Algorithm implements TspAlgorithm {
    private final TspAlgorithm inner;

    Algorithm(TspAlgorithm inner) {
      this.inner = inner;
    }

    @Override
    public Construction solve(Graph graph, Context context) {
      if (graph.size() <= 3) {
        return Construction.of(
                Graphs.lighterWay(graph, Tour.identity(graph.size())),
                Optional.of(Ratio.EXACT),
                "With at most three vertices there is only one tour.")
            .withSmallCase(SmallCase.ONE_TOUR);
      }
      Construction built =
          call(() -> inner.solve(graph, context), answer -> Faults.ofTour(graph, answer.tour()));
      ledger.saw(entry, built.tour());
      built
          .guarantee()
          .ifPresent(
              declared -> claim(graph, () -> Testimony.ofTour(graph, declared, built.tour())));
      return built;
    }

    @Override
    public boolean takesDirectedTables() {
      return ask(inner::takesDirectedTables);
    }

    @Override
    public boolean takesArcs() {
      return ask(inner::takesArcs);
    }

    @Override
    public boolean needsMatrix() {
      return ask(inner::needsMatrix);
    }

    @Override
    public Optional<Offer> offer(Graph graph, Context context) {
      return graph.size() <= 3 ? Optional.empty() : ask(() -> inner.offer(graph, context));
    }

    @Override
    public Optional<Outlook> outlook(Graph graph, Context context) {
      return graph.size() <= 3 ? Optional.empty() : ask(() -> inner.outlook(graph, context));
    }
  }

  private TourImprover improver(TourImprover inner) {
    return (graph, start, effort, context) ->
        graph.size() <= 3
            ? spare(start)
            : seen(
                call(
                    () -> inner.improve(graph, start, effort, context),
                    tour -> Faults.ofImprovement(graph, start, tour)));
  }

  private TrialExecutor executor(TrialExecutor inner) {
    return (batch, finished, context) ->
        ask(
            () -> {
              inner.execute(batch, finished, context);
              return batch;
            });
  }

  /** Nothing is known of its answers, so only its calls and its failures are booked. */
  private Extension custom(Extension inner) {
    return (Extension)
        Proxy.newProxyInstance(
            entry.spi().getClassLoader(),
            new Class<?>[] {entry.spi()},
            (proxy, method, arguments) -> {
              if (method.getDeclaringClass() != Object.class
                  && method.getDeclaringClass() != Approximation.class) {
                called.add(entry);
              }
              try {
                method.setAccessible(true);
                return method.invoke(inner, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause() instanceof NmtspException clear
                    ? clear
                    : new PluginException(entry + " failed: " + e.getCause(), e);
              }
            });
  }

  private final class Measuring implements Parameter {
    private final Parameter inner;

    Measuring(Parameter inner) {
      this.inner = inner;
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      Measurement measured =
          call(() -> inner.measure(graph, context), answer -> Faults.ofMeasurement(graph, answer));
      if (measured.value().isEmpty() && context.expired()) {
        ledger.late.add(entry);
      }
      return measured;
    }

    @Override
    public Traits traits() {
      return ask(inner::traits);
    }

    @Override
    public Optional<String> whyNever(int n, BigDecimal value) {
      return ask(() -> inner.whyNever(n, value));
    }

    @Override
    public boolean confirms(Graph graph, Measurement claimed, Context context) {
      return ask(() -> inner.confirms(graph, claimed, context));
    }
  }

  private final class Directed extends Rated<DirectedTspOracle> implements DirectedTspOracle {
    Directed(DirectedTspOracle inner) {
      super(inner);
    }

    @Override
    public Optional<Ratio> ratioUpTo(int n) {
      return n <= 3 ? EXACT : ask(() -> inner.ratioUpTo(n));
    }

    @Override
    public Optional<Ratio> ratio(Graph graph, Context context) {
      return graph.size() <= 3 ? EXACT : ask(() -> inner.ratio(graph, context));
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return graph.size() <= 3
          ? spare(Graphs.lighterWay(graph, Tour.identity(graph.size())))
          : Guard.this.tour(
              graph, context, () -> ratio(graph, context), () -> inner.tour(graph, context));
    }
  }

  private abstract class Rated<T extends Approximation> implements Approximation {
    final T inner;

    Rated(T inner) {
      this.inner = inner;
    }

    @Override
    public boolean needsMatrix() {
      return ask(inner::needsMatrix);
    }

    @Override
    public Optional<Ratio> ratio() {
      return ask(inner::ratio);
    }
  }

  private final class Metric extends Rated<MetricTspOracle> implements MetricTspOracle {
    Metric(MetricTspOracle inner) {
      super(inner);
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return Guard.this.tour(graph, context, this::ratio, () -> inner.tour(graph, context));
    }
  }

  private final class Matching extends Rated<MatchingOracle> implements MatchingOracle {
    Matching(MatchingOracle inner) {
      super(inner);
    }

    @Override
    public int[] match(Graph graph, Context context) {
      if (graph.size() == 0) {
        return spare(new int[0]);
      }
      int[] mate =
          call(() -> inner.match(graph, context), answer -> Faults.ofMatching(graph, answer));
      answered(
          graph, context, this::ratio, declared -> Testimony.ofMatching(graph, declared, mate));
      return mate;
    }
  }

  private final class Cover extends Rated<PathCoverOracle> implements PathCoverOracle {
    Cover(PathCoverOracle inner) {
      super(inner);
    }

    @Override
    public Optional<Ratio> aim() {
      return ask(inner::aim);
    }

    @Override
    public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
      int[][] paths =
          call(
              () -> inner.cover(graph, sources.clone(), targets.clone(), context),
              answer -> Faults.ofPaths(graph, sources, targets, answer));
      answered(graph, context, this::ratio, declared -> Testimony.ofPaths(graph, declared, paths));
      return paths;
    }
  }

  private final class Exact implements ExactTspOracle {
    private final ExactTspOracle inner;

    Exact(ExactTspOracle inner) {
      this.inner = inner;
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return Guard.this.tour(graph, context, () -> EXACT, () -> inner.tour(graph, context));
    }

    @Override
    public int[] path(Graph graph, int source, int target, Context context) {
      int[] path =
          call(
              () -> inner.path(graph, source, target, context),
              answer ->
                  Faults.ofPaths(
                      graph, new int[] {source}, new int[] {target}, new int[][] {answer}));
      answered(graph, context, () -> EXACT, declared -> Testimony.ofPaths(graph, declared, path));
      return path;
    }

    @Override
    public Optional<Tour> tryToProve(Graph graph, Tour known, Context context) {
      if (graph.size() <= 3) {
        return spare(Optional.of(known));
      }
      Optional<Tour> best =
          call(
              () -> inner.tryToProve(graph, known, context),
              answer -> answer.flatMap(tour -> Faults.ofTour(graph, tour)));
      ledger.saw(entry, known);
      best.ifPresent(tour -> claim(graph, () -> Testimony.ofTour(graph, Guarantee.OPTIMAL, tour)));
      // A heavier "optimum" is refuted already, and must not cost the run the tour that it has.
      return best.filter(tour -> tour.weight(graph) <= known.weight(graph)).map(Guard.this::seen);
    }
  }

  private final class Generating implements InstanceGenerator {
    private final InstanceGenerator inner;

    Generating(InstanceGenerator inner) {
      this.inner = inner;
    }

    @Override
    public Instance generate(int n, int k, long seed) {
      return generate(n, BigDecimal.valueOf(k), seed);
    }

    @Override
    public boolean isDirected() {
      return ask(inner::isDirected);
    }

    @Override
    public boolean needsMatrix() {
      return ask(inner::needsMatrix);
    }

    @Override
    public Instance generate(int n, BigDecimal k, long seed) {
      Instance made =
          call(
              () -> inner.generate(n, k, seed),
              one -> Faults.ofGraph(n, one.graph(), isDirected()));
      return ask(
          () ->
              made.graph() instanceof PointGraph
                  ? made
                  : made.withGraph(Graphs.checked(made.graph())));
    }

    @Override
    public Optional<String> parameter() {
      return ask(inner::parameter);
    }

    @Override
    public String group(int n, int k, long seed) {
      return ask(() -> inner.group(n, k, seed));
    }
  }

  private final class Reading implements InstanceReader {
    private final InstanceReader inner;

    Reading(InstanceReader inner) {
      this.inner = inner;
    }

    @Override
    public boolean recognises(Source source) {
      return ask(() -> inner.recognises(source));
    }

    @Override
    public boolean isLastResort() {
      return ask(inner::isLastResort);
    }

    @Override
    public Instance read(Source source, Monitor monitor) {
      return ask(
          () -> {
            try {
              return inner.read(source, monitor);
            } catch (IOException e) {
              throw Sources.unreadable(source.name(), e);
            }
          });
    }
  }
}
