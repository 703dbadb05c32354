package org.nmtsp.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.Source;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;

/** Each contract catches the faults that it is there for. */
class ContractTest {
  private static void assertCaught(ThrowingCallable test, String words) {
    assertThatThrownBy(test).isInstanceOf(AssertionError.class).hasMessageContaining(words);
  }

  private static Tour identity(Graph graph, Context context) {
    return Tour.identity(graph.size());
  }

  private static MetricOracleContract metric(Supplier<MetricTspOracle> oracle) {
    return new MetricOracleContract() {
      @Override
      protected MetricTspOracle create() {
        return oracle.get();
      }
    };
  }

  private static MatcherContract matcher(IntUnaryOperator mate) {
    return new MatcherContract() {
      @Override
      protected MatchingOracle create() {
        return new MatchingOracle() {
          @Override
          public int[] match(Graph graph, Context context) {
            return IntStream.range(0, graph.size()).map(mate).toArray();
          }

          @Override
          public Optional<Ratio> ratio() {
            return Optional.of(Ratio.of(2));
          }
        };
      }
    };
  }

  private static ExactOracleContract exact(MetricTspOracle tours) {
    return new ExactOracleContract() {
      @Override
      protected ExactTspOracle create() {
        return new ExactTspOracle() {
          @Override
          public Tour tour(Graph graph, Context context) {
            return tours.tour(graph, context);
          }

          @Override
          public int[] path(Graph graph, int source, int target, Context context) {
            return inOrder(graph, new int[] {source}, new int[] {target})[0];
          }
        };
      }
    };
  }

  /** A valid cover, whose first path takes the free vertices as they come. */
  private static int[][] inOrder(Graph graph, int[] sources, int[] targets) {
    int[] free =
        IntStream.range(0, graph.size())
            .filter(v -> !Ints.contains(sources, v) && !Ints.contains(targets, v))
            .toArray();
    return IntStream.range(0, sources.length)
        .mapToObj(
            i ->
                Ints.concat(
                    new int[] {sources[i]}, i == 0 ? free : new int[0], new int[] {targets[i]}))
        .toArray(int[][]::new);
  }

  private static PathCoverContract cover(UnaryOperator<int[][]> damage) {
    return new PathCoverContract() {
      @Override
      protected PathCoverOracle create() {
        return new PathCoverOracle() {
          @Override
          public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
            return damage.apply(inOrder(graph, sources, targets));
          }

          @Override
          public Optional<Ratio> ratio() {
            return Optional.of(Ratio.of(1.5));
          }
        };
      }
    };
  }

  private static ParameterContract parameterP(Parameter parameter) {
    return new ParameterContract() {
      @Override
      protected Parameter create() {
        return parameter;
      }

      @Override
      protected Optional<BigDecimal> trueValue(Graph graph) {
        return Optional.of(BigDecimal.valueOf(BruteForce.badVertices(graph).length));
      }
    };
  }

  private static AlgorithmContract algorithm(TspAlgorithm algorithm) {
    return new AlgorithmContract() {
      @Override
      protected TspAlgorithm create() {
        return algorithm;
      }
    };
  }

  @Test
  void aPoorOracleThatClaimsNothingPasses() {
    MetricOracleContract contract = metric(() -> ContractTest::identity);
    assertThatCode(
            () -> {
              contract.answersAreValid();
              contract.claimsHoldAgainstBruteForce();
              contract.theSameSeedGivesTheSameAnswer();
              contract.anExpiredBudgetGivesNoWrongAnswer();
            })
        .doesNotThrowAnyException();
  }

  @Test
  void aParameterThatBeliesItsTraitsOrConfirmsAnythingIsCaught() {
    record Flawed(Traits traits, boolean credulous) implements Parameter {
      /** It looks at one direction only. */
      @Override
      public Measurement measure(Graph graph, Context context) {
        long[][] mirrored = new long[graph.size()][graph.size()];
        for (int u = 0; u < graph.size(); u++) {
          for (int v = 0; v < graph.size(); v++) {
            mirrored[u][v] = graph.weight(Math.min(u, v), Math.max(u, v));
          }
        }
        return Measurement.exactly(BruteForce.badVertices(TinyGraphs.of(mirrored)).length);
      }

      @Override
      public boolean confirms(Graph graph, Measurement claimed, Context context) {
        return credulous || Parameter.super.confirms(graph, claimed, context);
      }
    }
    assertCaught(
        parameterP(new Flawed(Traits.real(1), false))::claimsHoldAgainstBruteForce, "on a metric");
    assertCaught(
        parameterP(new Flawed(Traits.COUNT.alsoDirected(), false))::claimsHoldAgainstBruteForce,
        "excludes the true value");
    assertCaught(
        parameterP(new Flawed(Traits.COUNT, true))::claimsHoldAgainstBruteForce, "the forged");
  }

  @Test
  void whatTakesArcsIsHeldToTheirDirection() {
    class Backwards implements TspAlgorithm, DirectedTspOracle {
      @Override
      public Tour tour(Graph graph, Context context) {
        return BruteForce.optimalTour(graph).reversed();
      }

      @Override
      public Optional<Ratio> ratioUpTo(int n) {
        return Optional.of(Ratio.EXACT);
      }

      @Override
      public boolean takesArcs() {
        return true;
      }

      @Override
      public Construction solve(Graph graph, Context context) {
        return Construction.of(tour(graph, context), ratioUpTo(graph.size()), "");
      }
    }
    assertCaught(algorithm(new Backwards())::claimsHoldAgainstBruteForce, "is false");
    DirectedOracleContract oracle =
        new DirectedOracleContract() {
          @Override
          protected DirectedTspOracle create() {
            return new Backwards();
          }
        };
    assertCaught(oracle::claimsHoldAgainstBruteForce, "ratio 1 is false");
  }

  @Test
  void aLyingRatioIsCaught() {
    MetricTspOracle liar =
        new MetricTspOracle() {
          @Override
          public Tour tour(Graph graph, Context context) {
            return identity(graph, context);
          }

          @Override
          public Optional<Ratio> ratio() {
            return Optional.of(Ratio.of(1.5));
          }
        };
    assertCaught(metric(() -> liar)::claimsHoldAgainstBruteForce, "ratio 1.5 is false");
    assertCaught(matcher(v -> v ^ 1)::claimsHoldAgainstBruteForce, "ratio 2 is false");
    assertCaught(cover(paths -> paths)::claimsHoldAgainstBruteForce, "ratio 1.5 is false");
    assertCaught(exact(ContractTest::identity)::claimsHoldAgainstBruteForce, "tour is not optimal");
    assertCaught(
        exact((graph, context) -> BruteForce.optimalTour(graph))::claimsHoldAgainstBruteForce,
        "the path");
  }

  @Test
  void randomnessStateAndThreadCountsAreCaught() {
    assertCaught(
        metric(
                () ->
                    (graph, context) ->
                        Tour.of(TinyGraphs.shuffled(graph.size(), new SplittableRandom())))
            ::theSameSeedGivesTheSameAnswer,
        "disagree");
    assertCaught(
        metric(() -> (graph, context) -> identity(graph, context).startingAt(context.threads()))
            ::theSameSeedGivesTheSameAnswer,
        "disagree");
    assertCaught(
        metric(
                () -> {
                  AtomicInteger calls = new AtomicInteger();
                  return (graph, context) ->
                      identity(graph, context).startingAt(calls.getAndIncrement() % graph.size());
                })
            ::theSameSeedGivesTheSameAnswer,
        "disagree");
  }

  @Test
  void invalidAnswersAreCaught() {
    assertCaught(
        metric(() -> (graph, context) -> Tour.identity(4))::answersAreValid, "number of vertices");
    assertCaught(matcher(v -> v)::answersAreValid, "no perfect matching");
    assertCaught(
        cover(
                paths -> {
                  Ints.reverse(paths[0]);
                  return paths;
                })
            ::answersAreValid,
        "wrong ends");
    assertCaught(
        cover(
                paths -> {
                  paths[0] = new int[] {paths[0][0], paths[0][paths[0].length - 1]};
                  return paths;
                })
            ::answersAreValid,
        "visited once");
    ImproverContract forgetful =
        new ImproverContract() {
          @Override
          protected TourImprover create() {
            return (graph, start, effort, context) -> identity(graph, context);
          }
        };
    assertCaught(forgetful::answersAreValid, "heavier");
  }

  @Test
  void aFalseWitnessAndAFalseValueAreCaught() {
    assertCaught(
        parameterP((graph, context) -> Measurement.between(0, 99).withViolatingSet(0))
            ::answersAreValid,
        "misses the violating triangle");
    assertCaught(
        parameterP((graph, context) -> Measurement.between(0, 99).withViolatingSet(-1))
            ::answersAreValid,
        "unknown vertex");
    assertCaught(
        parameterP((graph, context) -> Measurement.exactly(3))::claimsHoldAgainstBruteForce,
        "excludes the true value");
  }

  @Test
  void givingUpWronglyIsCaught() {
    assertCaught(
        metric(() -> (graph, context) -> Tour.identity(context.expired() ? 1 : graph.size()))
            ::anExpiredBudgetGivesNoWrongAnswer,
        "number of vertices");
    AlgorithmContract boastful =
        algorithm(
            (graph, context) ->
                Construction.of(
                    context.expired() ? identity(graph, context) : BruteForce.optimalTour(graph),
                    Optional.of(Ratio.EXACT),
                    ""));
    boastful.claimsHoldAgainstBruteForce();
    assertCaught(boastful::anExpiredBudgetGivesNoWrongAnswer, "is false");
    assertCaught(
        algorithm(
                (graph, context) -> {
                  throw new InputException("never");
                })
            ::answersAreValid,
        "refused every graph");
  }

  @Test
  void aCarelessReaderIsCaught() {
    ReaderContract contract =
        new ReaderContract() {
          @Override
          protected byte[] write(Graph graph) {
            return String.valueOf(graph.size()).getBytes(UTF_8);
          }

          @Override
          protected InstanceReader create() {
            return new InstanceReader() {
              @Override
              public boolean recognises(Source source) {
                return true;
              }

              @Override
              public Instance read(Source source, Monitor monitor) {
                int n = Integer.parseInt(source.head());
                return Instance.of("zeros", TinyGraphs.of(new long[n][n]));
              }
            };
          }
        };
    assertCaught(contract::everyReadGivesTheWrittenWeights, "the weights read");
    assertCaught(contract::otherContentIsNotRecognised, "it recognises");
    assertCaught(contract::aFileCutShortIsReadOrRefusedClearly, "NumberFormatException");
  }
}
