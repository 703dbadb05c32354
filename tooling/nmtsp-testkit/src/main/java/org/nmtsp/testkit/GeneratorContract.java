package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.Parameter;

/**
 * A generator gives valid instances, the same for the same arguments, and its parameter is at most
 * k. It may refuse some n and k with an {@link InputException}.
 */
public abstract class GeneratorContract {
  private record Arguments(int n, BigDecimal k, long seed) {}

  protected GeneratorContract() {}

  /** A new instance of the generator under test. */
  protected abstract InstanceGenerator create();

  /** The parameter that the generator names. Brute force stands in for p and q. */
  protected Optional<Parameter> parameter() {
    return Optional.empty();
  }

  /** How many instances to ask for. */
  protected int trials() {
    return 150;
  }

  /** The most vertices to ask for. Brute force for q takes time 2^n. */
  protected int largestSize() {
    return 12;
  }

  @Test
  public final void instancesAreValid() {
    InstanceGenerator generator = create();
    int made = 0;
    for (Arguments arguments : arguments()) {
      Optional<Instance> instance = draw(generator, arguments);
      if (instance.isPresent()) {
        requireValid(instance.get().graph(), arguments, generator.isDirected());
        made++;
      }
    }
    assertTrue(made > 0, "it refused all arguments, so nothing was checked");
  }

  /** Neither earlier calls nor simultaneous ones may change an instance. */
  @Test
  public final void theSameSeedGivesTheSameInstance() {
    InstanceGenerator shared = create();
    List<Arguments> all = arguments();
    List<Optional<List<Object>>> together =
        all.parallelStream().map(each -> draw(shared, each).map(this::content)).toList();
    for (int i = 0; i < all.size(); i++) {
      assertEquals(
          draw(create(), all.get(i)).map(this::content),
          together.get(i),
          "two calls with " + all.get(i) + " disagree; take all randomness from the seed");
    }
  }

  @Test
  public final void theParameterIsAtMostKAndReachesIt() {
    InstanceGenerator generator = create();
    if (generator.parameter().isEmpty()) {
      assertTrue(parameter().isEmpty(), "the generator names no parameter, but this test has one");
      return;
    }
    String id = generator.parameter().get();
    boolean reached = false;
    for (Arguments arguments : arguments()) {
      Optional<Instance> instance = draw(generator, arguments);
      if (instance.isPresent()) {
        BigDecimal value = measure(id, instance.get().graph());
        int order = value.compareTo(arguments.k());
        assertTrue(order <= 0, id + " is " + value + ", which exceeds k, for " + arguments);
        reached |= order == 0 && arguments.k().signum() > 0;
      }
    }
    assertTrue(
        reached || isReal(),
        id + " never equals a positive k, so no exact instance would be found");
  }

  private BigDecimal measure(String id, Graph graph) {
    Optional<Parameter> own = parameter();
    if (own.isPresent()) {
      return own.get()
          .measure(graph, Context.create())
          .value()
          .orElseGet(() -> fail(id + " gave only bounds, although it had no time limit"));
    }
    return switch (id) {
      case "p" -> BigDecimal.valueOf(BruteForce.badVertices(graph).length);
      case "q" -> BigDecimal.valueOf(BruteForce.minimumViolatingSet(graph).length);
      default -> fail("override parameter() in this test, so that it can measure '" + id + "'");
    };
  }

  private boolean isReal() {
    return parameter().filter(own -> !own.traits().count()).isPresent();
  }

  /** For a real parameter, k rises in quarters. */
  private List<Arguments> arguments() {
    BigDecimal step = isReal() ? new BigDecimal("0.25") : BigDecimal.ONE;
    SplittableRandom random = new SplittableRandom(1);
    BigDecimal least = parameter().map(own -> own.traits().onAMetric()).orElse(BigDecimal.ZERO);
    return IntStream.range(0, trials())
        .map(trial -> random.nextInt(1, largestSize() + 1))
        .mapToObj(
            n ->
                new Arguments(
                    n,
                    least.add(step.multiply(BigDecimal.valueOf(random.nextInt(n + 1)))),
                    random.nextLong()))
        .toList();
  }

  private static Optional<Instance> draw(InstanceGenerator generator, Arguments arguments) {
    try {
      return Optional.of(generator.generate(arguments.n(), arguments.k(), arguments.seed()));
    } catch (InputException refusal) {
      return Optional.empty();
    } catch (RuntimeException e) {
      return fail(e + ", for " + arguments, e);
    }
  }

  private static void requireValid(Graph graph, Arguments arguments, boolean directed) {
    assertEquals(arguments.n(), graph.size(), "the number of vertices for " + arguments);
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < graph.size(); v++) {
        String pair = "the pair " + u + ", " + v + " for " + arguments;
        assertFalse(graph.isMissing(u, v), pair + " is missing");
        assertTrue(graph.weight(u, v) >= 0, pair + " is negative");
        assertTrue(
            directed || graph.weight(v, u) == graph.weight(u, v), pair + " is not symmetric");
        assertTrue(u != v || graph.weight(u, v) == 0, pair + " is on the diagonal and is not 0");
      }
    }
  }

  private List<Object> content(Instance instance) {
    Graph graph = instance.graph();
    int n = graph.size();
    return List.of(
        instance.name(),
        instance.points(),
        instance.labels(),
        IntStream.range(0, n * n)
            .mapToObj(i -> graph.toUnits(graph.weight(i / n, i % n)))
            .toList());
  }
}
