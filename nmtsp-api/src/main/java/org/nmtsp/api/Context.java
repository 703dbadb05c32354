package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.MapMaker;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/**
 * What one run hands to everything that it calls: the budget, the seed, the number of threads to
 * use, and a memory for results that several steps need.
 */
public final class Context {
  private final Budget budget;
  private final long seed;
  private final int threads;
  private final Monitor monitor;
  private final ConcurrentMap<Graph, Map<Class<?>, Object>> memory;
  private final Optional<Tour> guessFrom;

  private Context(
      Budget budget,
      long seed,
      int threads,
      Monitor monitor,
      ConcurrentMap<Graph, Map<Class<?>, Object>> memory,
      Optional<Tour> guessFrom) {
    checkArgument(threads > 0, "threads must be positive, not %s", threads);
    this.budget = budget;
    this.seed = seed;
    this.threads = threads;
    this.monitor = monitor;
    this.memory = memory;
    this.guessFrom = guessFrom;
  }

  /** The context of a new run: no time limit, seed 1, every core, and no output. */
  public static Context create() {
    return new Context(
        Budget.unlimited(),
        1,
        Runtime.getRuntime().availableProcessors(),
        Monitor.SILENT,
        new MapMaker().weakKeys().makeMap(),
        Optional.empty());
  }

  public Budget budget() {
    return budget;
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public Monitor monitor() {
    return monitor;
  }

  public Context withBudget(Budget value) {
    return new Context(value, seed, threads, monitor, memory, guessFrom);
  }

  public Context withSeed(long value) {
    return new Context(budget, value, threads, monitor, memory, guessFrom);
  }

  public Context withThreads(int value) {
    return new Context(budget, seed, value, monitor, memory, guessFrom);
  }

  public Context withMonitor(Monitor value) {
    return new Context(budget, seed, threads, value, memory, guessFrom);
  }

  /** If this is present, an algorithm that guesses tries only the guess that agrees with it. */
  public Optional<Tour> guessFrom() {
    return guessFrom;
  }

  public Context withGuessFrom(Tour value) {
    return new Context(budget, seed, threads, monitor, memory, Optional.of(value));
  }

  /** This context with a memory of its own, for work on a graph that is soon thrown away. */
  public Context forgetful() {
    return new Context(
        budget, seed, threads, monitor, new MapMaker().weakKeys().makeMap(), Optional.empty());
  }

  /** This context with a fraction of the time that remains. */
  public Context share(double fraction) {
    return withBudget(budget.share(fraction));
  }

  /** Whether the budget has ended. */
  public boolean expired() {
    return budget.expired();
  }

  /**
   * What a call that has just returned has proved. An oracle may give up once the budget ends, so
   * its declared ratio counts only if there is time left.
   */
  public Optional<Ratio> ifInTime(Optional<Ratio> declared) {
    return expired() ? Optional.empty() : declared;
  }

  /** The run's one value of this type for this graph, computed when first asked for. */
  public <T> T once(Graph graph, Class<T> type, Supplier<T> compute) {
    Map<Class<?>, Object> known = memory.computeIfAbsent(graph, g -> new ConcurrentHashMap<>());
    Object value = known.get(type);
    if (value == null) {
      value = compute.get();
      known.put(type, value);
    }
    return type.cast(value);
  }

  /** The value of {@link #once}, if it has been computed. */
  public <T> Optional<T> known(Graph graph, Class<T> type) {
    return Optional.ofNullable(memory.getOrDefault(graph, Map.of()).get(type)).map(type::cast);
  }

  /** Does some work, and books its time under a phase's name. */
  public <T> T timed(String phase, Supplier<T> work) {
    monitor.enter(phase);
    try {
      return work.get();
    } finally {
      monitor.leave();
    }
  }
}
