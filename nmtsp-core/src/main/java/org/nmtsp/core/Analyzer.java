package org.nmtsp.core;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.triangle.Noise;
import org.nmtsp.core.triangle.TriangleCensus;
import org.nmtsp.core.triangle.TriangleParameters;

/** One run of {@code analyze}. What does not fit the budget is left out. */
final class Analyzer {
  /** The cheap scans come first. Plugins' parameters follow these, and q comes last. */
  private static final ImmutableList<String> FIRST =
      ImmutableList.of(
          TriangleParameters.TRIANGLES,
          TriangleParameters.P,
          TriangleParameters.SIGMA,
          TriangleParameters.TAU);

  private static final int WORST = 5;

  /** The levels' tolerances, in 64ths of the largest violation. */
  private static final ImmutableList<Integer> SIXTY_FOURTHS = ImmutableList.of(0, 1, 4, 16, 32, 64);

  private final Catalog catalog;
  private final Wiring wiring;
  private final MatrixGraph graph;
  private final Context context;

  Analyzer(Catalog catalog, Wiring wiring, MatrixGraph graph, Context context) {
    this.catalog = catalog;
    this.wiring = wiring;
    this.graph = graph;
    this.context = context;
  }

  /** No outlook has a guarantee if a run would reweight the edges, for the given cause. */
  Analysis analyze(BigDecimal tolerance, Optional<String> reweighting) {
    boolean directed = Graphs.isDirected(graph, context);
    Optional<Lift> lift = inTime(() -> Lift.of(graph, tolerance, context));
    Map<String, Measurement> measured = new LinkedHashMap<>();
    List<String> ids =
        Stream.concat(
                FIRST.stream(),
                catalog.all(Kind.PARAMETER).stream()
                    .map(Catalog.Entry::id)
                    .sorted(Comparator.comparing(TriangleParameters.Q::equals)))
            .distinct()
            .filter(id -> !directed || traits(id).directed())
            .toList();
    for (String id : ids) {
      Optional<Graph> target =
          traits(id).beforeTheLift()
              ? Optional.<Graph>of(graph).filter(any -> !graph.isCapped())
              : lift.map(Lift::graph);
      target
          .flatMap(
              on -> inTime(() -> measure(id, on, context.share(FIRST.contains(id) ? 1 : 0.75))))
          .ifPresent(value -> measured.put(id, value));
    }
    Optional<Excess> excess =
        measured.containsKey(TriangleParameters.SIGMA)
            ? Optional.of(Excess.of(graph, context))
            : Optional.empty();
    if (measured.containsKey(TriangleParameters.P)) {
      Noise.report(lift.orElseThrow().graph(), context);
    }
    return new Analysis(
        graph.size(),
        tolerance,
        ImmutableMap.copyOf(measured),
        ids.stream().filter(id -> !measured.containsKey(id)).collect(toImmutableList()),
        excess.map(found -> found.worst(WORST)).orElse(ImmutableList.of()),
        excess.filter(any -> !directed).map(this::levels).orElse(ImmutableList.of()),
        lift.filter(any -> measured.containsKey(TriangleParameters.P))
            .map(lifted -> outlooks(lifted, reweighting))
            .orElse(ImmutableMap.of()),
        directed,
        Maps.toMap(ids, id -> catalog.get(Kind.PARAMETER, id).description()));
  }

  /** What a parameter says of itself. */
  private Traits traits(String id) {
    return wiring.named(Parameter.class, id).traits();
  }

  private Measurement measure(String id, Graph on, Context share) {
    return wiring.named(Parameter.class, id).measure(on, share);
  }

  private ImmutableList<Analysis.Level> levels(Excess excess) {
    return SIXTY_FOURTHS.stream()
        .map(
            part ->
                BigInteger.valueOf(excess.largest())
                    .multiply(BigInteger.valueOf(part))
                    .shiftRight(6)
                    .longValueExact())
        .distinct()
        .map(cap -> inTime(() -> level(graph.toUnits(cap))))
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream)
        .collect(toImmutableList());
  }

  private Analysis.Level level(BigDecimal tolerance) {
    Lift lift = Lift.of(graph, tolerance, context);
    int p = TriangleCensus.of(lift.graph(), context).p();
    return new Analysis.Level(
        tolerance,
        lift.sigma(),
        p,
        measure(TriangleParameters.Q, lift.graph(), context.share(0.05)));
  }

  private ImmutableMap<String, Outlook> outlooks(Lift lift, Optional<String> reweighting) {
    ImmutableMap.Builder<String, Outlook> outlooks = ImmutableMap.builder();
    for (Catalog.Entry entry : catalog.all(Kind.ALGORITHM)) {
      TspAlgorithm algorithm = wiring.named(TspAlgorithm.class, entry.id());
      if (!algorithm.takesArcs() && Graphs.isDirected(graph, context)) {
        continue;
      }
      inTime(() -> algorithm.outlook(lift.graph(), context))
          .flatMap(outlook -> outlook)
          .map(
              outlook ->
                  outlook.applies() && reweighting.isPresent()
                      ? Outlook.of(
                          Optional.empty(), "no ratio carries over to " + reweighting.get())
                      : outlook)
          .ifPresent(
              outlook ->
                  outlooks.put(
                      entry.id(),
                      new Outlook(
                          outlook.applies(),
                          outlook.guarantee().map(lift::lower),
                          outlook.remark())));
    }
    return outlooks.buildOrThrow();
  }

  private static <T> Optional<T> inTime(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (OutOfTimeException e) {
      return Optional.empty();
    }
  }
}
