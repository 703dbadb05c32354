package org.nmtsp.core.plugin;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Approximation;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.Source;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.io.Sources;

/**
 * Stands between an extension and its callers. A wrong answer or an exception becomes an error that
 * names the extension, and graphs too small to need an oracle never reach it.
 */
final class Guard {
  private final Catalog.Entry entry;
  private final Set<Catalog.Entry> called;

  Guard(Catalog.Entry entry, Set<Catalog.Entry> called) {
    this.entry = entry;
    this.called = called;
  }

  Extension around(Extension extension) {
    return switch (entry.kind()) {
      case ALGORITHM -> new Algorithm((TspAlgorithm) extension);
      case METRIC_ORACLE -> new Metric((MetricTspOracle) extension);
      case MATCHER -> new Matching((MatchingOracle) extension);
      case EXACT_ORACLE -> new Exact((ExactTspOracle) extension);
      case PATH_COVER -> new Cover((PathCoverOracle) extension);
      case IMPROVER -> improver((TourImprover) extension);
      case PARAMETER -> parameter((Parameter) extension);
      case EXECUTOR -> executor((TrialExecutor) extension);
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
    T answer = ask(work);
    Optional<String> found = ask(() -> fault.apply(answer));
    if (found.isPresent()) {
      throw new PluginException(entry + " returned " + found.get());
    }
    return answer;
  }

  private Tour tour(Graph graph, Work<Tour> work) {
    return graph.size() <= 3
        ? Tour.identity(graph.size())
        : call(work, tour -> Faults.ofTour(graph, tour));
  }

  private final class Algorithm implements TspAlgorithm {
    private final TspAlgorithm inner;

    Algorithm(TspAlgorithm inner) {
      this.inner = inner;
    }

    @Override
    public Construction solve(Graph graph, Context context) {
      return graph.size() <= 3
          ? Construction.of(
              Tour.identity(graph.size()),
              Optional.of(Ratio.EXACT),
              "With at most three vertices there is only one tour.")
          : call(() -> inner.solve(graph, context), built -> Faults.ofTour(graph, built.tour()));
    }

    @Override
    public boolean takesDirectedTables() {
      return ask(inner::takesDirectedTables);
    }

    @Override
    public Optional<Outlook> outlook(Graph graph, Context context) {
      return graph.size() <= 3 ? Optional.empty() : ask(() -> inner.outlook(graph, context));
    }
  }

  private TourImprover improver(TourImprover inner) {
    return (graph, start, effort, context) ->
        graph.size() <= 3
            ? start
            : call(
                () -> inner.improve(graph, start, effort, context),
                tour -> Faults.ofImprovement(graph, start, tour));
  }

  private TrialExecutor executor(TrialExecutor inner) {
    return (batch, finished, context) ->
        ask(
            () -> {
              inner.execute(batch, finished, context);
              return batch;
            });
  }

  private Parameter parameter(Parameter inner) {
    return (graph, context) ->
        call(
            () -> inner.measure(graph, context), measured -> Faults.ofMeasurement(graph, measured));
  }

  private abstract class Rated<T extends Approximation> implements Approximation {
    final T inner;

    Rated(T inner) {
      this.inner = inner;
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
      return Guard.this.tour(graph, () -> inner.tour(graph, context));
    }
  }

  private final class Matching extends Rated<MatchingOracle> implements MatchingOracle {
    Matching(MatchingOracle inner) {
      super(inner);
    }

    @Override
    public int[] match(Graph graph, Context context) {
      return graph.size() == 0
          ? new int[0]
          : call(() -> inner.match(graph, context), mate -> Faults.ofMatching(graph, mate));
    }
  }

  private final class Cover extends Rated<PathCoverOracle> implements PathCoverOracle {
    Cover(PathCoverOracle inner) {
      super(inner);
    }

    @Override
    public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
      return call(
          () -> inner.cover(graph, sources.clone(), targets.clone(), context),
          paths -> Faults.ofPaths(graph, sources, targets, paths));
    }
  }

  private final class Exact implements ExactTspOracle {
    private final ExactTspOracle inner;

    Exact(ExactTspOracle inner) {
      this.inner = inner;
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return Guard.this.tour(graph, () -> inner.tour(graph, context));
    }

    @Override
    public int[] path(Graph graph, int source, int target, Context context) {
      return call(
          () -> inner.path(graph, source, target, context),
          path ->
              Faults.ofPaths(graph, new int[] {source}, new int[] {target}, new int[][] {path}));
    }

    @Override
    public Optional<Tour> tryToProve(Graph graph, Tour known, Context context) {
      return graph.size() <= 3
          ? Optional.of(known)
          : call(
              () -> inner.tryToProve(graph, known, context),
              best -> best.flatMap(tour -> Faults.ofImprovement(graph, known, tour)));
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
