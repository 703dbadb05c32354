package org.nmtsp.algorithms.stretch;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.algorithms.steps.Closure;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * The symmetric metric that stands in for a table: the shortest paths under the mean of both
 * directions. If the table has penalties, its covers may have loops, which weigh those.
 */
public final class StandIn {
  /** The part of the witness that lists the exempt vertices. */
  static final String EXEMPT = "exempt";

  /**
   * For a directed table it is doubled, which keeps the means whole. It is a metric but at the
   * exempt vertices.
   */
  public final MatrixGraph closure;

  final int[] exempt;
  private final Graph table;
  private final boolean directed;
  private final int n;
  private final long largest;
  private Optional<CoverRatio> ofPaths = Optional.empty();
  private Optional<CoverRatio> ofDirections = Optional.empty();

  private record Known(Map<Integer, StandIn> byExempt) {}

  private StandIn(Graph table, int[] exempt, Context context) {
    this.table = table;
    this.exempt = exempt;
    n = table.size();
    directed = Graphs.isDirected(table, context);
    largest =
        Math.max(
            2 * MatrixGraph.of(table).maxWeight(),
            IntStream.range(0, n).mapToLong(this::loop).max().orElse(0));
    int[] kept = IntStream.range(0, n).filter(v -> !Ints.contains(exempt, v)).toArray();
    int[] index = IntStream.range(0, n).map(v -> Arrays.binarySearch(kept, v)).toArray();
    Graph paths =
        Closure.of(
            MatrixGraph.tabulateSymmetric(
                kept.length, table.scale(), (i, j) -> mean(kept[i], kept[j])),
            context);
    closure =
        MatrixGraph.tabulateSymmetric(
            n,
            table.scale(),
            (u, v) -> index[u] < 0 || index[v] < 0 ? mean(u, v) : paths.weight(index[u], index[v]));
  }

  /** The run's stand-in with up to so many exempt vertices, each the best of a few for its step. */
  public static StandIn of(Graph table, int exempt, Context context) {
    Map<Integer, StandIn> known =
        context.once(table, Known.class, () -> new Known(new ConcurrentHashMap<>())).byExempt();
    StandIn found = known.get(exempt);
    if (found == null) {
      found =
          exempt == 0
              ? new StandIn(table, new int[0], context).measured(context)
              : of(table, exempt - 1, context);
      found =
          exempt > 0 && found.exempt.length == exempt - 1 && exempt <= table.size() - 3
              ? found.withOneMore(context)
              : found;
      known.put(exempt, found);
    }
    return found;
  }

  private long mean(int u, int v) {
    return directed ? table.weight(u, v) + table.weight(v, u) : table.weight(u, v);
  }

  private long doubled(int u, int v) {
    return 2 * table.weight(u, v);
  }

  private StandIn measured(Context context) {
    ofPaths = ratio(this::mean, closure::weight, 1, context);
    ofDirections =
        directed
            ? ratio(closure::weight, this::doubled, 0, context)
            : Optional.of(new CoverRatio(BigDecimal.ONE, List.of(), ImmutableIntArray.of()));
    return this;
  }

  private Optional<CoverRatio> ratio(
      MatrixGraph.Weights x, MatrixGraph.Weights y, int least, Context context) {
    return CoverRatio.of(
        n,
        withLoops(x),
        withLoops(y),
        v -> table instanceof PrizeGraph prizes && (v == prizes.root() || !prizes.isRequired(v)),
        largest,
        least,
        context);
  }

  private MatrixGraph.Weights withLoops(MatrixGraph.Weights weights) {
    return (u, v) -> u == v ? loop(u) : weights.between(u, v);
  }

  /** A penalty in the units of the closure. The root's loop is the route that goes nowhere. */
  private long loop(int v) {
    return table instanceof PrizeGraph prizes && !prizes.isRequired(v)
        ? (directed ? 2 : 1) * prizes.penalty(v)
        : 0;
  }

  /** The closure with the root and the penalties of its table. */
  PrizeGraph withPenalties(PrizeGraph prizes) {
    return PrizeGraph.of(
        closure, prizes.root(), v -> prizes.isRequired(v) ? PrizeGraph.REQUIRED : loop(v));
  }

  /** It tries the corners of the two triangles that cost the worst cover most. */
  private StandIn withOneMore(Context context) {
    ImmutableIntArray worst = ofPaths.map(CoverRatio::worst).orElse(ImmutableIntArray.of());
    IntToLongFunction loss = u -> mean(u, worst.get(u)) - closure.weight(u, worst.get(u));
    return IntStream.range(0, worst.length())
        .boxed()
        .filter(u -> loss.applyAsLong(u) > 0)
        .sorted(Comparator.comparingLong(u -> -loss.applyAsLong(u)))
        .limit(2)
        .flatMap(u -> Stream.of(u, worst.get(u), via(u, worst.get(u))))
        .distinct()
        .map(v -> new StandIn(table, Ints.concat(exempt, new int[] {v}), context).measured(context))
        .filter(other -> other.stretch().filter(this::isNoWorse).isPresent())
        .min(Comparator.comparing(other -> other.stretch().orElseThrow()))
        .orElse(this);
  }

  /** An exempt vertex can raise A by more than it lowers S. */
  private boolean isNoWorse(BigDecimal other) {
    return stretch().filter(own -> own.compareTo(other) < 0).isEmpty();
  }

  private int via(int a, int b) {
    return IntStream.range(0, n)
        .filter(v -> v != a && v != b && !Ints.contains(exempt, v))
        .boxed()
        .min(Comparator.comparingLong(v -> closure.weight(a, v) + closure.weight(v, b)))
        .orElse(a);
  }

  /** S times A, unless that is infinite. */
  public Optional<BigDecimal> stretch() {
    return ofPaths.flatMap(
        s ->
            ofDirections.map(
                a ->
                    new BigDecimal(
                        s.ratio()
                            .multiply(a.ratio())
                            .max(BigDecimal.ONE)
                            .stripTrailingZeros()
                            .toPlainString())));
  }

  /** What a ratio on the stand-in proves of the table. */
  public Optional<Ratio> times(Optional<Ratio> ratio) {
    return ratio.flatMap(
        alpha -> stretch().map(stretch -> new Ratio(alpha.value().multiply(stretch))));
  }

  Measurement measurement() {
    return stretch()
        .map(
            value ->
                Measurement.exactly(value)
                    .withWitness(
                        "factors",
                        List.of(ofPaths.orElseThrow().ratio(), ofDirections.orElseThrow().ratio()))
                    .withWitness(
                        EXEMPT,
                        Arrays.stream(exempt).mapToObj(v -> BigDecimal.valueOf(v + 1L)).toList())
                    .withWitness("dualsOfS", ofPaths.orElseThrow().duals())
                    .withWitness("dualsOfA", ofDirections.orElseThrow().duals()))
        .orElse(new Measurement(BigDecimal.ONE, Optional.empty(), Optional.empty()));
  }

  /** Whether a witness proves that the stretch is at most the value. It solves no assignment. */
  static boolean confirms(Graph table, Measurement claimed, Context context) {
    Function<String, List<BigDecimal>> part =
        name -> claimed.witness().getOrDefault(name, ImmutableList.of());
    List<BigDecimal> factors = part.apply("factors");
    int n = table.size();
    if (factors.size() != 2
        || factors.get(0).signum() < 0
        || factors.get(1).signum() < 0
        || factors.get(0).multiply(factors.get(1)).max(BigDecimal.ONE).compareTo(claimed.lower())
            != 0) {
      return false;
    }
    StandIn own =
        new StandIn(
            table, part.apply(EXEMPT).stream().mapToInt(v -> v.intValue() - 1).toArray(), context);
    return CoverRatio.isProved(
            n, own::mean, own.closure::weight, factors.get(0), part.apply("dualsOfS"))
        && (own.directed
            ? CoverRatio.isProved(
                n, own.closure::weight, own::doubled, factors.get(1), part.apply("dualsOfA"))
            : factors.get(1).compareTo(BigDecimal.ONE) >= 0);
  }
}
