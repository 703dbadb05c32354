package org.nmtsp.core.plugin;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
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
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.api.spi.TspAlgorithm;

/**
 * Stands between an extension and its callers. A wrong answer or an exception becomes an error that
 * names the extension, and graphs too small to need an oracle never reach it. Calls, tours and
 * claims go into the {@link Ledger}.
 */
class Guard {
  static final Optional<Ratio> EXACT = Optional.of(Ratio.EXACT);

  final Catalog.Entry entry;
  final Ledger ledger;
  private final Set<Catalog.Entry> called;
  final boolean onTrust;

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

  Guard(Guard same) {
    this(same.entry, same.ledger, same.called);
  }

  Extension around(Extension extension) {
    return switch (entry.kind()) {
      case ALGORITHM -> new SearchGuards.Algorithm(this, (TspAlgorithm) extension);
      case METRIC_ORACLE -> new OracleGuards.Metric(this, (MetricTspOracle) extension);
      case MATCHER -> new OracleGuards.Matching(this, (MatchingOracle) extension);
      case EXACT_ORACLE -> new SearchGuards.Exact(this, (ExactTspOracle) extension);
      case PATH_COVER -> new OracleGuards.Cover(this, (PathCoverOracle) extension);
      case IMPROVER -> new SearchGuards.Improver(this, (TourImprover) extension);
      case PARAMETER -> new InstanceGuards.Measuring(this, (Parameter) extension);
      case EXECUTOR -> executor((TrialExecutor) extension);
      case GENERATOR -> new InstanceGuards.Generating(this, (InstanceGenerator) extension);
      case DIRECTED_ORACLE -> new OracleGuards.Directed(this, (DirectedTspOracle) extension);
      case PRIZE_ORACLE -> new OracleGuards.Prizes(this, (PrizeOracle) extension);
      case CUSTOM -> custom(extension);
      case READER -> new InstanceGuards.Reading(this, (InstanceReader) extension);
    };
  }

  /** Work that may read a file. */
  interface Work<T> {
    @Nullable T get() throws IOException;
  }

  <T> T ask(Work<T> work) {
    T answer;
    try {
      answer = work.get();
    } catch (NmtspException | OutOfMemoryError e) {
      throw e;
    } catch (Exception | Error e) {
      throw blame(" failed: " + e, e);
    }
    if (answer == null) {
      throw blame(" returned null", null);
    }
    return answer;
  }

  <T> T call(Work<T> work, Function<T, Optional<String>> fault) {
    called.add(entry);
    Watchdog.noticeCall();
    T answer = ask(work);
    Optional<String> found = ask(() -> fault.apply(answer));
    if (found.isPresent()) {
      throw blame(" returned " + found.get(), null);
    }
    return answer;
  }

  private PluginException blame(String fault, @Nullable Throwable cause) {
    ledger.faulty.add(entry);
    return cause == null
        ? new PluginException(entry + fault)
        : new PluginException(entry + fault, cause);
  }

  /** The one answer that a graph too small for the extension has. */
  <T> T spare(T answer) {
    ledger.spared.add(entry);
    return answer;
  }

  Tour seen(Tour tour) {
    ledger.saw(entry, tour);
    return tour;
  }

  /** Books an oracle's answer. Its ratio is claimed only if it came in time. */
  void answered(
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

  void claim(Graph graph, Supplier<Testimony> claim) {
    if (onTrust) {
      ledger.claim(entry, graph.size(), claim);
    }
  }

  /** With penalties, even two vertices leave a choice. */
  static boolean hasOneTour(Graph graph) {
    return graph.size() <= (graph instanceof PrizeGraph ? 1 : 3);
  }

  Tour checkedTour(Graph graph, Context context, Supplier<Optional<Ratio>> ratio, Work<Tour> work) {
    if (hasOneTour(graph)) {
      return spare(Tour.identity(graph.size()));
    }
    Tour tour = seen(call(work, answer -> Faults.ofTour(graph, answer)));
    answered(graph, context, ratio, declared -> Testimony.ofTour(graph, declared, tour));
    return tour;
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
}
