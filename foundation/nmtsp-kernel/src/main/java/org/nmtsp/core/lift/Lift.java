package org.nmtsp.core.lift;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.triangle.Noise;
import org.nmtsp.core.triangle.TriangleCensus;

/**
 * The weights w′(u, v) = w(u, v) + (e(u) + e(v)) / 2, where e is the {@link Excess} capped at a
 * tolerance. Every violation up to the tolerance disappears, and every tour gains σ, the sum of e.
 */
public final class Lift {
  /** The name of the fact that gives σ in a construction. */
  public static final String FACT = "lift";

  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Graph lifted;
  private final BigDecimal sigma;

  /** What a weight of the lifted graph counts for. */
  private final BigDecimal unit;

  private Lift(Graph lifted, BigDecimal sigma, BigDecimal unit) {
    this.unit = unit;
    this.lifted = lifted;
    this.sigma = sigma;
  }

  /**
   * The lift for a tolerance in the user's units. Without one, it lifts only the slack of rounded
   * points.
   */
  public static Lift of(Graph graph, BigDecimal tolerance, Context context) {
    long cap =
        tolerance
            .scaleByPowerOfTen(graph.scale())
            .min(BigDecimal.valueOf(Long.MAX_VALUE))
            .longValue();
    if (cap == 0) {
      return graph instanceof WorkingGraph working && working.slack() > 0
          ? new Lift(
              working.lifted(), graph.toUnits(working.slack() * graph.size()), BigDecimal.ONE)
          : new Lift(graph, BigDecimal.ZERO, BigDecimal.ONE);
    }
    Excess excess = Excess.of(graph, context);
    long[] toll =
        IntStream.range(0, graph.size()).mapToLong(v -> Math.min(cap, excess.at(v))).toArray();
    long sum = Arrays.stream(toll).sum();
    if (sum == 0) {
      return new Lift(graph, BigDecimal.ZERO, BigDecimal.ONE);
    }
    Graph lifted =
        MatrixGraph.tabulate(
            graph.size(), graph.scale(), (u, v) -> 2 * graph.weight(u, v) + toll[u] + toll[v]);
    Noise.silence(lifted, context);
    if (cap >= excess.largest()) {
      context.once(
          lifted, TriangleCensus.class, () -> new TriangleCensus(0, ImmutableIntArray.of()));
    }
    return new Lift(lifted, graph.toUnits(sum), HALF);
  }

  /** The lifted graph. Under a tolerance its weights are 2w′, which keeps them whole. */
  public Graph graph() {
    return lifted;
  }

  public BigDecimal sigma() {
    return sigma;
  }

  /** A ratio ρ on the lifted graph gives weight ≤ ρ·OPT + (ρ - 1)·σ on the original one. */
  public Guarantee lower(Guarantee onLifted) {
    return sigma.signum() == 0
        ? onLifted
        : new Guarantee(onLifted.ratio(), onLifted.additive().multiply(unit)).withoutShift(sigma);
  }

  /** An algorithm's tour of the lifted graph, with its guarantee on the original one. */
  public Construction solve(TspAlgorithm algorithm, Context context) {
    Construction built = algorithm.solve(lifted, context);
    if (sigma.signum() == 0) {
      return built;
    }
    // The algorithm may have lifted again, and then it measured that in doubled weights.
    BigDecimal inner = built.facts().getOrDefault(FACT, BigDecimal.ZERO).multiply(unit);
    return built
        .withGuarantee(built.guarantee().map(this::lower))
        .withFact(FACT, inner.signum() == 0 ? sigma : sigma.add(inner.stripTrailingZeros()))
        .withWorkings(built.workings().withoutInequalities())
        .withExplanation("After the lift: " + built.explanation());
  }
}
