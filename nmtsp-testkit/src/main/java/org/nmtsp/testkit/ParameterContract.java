package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.spi.Parameter;

/** A parameter's witness is a violating set, and its bounds enclose the true value. */
public abstract class ParameterContract extends Contract<Parameter> {
  protected ParameterContract() {}

  /**
   * The true value on a graph of at most nine vertices, if you have an independent way to find it.
   */
  protected Optional<BigDecimal> trueValue(Graph graph) {
    return Optional.empty();
  }

  @Override
  final Graph draw(int n, SplittableRandom random) {
    return anyGraph(n, random);
  }

  @Override
  final boolean mayRefuse(NmtspException refusal, Context context) {
    return refusal instanceof OutOfTimeException && context.expired();
  }

  @Override
  final boolean claimsOutlastTheBudget() {
    return true;
  }

  @Override
  final Answer ask(Parameter parameter, Graph graph, SplittableRandom random, Context context) {
    Measurement measured = parameter.measure(graph, context);
    measured.violatingSet().ifPresent(set -> requireViolatingSet(graph, set));
    return new Answer(
        measured,
        () ->
            trueValue(graph)
                .ifPresent(
                    value ->
                        assertTrue(
                            measured.lower().compareTo(value) <= 0
                                && measured
                                    .upper()
                                    .map(upper -> upper.compareTo(value) >= 0)
                                    .orElse(true),
                            measured + " excludes the true value " + value)));
  }

  private static void requireViolatingSet(Graph graph, ImmutableIntArray set) {
    assertTrue(
        set.stream().filter(v -> v >= 0 && v < graph.size()).distinct().count() == set.length(),
        "the witness " + set + " has a repeated or unknown vertex");
    for (int[] triangle : BruteForce.violatingTriangles(graph)) {
      assertTrue(
          Arrays.stream(triangle).anyMatch(set::contains),
          () ->
              "the witness " + set + " misses the violating triangle " + Arrays.toString(triangle));
    }
  }
}
