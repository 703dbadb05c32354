package org.nmtsp.testkit;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Approximation;
import org.nmtsp.api.spi.DirectedTspOracle;

/**
 * What every {@link DirectedTspOracle} must do: give a tour of any directed metric, within its
 * ratio.
 */
public abstract class DirectedOracleContract extends Contract<DirectedTspOracle> {
  protected DirectedOracleContract() {}

  @Override
  final Graph draw(int n, SplittableRandom random) {
    int size = Math.max(n, 3);
    long range = random.nextBoolean() ? 4 : 1000;
    long[] arcs =
        IntStream.range(0, size * size)
            .mapToLong(i -> i / size == i % size ? 0 : random.nextLong(range))
            .toArray();
    for (int via = 0; via < size; via++) {
      for (int i = 0; i < arcs.length; i++) {
        arcs[i] = Math.min(arcs[i], arcs[i / size * size + via] + arcs[via * size + i % size]);
      }
    }
    return new Graph() {
      @Override
      public int size() {
        return size;
      }

      @Override
      public long weight(int u, int v) {
        return arcs[u * size + v];
      }
    };
  }

  @Override
  final Answer ask(
      DirectedTspOracle oracle, Graph graph, SplittableRandom random, Context context) {
    Tour tour = oracle.tour(graph, context);
    requireTour(graph, tour);
    return new Answer(
        tour,
        () ->
            requireRatio(
                new Approximation() {
                  @Override
                  public Optional<Ratio> ratio() {
                    return oracle.ratio(graph, Context.create());
                  }
                },
                tour.weight(graph),
                () -> BruteForce.optimum(graph)));
  }
}
