package org.nmtsp.core.lift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class LiftTest {
  /** Small weights, or ones that need longs. */
  private static Graph draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph small = TinyGraphs.arbitrary(3 + random.nextInt(38), random);
    long factor =
        List.of(
                1L,
                1L,
                (MatrixGraph.NARROW_LIMIT - 1) / Math.max(1, MatrixGraph.of(small).maxWeight()),
                1L << 35)
            .get(random.nextInt(4));
    return MatrixGraph.tabulate(small.size(), 0, (u, v) -> factor * small.weight(u, v));
  }

  private static long[] sides(Graph graph, int[] t) {
    return LongStream.of(
            graph.weight(t[0], t[1]), graph.weight(t[1], t[2]), graph.weight(t[0], t[2]))
        .sorted()
        .toArray();
  }

  @Property(seed = "1", tries = 500)
  void exactlyTheViolationsAboveTheToleranceRemainAndEveryTourGainsSigma(@ForAll long seed) {
    Graph graph = draw(seed);
    long tolerance = 1 + new SplittableRandom(seed).nextLong(MatrixGraph.of(graph).maxWeight() + 1);
    Lift lift = Lift.of(graph, BigDecimal.valueOf(tolerance), Context.create());
    assertThat(BruteForce.violatingTriangles(lift.graph()).toArray())
        .isEqualTo(
            BruteForce.violatingTriangles(graph).stream()
                .filter(
                    t -> sides(graph, t)[2] - sides(graph, t)[1] - sides(graph, t)[0] > tolerance)
                .toArray());
    Tour tour = Tour.of(TinyGraphs.shuffled(graph.size(), new SplittableRandom(seed)));
    assertThat(tour.weight(lift.graph()))
        .isEqualTo(
            (lift.sigma().signum() + 1) * (tour.weight(graph) + lift.sigma().longValueExact()));
  }

  @Property(seed = "2", tries = 300)
  void sigmaAndTauFollowTheirDefinitions(@ForAll long seed) {
    Graph graph = draw(seed);
    long[] excess = new long[graph.size()];
    double[] tau = {1};
    Graphs.forEachPair(
        graph.size(),
        (a, b) -> {
          for (int v = 0; v < excess.length; v++) {
            long detour = graph.weight(a, v) + graph.weight(v, b);
            excess[v] = Math.max(excess[v], graph.weight(a, b) - detour);
            tau[0] =
                graph.weight(a, b) == 0
                    ? tau[0]
                    : Math.max(tau[0], (double) graph.weight(a, b) / detour);
          }
        });
    Wiring wiring = new Wiring(Nmtsp.create().catalog(), Settings.defaults());
    assertThat(wiring.named(Parameter.class, "sigma").measure(graph, Context.create()))
        .isEqualTo(Measurement.exactly(LongStream.of(excess).sum()));
    assertThat(
            wiring
                .named(Parameter.class, "tau")
                .measure(graph, Context.create())
                .value()
                .map(BigDecimal::doubleValue)
                .orElse(Double.POSITIVE_INFINITY))
        .isCloseTo(tau[0], within(2e-9));
  }
}
