package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;

/** An exact oracle's tours, paths and proofs are optimal on any graph that is within its limit. */
public abstract class ExactOracleContract extends Contract<ExactTspOracle> {
  protected ExactOracleContract() {}

  @Override
  protected int largestSize() {
    return 11;
  }

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return TinyGraphs.arbitrary(n, random);
  }

  @Override
  final boolean mayRefuse(NmtspException refusal, Context context) {
    return refusal instanceof LimitException;
  }

  @Override
  final Answer ask(ExactTspOracle oracle, Graph graph, SplittableRandom random, Context context) {
    int[] order = TinyGraphs.shuffled(graph.size(), random);
    int[] source = {order[0]};
    int[] target = {order[1]};
    Tour tour = oracle.tour(graph, context);
    requireTour(graph, tour);
    int[] path = oracle.path(graph, source[0], target[0], context);
    requirePaths(graph, source, target, new int[][] {path});
    Optional<Tour> proved = oracle.tryToProve(graph, Tour.of(order), context);
    proved.ifPresent(best -> requireTour(graph, best));
    return new Answer(
        List.of(tour, Arrays.toString(path), proved),
        () -> {
          long optimum = BruteForce.optimum(graph);
          // Out of time, a tour or a path may be any, but a proof is still a proof.
          proved.ifPresent(
              best -> assertEquals(optimum, best.weight(graph), "the proved tour is not optimal"));
          if (!context.expired()) {
            assertEquals(optimum, tour.weight(graph), "the tour is not optimal");
            assertEquals(
                BruteForce.pathCover(graph, source, target),
                graph.pathWeight(path),
                "the path " + Arrays.toString(path) + " is not optimal");
          }
        });
  }

  @Override
  final boolean claimsOutlastTheBudget() {
    return true;
  }
}
