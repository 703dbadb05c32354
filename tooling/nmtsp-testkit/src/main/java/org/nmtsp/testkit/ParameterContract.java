package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.Parameter;

/**
 * A parameter's violating set is one, its bounds enclose the true value, it has the traits that it
 * declares, and it confirms its own value but no smaller one.
 */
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
    return anyGraph(n, create().traits().directed(), random);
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
        () -> {
          trueValue(graph).ifPresent(value -> requireWithin(measured, value, "the true value"));
          requireTraits(parameter.traits(), graph, measured);
          if (measured.value().isPresent()) {
            requireSoundCheck(parameter, graph, measured, context.withBudget(Budget.unlimited()));
          }
        });
  }

  private static void requireWithin(Measurement measured, BigDecimal value, String meaning) {
    assertTrue(
        measured.lower().compareTo(value) <= 0
            && measured.upper().map(upper -> upper.compareTo(value) >= 0).orElse(true),
        measured + " excludes " + meaning + " " + value);
  }

  /** A parameter that declares nothing has the default traits, and has promised nothing. */
  private static void requireTraits(Traits traits, Graph graph, Measurement measured) {
    int n = graph.size();
    if (!traits.equals(Traits.COUNT)
        && IntStream.range(0, n * n)
            .allMatch(i -> graph.weight(i / n, i % n) == graph.weight(i % n, i / n))
        && BruteForce.violatingTriangles(graph).isEmpty()) {
      requireWithin(measured, traits.onAMetric(), "its declared value on a metric,");
    }
  }

  private static void requireSoundCheck(
      Parameter parameter, Graph graph, Measurement measured, Context context) {
    assertTrue(parameter.confirms(graph, measured, context), "it does not confirm " + measured);
    BigDecimal less = measured.lower().subtract(BigDecimal.ONE);
    Measurement forged =
        new Measurement(less, Optional.of(less), measured.violatingSet(), measured.witness());
    assertFalse(parameter.confirms(graph, forged, context), "it confirms the forged " + forged);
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
