package org.nmtsp.core;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.network.ShortestPaths;
import org.nmtsp.core.network.Walks;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.PluginPath;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.reduce.TableReduction;
import org.nmtsp.core.repair.Repairs;
import org.nmtsp.core.run.Generation;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.core.verify.Verifier;

/**
 * Reads, solves and analyses instances. One object serves any number of runs and threads.
 *
 * <pre>{@code
 * Result result = Nmtsp.create().solve(Graphs.of(matrix));
 * }</pre>
 */
public final class Nmtsp {
  private final Catalog catalog;

  private Nmtsp(Catalog catalog) {
    this.catalog = catalog;
  }

  /** With every plugin on the class path. */
  public static Nmtsp create() {
    return create(List.of());
  }

  /** With every plugin on the class path, and some extensions of the caller's own. */
  public static Nmtsp create(List<Class<? extends Extension>> extensions) {
    return new Nmtsp(Catalog.discover(Nmtsp.class.getClassLoader(), extensions));
  }

  /**
   * With every plugin on the class path, and those in some jars, directories of classes,
   * directories of jars or Python files.
   *
   * @throws org.nmtsp.api.PluginException if a path holds no plugin, or one that cannot be loaded
   */
  public static Nmtsp withPlugins(List<Path> plugins) {
    return new Nmtsp(Catalog.discover(PluginPath.loader(plugins), List.of()))
        .with(PluginPath.definitions(plugins));
  }

  /** The same with some more extensions, which are not classes. */
  public Nmtsp with(List<Definition> definitions) {
    return definitions.isEmpty() ? this : new Nmtsp(catalog.with(definitions));
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Reads a file in any known format. */
  public Instance read(Path file) {
    return read(Sources.of(file), Monitor.SILENT);
  }

  /** Reads a source with the first reader that recognises it. */
  public Instance read(Source source, Monitor monitor) {
    return read(source, Settings.defaults(), Context.create().withMonitor(monitor));
  }

  /**
   * Reads a source, with the readers' options taken from the settings, and a context's threads and
   * monitor.
   */
  public Instance read(Source source, Settings settings, Context context) {
    return ReaderChoice.read(catalog, settings, source, context);
  }

  /** An instance of a generator's family, in which the planted parameter is at most k. */
  public Instance generate(String family, int n, int k, long seed) {
    return new Generation(catalog, family, Settings.defaults()).draw(n, k, seed);
  }

  /**
   * An instance in which the planted parameter has been measured to be exactly k.
   *
   * @throws InputException if the family plants no parameter, or gives no such instance
   * @throws LimitException if the parameter is not established within a minute
   */
  public Instance generateExactly(String family, int n, int k, long seed) {
    Generation generation = new Generation(catalog, family, Settings.defaults());
    return generation.draw(n, k, generation.exactSeed(n, BigDecimal.valueOf(k), seed));
  }

  /**
   * The instance with other weights for some pairs, such as a closed road or a ferry. In a
   * symmetric one they hold both ways.
   */
  public Instance withExceptions(Instance instance, Map<Edge, BigDecimal> weights) {
    return Exceptions.apply(instance, weights, Monitor.SILENT);
  }

  /**
   * The instance that visits only some places of a map, and may pass any place on the way. Its
   * vertex i is {@code stops[i]}. See {@link #walk}.
   */
  public Instance withStops(Instance map, int[] stops, Context context) {
    return ShortestPaths.between(map, stops, context);
  }

  /** Solves with the default settings and no time limit. */
  public Result solve(Graph graph) {
    return solve(graph, Settings.defaults());
  }

  public Result solve(Graph graph, Settings settings) {
    return solve(graph, settings, Context.create());
  }

  /** Solves with the budget, the seed, the threads and the monitor of a context. */
  public Result solve(Graph graph, Settings settings, Context context) {
    return solve(unnamed(graph), settings, context);
  }

  /**
   * The same for an instance, whose labels then appear in messages.
   *
   * @throws org.nmtsp.api.NoTourException if no tour is found that avoids the missing pairs
   */
  public Result solve(Instance instance, Settings settings, Context context) {
    instance.network().ifPresent(any -> Walks.requirePossible(instance, settings.route()));
    return new Solver(
            catalog, settings, instance.withGraph(WorkingGraph.checked(instance.graph())), context)
        .solve();
  }

  /**
   * The vertices of the network's map that a result passes, if its instance has one: the tour with
   * the shortest path for each leg, and without the return to the start.
   */
  public static Optional<ImmutableIntArray> walk(Instance instance, Result result) {
    return instance.network().map(any -> Walks.of(instance, result.tour(), result.route()));
  }

  /** Measures every parameter. */
  public Analysis analyze(Graph graph, Settings settings, Context context) {
    return analyze(unnamed(graph), settings, context);
  }

  public Analysis analyze(Instance instance, Settings settings, Context context) {
    MatrixGraph graph = measurable(instance, true);
    if (!graph.isExact()) {
      context
          .monitor()
          .note("the analysis is of the rounded or capped weights, not of the given numbers");
    }
    return new Analyzer(catalog, new Wiring(catalog, settings), graph, context)
        .analyze(
            settings.tolerance(),
            Reduction.reweighting(graph, Route.TOUR.requiring(instance.required())));
  }

  /** Measures one parameter. */
  public Measurement measure(Graph graph, String parameter, Context context) {
    return measure(graph, parameter, Settings.defaults(), context);
  }

  /** The same, with the parameter's options taken from the settings. */
  public Measurement measure(Graph graph, String parameter, Settings settings, Context context) {
    Parameter measure = new Wiring(catalog, settings).named(Parameter.class, parameter);
    MatrixGraph matrix = measurable(unnamed(graph), measure.traits().directed());
    if (matrix.isCapped() && measure.traits().beforeTheLift()) {
      throw new LimitException(
          parameter + " is not measured on a table whose largest weights had to be capped");
    }
    return measure.measure(matrix, context);
  }

  /**
   * Checks the values that a result states of some parameters, by id.
   *
   * @param settings with the result's tolerance, and the parameters' options
   */
  public Verdict verifyParameters(
      Instance instance, Map<String, Measurement> claimed, Settings settings) {
    ParameterClaims claims = new ParameterClaims(catalog, instance, settings);
    return claimed.entrySet().stream()
        .map(claim -> claims.check(claim.getKey(), claim.getValue()))
        .reduce(Verdict.NONE, Verdict::and);
  }

  /** The version of nmtsp itself. */
  public static String version() {
    return Objects.requireNonNullElse(
        Nmtsp.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Checks what a result claims. */
  public Verdict verify(Graph graph, Claims claims) {
    return verify(unnamed(graph), Route.TOUR, claims);
  }

  public Verdict verify(Instance instance, Route route, Claims claims) {
    return Verifier.verify(
        instance,
        route,
        claims,
        () -> {
          try {
            return Optional.of(
                solve(instance, Settings.defaults().withRoute(route), Context.create()));
          } catch (NoTourException e) {
            // The claimed tour avoids the missing pairs, so this says nothing against it.
            return Optional.empty();
          }
        });
  }

  /**
   * Checks what a result claims with the help of a proof file, and never solves the instance. A
   * false proof is a fault in the verdict.
   *
   * @throws InputException if the proof is damaged, or is for other weights
   */
  public Verdict verify(Instance instance, Route route, Claims claims, Source proof) {
    return Verifier.verifyWithProof(instance, route, claims, proof);
  }

  private static Instance unnamed(Graph graph) {
    return Instance.of("the matrix", graph);
  }

  private static MatrixGraph measurable(Instance instance, boolean takesArcs) {
    MatrixGraph matrix = TableReduction.workingTable(instance, Monitor.SILENT);
    Repairs.asymmetry(instance)
        .filter(pair -> !takesArcs)
        .ifPresent(
            pair -> {
              throw new InputException(
                  "this parameter needs a symmetric table, but "
                      + pair
                      + "; use --symmetrize min|max|mean");
            });
    if (matrix.isShifted()) {
      throw new InputException(
          "the analysis needs weights that are not negative; use --negative zero or missing");
    }
    if (matrix.hasMissingPairs()) {
      throw new InputException(
          "the analysis needs a weight for every pair, but some are missing; use --missing"
              + " shortest-path");
    }
    return matrix;
  }
}
