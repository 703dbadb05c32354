package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.spi.TspAlgorithm;

/**
 * An algorithm returns a tour of each graph that it accepts, and any guarantee that it gives is
 * true.
 */
public abstract class AlgorithmContract extends Contract<TspAlgorithm> {
  protected AlgorithmContract() {}

  @Override
  protected int largestSize() {
    return 11;
  }

  @Override
  final Graph draw(int n, SplittableRandom random) {
    TspAlgorithm algorithm = create();
    Graph graph = anyGraph(n, algorithm.takesArcs(), random);
    return algorithm.takesPenalties() && random.nextInt(3) == 0
        ? TinyGraphs.withPenalties(graph, random)
        : graph;
  }

  @Override
  final boolean mayRefuse(NmtspException refusal, Context context) {
    return refusal instanceof InputException
        || refusal instanceof LimitException
        || (refusal instanceof OutOfTimeException && context.expired());
  }

  @Override
  final boolean claimsOutlastTheBudget() {
    return true;
  }

  @Override
  final Answer ask(TspAlgorithm algorithm, Graph graph, SplittableRandom random, Context context) {
    Construction built = algorithm.solve(graph, context);
    requireTour(graph, built.tour());
    return new Answer(
        List.of(built.tour(), built.guarantee()),
        () ->
            built
                .guarantee()
                .ifPresent(
                    guarantee -> {
                      BigDecimal weight = graph.toUnits(cost(graph, built.tour()));
                      BigDecimal optimum = graph.toUnits(leastCost(graph));
                      assertTrue(
                          weight.compareTo(guarantee.limit(optimum)) <= 0,
                          "the guarantee "
                              + guarantee
                              + " is false: the weight is "
                              + weight
                              + " and the optimum "
                              + optimum);
                    }));
  }
}
