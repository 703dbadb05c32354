package org.nmtsp.core.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.fixtures.Tries;

/** The verifier against brute force, on tours and paths of symmetric and directed tables. */
class VerifierPropertyTest {
  private record Case(Instance instance, Route route, List<Tour> answers, SplittableRandom random) {
    static Case of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(4, 7);
      boolean directed = random.nextInt(3) == 0;
      long[][] weights = new long[n][n];
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < u; v++) {
          weights[u][v] = random.nextInt(20);
          weights[v][u] = directed ? random.nextInt(20) : weights[u][v];
        }
      }
      Route route =
          List.of(
                  Route.TOUR,
                  Route.PATH,
                  Route.PATH.from(1),
                  Route.PATH.to(2),
                  Route.PATH.from(0).to(3))
              .get(random.nextInt(5));
      List<Tour> answers =
          Collections2.permutations(IntStream.range(0, n).boxed().toList()).stream()
              .map(order -> Tour.of(Ints.toArray(order)))
              .filter(
                  tour ->
                      route.start().orElse(tour.vertex(0)) == tour.vertex(0)
                          && route.end().orElse(tour.vertex(-1)) == tour.vertex(-1))
              .sorted(Comparator.comparingLong(tour -> route.weight(tour, Graphs.of(weights))))
              .toList();
      return new Case(Instance.of("t", Graphs.of(weights)), route, answers, random);
    }

    long weight(Tour tour) {
      return route.weight(tour, instance.graph());
    }

    long optimum() {
      return weight(answers.get(0));
    }

    /** A true certificate, of potentials that are the best or arbitrary. */
    Certificate certificate() {
      Reduction reduction = Reduction.of(instance, route, Monitor.SILENT);
      WorkingGraph graph = reduction.graph();
      long most = graph.maxWeight() * OneTree.precisionFor(graph);
      return reduction.certificate(
          random.nextBoolean()
              ? OneTree.heldKarp(graph, Context.create())
              : new OneTree(
                  graph,
                  random.longs(graph.size(), -most, most + 1).toArray(),
                  random.nextInt(graph.size())));
    }

    Verdict verify(Tour tour, long bound, Certificate certificate, boolean bySearch) {
      return Verifier.verify(
          instance,
          route,
          new Claims(
              ImmutableIntArray.copyOf(tour.toArray()),
              Optional.of(BigDecimal.valueOf(weight(tour))),
              Optional.of(BigDecimal.valueOf(bound)),
              Optional.empty(),
              bound == weight(tour),
              Optional.empty(),
              Optional.of(certificate),
              bySearch),
          Optional::empty);
    }
  }

  private static List<Case> cases() {
    return LongStream.range(0, Tries.of(600)).mapToObj(Case::of).toList();
  }

  @Test
  void whatACertificateProvesIsAcceptedAndNeverAboveTheOptimum() {
    for (Case each : cases()) {
      Certificate certificate = each.certificate();
      long proved =
          each.verify(each.answers.get(0), 0, certificate, false)
              .bound()
              .orElseThrow()
              .longValueExact();
      assertThat(proved).isLessThanOrEqualTo(each.optimum());
      Verdict verdict = each.verify(each.answers.get(0), proved, certificate, false);
      assertThat(verdict.faults()).isEmpty();
      assertThat(verdict.unchecked()).isEmpty();
    }
  }

  @Test
  void aBoundAboveTheOptimumIsNeverConfirmed() {
    for (Case each : cases()) {
      Tour worst = Iterables.getLast(each.answers);
      Verdict verdict =
          each.verify(worst, each.optimum() + 1, each.certificate(), each.random.nextBoolean());
      assertThat(verdict.faults().size() + verdict.unchecked().size()).isPositive();
    }
  }

  @Test
  void aBoundAboveTheToursOwnWeightIsAFaultEvenIfASearchIsSaidToShowIt() {
    for (Case each : cases()) {
      assertThat(
              each.verify(each.answers.get(0), each.optimum() + 1, each.certificate(), true)
                  .valid())
          .isFalse();
    }
  }

  @Test
  void aCertificateThatStatesAnotherBoundOrLacksAPotentialIsAFault() {
    for (Case each : cases()) {
      Certificate honest = each.certificate();
      for (Certificate forged :
          List.of(
              new Certificate(
                  honest.bound().add(BigDecimal.ONE), honest.specialVertex(), honest.potentials()),
              new Certificate(honest.bound(), honest.potentials().size(), honest.potentials()),
              new Certificate(
                  honest.bound(),
                  honest.specialVertex(),
                  honest.potentials().subList(1, honest.potentials().size())))) {
        assertThat(each.verify(each.answers.get(0), 0, forged, false).valid()).isFalse();
      }
    }
  }

  @Test
  void onlyAnOrderOfAllPlacesWithTheRightEndsIsATour() {
    for (Case each : cases()) {
      int n = each.instance.graph().size();
      int[] order =
          each.random.nextBoolean()
              ? each.random.ints(n, -1, n + 1).toArray()
              : each.random.ints(0, n).distinct().limit(n).toArray();
      assertThat(
              Verifier.verify(each.instance, each.route, Claims.ofTour(order), Optional::empty)
                  .valid())
          .isEqualTo(each.answers.stream().anyMatch(tour -> Arrays.equals(tour.toArray(), order)));
    }
  }
}
