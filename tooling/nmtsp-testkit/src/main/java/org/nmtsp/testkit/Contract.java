package org.nmtsp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Approximation;
import org.nmtsp.api.spi.Extension;

/**
 * The tests that every extension that works on graphs must pass. Extend the subclass for your SPI,
 * and implement {@link #create}. The graphs are seeded, and a failure prints its matrix.
 *
 * @param <E> the SPI
 */
public abstract class Contract<E extends Extension> {
  private static final int SMALLEST = 4;
  private static final int BRUTE_FORCE_SIZE = 9;

  /**
   * A valid answer.
   *
   * @param value equal for equal answers
   * @param claims checks what is claimed of the answer against brute force
   */
  record Answer(Object value, Runnable claims) {}

  Contract() {}

  /** A new instance of the extension under test. */
  protected abstract E create();

  /** How many graphs to compare with brute force. The other tests take a fifth as many. */
  protected int trials() {
    return 300;
  }

  /** The most vertices that a graph may have. Brute force gets at most nine. */
  protected int largestSize() {
    return 24;
  }

  /** A graph of about n vertices that the SPI accepts. */
  abstract Graph draw(int n, SplittableRandom random);

  /** Calls the extension, and checks that its answer is valid. */
  abstract Answer ask(E extension, Graph graph, SplittableRandom random, Context context);

  /** Whether the SPI allows an exception in place of an answer. */
  boolean mayRefuse(NmtspException refusal, Context context) {
    return false;
  }

  /** Whether an answer's claims must hold even if the budget has ended. */
  boolean claimsOutlastTheBudget() {
    return false;
  }

  @Test
  public final void answersAreValid() {
    E extension = create();
    requireSome(
        fewSeeds()
            .mapToObj(seed -> trial(extension, seed, largestSize(), context(seed), false))
            .toList());
  }

  @Test
  public final void claimsHoldAgainstBruteForce() {
    E extension = create();
    requireSome(
        IntStream.range(0, trials())
            .mapToObj(seed -> trial(extension, seed, tinySize(), context(seed), true))
            .toList());
  }

  /**
   * Neither earlier calls, nor simultaneous ones, nor the number of threads may change an answer.
   */
  @Test
  public final void theSameSeedGivesTheSameAnswer() {
    E shared = create();
    List<Optional<Object>> together =
        fewSeeds()
            .parallel()
            .mapToObj(
                seed -> trial(shared, seed, largestSize(), context(seed).withThreads(3), false))
            .toList();
    fewSeeds()
        .forEach(
            seed ->
                assertEquals(
                    trial(create(), seed, largestSize(), context(seed), false),
                    together.get(seed),
                    () ->
                        "two calls with the seed "
                            + seed
                            + " disagree; take all randomness from Context.seed(), and keep no"
                            + " state between calls"));
  }

  @Test
  public final void anExpiredBudgetGivesNoWrongAnswer() {
    E extension = create();
    fewSeeds()
        .forEach(
            seed -> {
              Context expired = context(seed).withBudget(Budget.of(Duration.ZERO));
              trial(extension, seed, largestSize(), expired, false);
              trial(extension, seed, tinySize(), expired, claimsOutlastTheBudget());
            });
  }

  private IntStream fewSeeds() {
    return IntStream.rangeClosed(0, trials() / 5);
  }

  private int tinySize() {
    return Math.min(BRUTE_FORCE_SIZE, largestSize());
  }

  private static Context context(int seed) {
    return Context.create().withSeed(seed).withThreads(1);
  }

  /** The answer to one seeded problem, or empty for a refusal that the SPI allows. */
  private Optional<Object> trial(
      E extension, int seed, int most, Context context, boolean checkClaims) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = draw(random.nextInt(SMALLEST, most + 1), random);
    try {
      Answer answer = ask(extension, graph, random, context);
      if (checkClaims) {
        answer.claims().run();
      }
      return Optional.of(answer.value());
    } catch (RuntimeException | AssertionError e) {
      if (e instanceof NmtspException refusal && mayRefuse(refusal, context)) {
        return Optional.empty();
      }
      return fail(
          (e instanceof AssertionError ? e.getMessage() : e)
              + ", with the seed "
              + seed
              + " on the graph "
              + graph,
          e);
    }
  }

  private static void requireSome(List<Optional<Object>> answers) {
    assertFalse(
        answers.stream().allMatch(Optional::isEmpty),
        "it refused every graph, so nothing was checked");
  }

  /**
   * Metric graphs, nearly metric ones and, where an exponential method can cope, arbitrary ones.
   */
  static Graph anyGraph(int n, SplittableRandom random) {
    return switch (random.nextInt(n < BRUTE_FORCE_SIZE ? 4 : 3)) {
      case 0 -> TinyGraphs.metric(n, random);
      case 1 -> TinyGraphs.fewBadVertices(n, Math.min(n - 1, 4), random);
      case 2 -> TinyGraphs.fewViolators(n, random.nextInt(1, 3), random);
      default -> TinyGraphs.arbitrary(n, random);
    };
  }

  /** For an extension that takes arcs, every second graph is directed. */
  static Graph anyGraph(int n, boolean takesArcs, SplittableRandom random) {
    return takesArcs && random.nextBoolean()
        ? TinyGraphs.directed(n, random.nextInt(n <= 5 ? n + 1 : 5), random)
        : anyGraph(n, random);
  }

  static void requireTour(Graph graph, Tour tour) {
    if (graph instanceof PrizeGraph prizes) {
      assertTrue(
          prizes.isRoute(tour), () -> tour + " skips a required vertex, or is of another graph");
    } else {
      assertEquals(graph.size(), tour.size(), "the number of vertices in the tour");
    }
  }

  static long cost(Graph graph, Tour tour) {
    return graph instanceof PrizeGraph prizes ? prizes.cost(tour) : tour.weight(graph);
  }

  static long leastCost(Graph graph) {
    return graph instanceof PrizeGraph prizes
        ? BruteForce.cheapestRoute(prizes)
        : BruteForce.optimum(graph);
  }

  static void requirePaths(Graph graph, int[] sources, int[] targets, int[][] paths) {
    String problem =
        Arrays.deepToString(paths)
            + " from "
            + Arrays.toString(sources)
            + " to "
            + Arrays.toString(targets);
    assertEquals(sources.length, paths.length, "the number of paths in " + problem);
    for (int i = 0; i < paths.length; i++) {
      int[] path = paths[i];
      assertTrue(
          path.length > 1 && path[0] == sources[i] && path[path.length - 1] == targets[i],
          "a path has the wrong ends in " + problem);
    }
    assertEquals(
        IntStream.range(0, graph.size()).boxed().toList(),
        Arrays.stream(Ints.concat(paths)).sorted().boxed().toList(),
        "each vertex must be visited once by " + problem);
  }

  /** Checks the ratio that an oracle declares, if it declares one. */
  static void requireRatio(Approximation oracle, long weight, LongSupplier optimum) {
    requireRatio(oracle.ratio(), weight, optimum);
  }

  static void requireRatio(Optional<Ratio> declared, long weight, LongSupplier optimum) {
    declared.ifPresent(
        ratio -> {
          long least = optimum.getAsLong();
          assertTrue(
              BigDecimal.valueOf(weight)
                      .compareTo(ratio.value().multiply(BigDecimal.valueOf(least)))
                  <= 0,
              "the declared ratio "
                  + ratio
                  + " is false: the weight is "
                  + weight
                  + " and the optimum "
                  + least);
        });
  }
}
