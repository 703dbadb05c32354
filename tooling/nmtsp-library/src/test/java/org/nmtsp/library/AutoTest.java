package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class AutoTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  private static Construction construct(Graph graph) {
    return NMTSP
        .solve(graph, Settings.defaults().with(Kind.IMPROVER, Settings.NONE))
        .construction();
  }

  @Test
  void eachKindOfInstanceGetsItsStrongestGuarantee() {
    Graph metric = Family.EUCLIDEAN.generate(80, 0, 1).graph();
    assertThat(construct(metric).guarantee()).contains(Guarantee.of(Ratio.of(1.5)));
    assertThat(construct(Family.CAMPUS.generate(80, 9, 1).graph()))
        .returns(Optional.of(Guarantee.of(Ratio.of(1.5))), Construction::guarantee)
        .matches(built -> built.explanation().startsWith("ALG.2"));
    assertThat(construct(Family.GATE.generate(80, 3, 1).graph()).guarantee())
        .contains(Guarantee.of(Ratio.of(1.6)));
    Construction rounded =
        construct(MatrixGraph.tabulate(80, 0, (u, v) -> metric.weight(u, v) / 30));
    assertThat(rounded.guarantee())
        .contains(
            new Guarantee(
                Ratio.of(1.5), rounded.facts().get("lift").divide(BigDecimal.valueOf(2))));
  }

  /** Without a ratio from the metric oracle, neither ALG.3 nor the lift proves anything. */
  @Test
  void prefersTTourToAlg4() {
    Settings settings =
        Settings.defaults()
            .with(Kind.IMPROVER, Settings.NONE)
            .with(Kind.METRIC_ORACLE, "nearest-neighbor");
    Construction built =
        NMTSP.solve(Family.GATE.generate(80, 3, 1).graph(), settings).construction();
    assertThat(built.explanation()).startsWith("t-tour");
    assertThat(built.guarantee().orElseThrow().ratio().value()).isLessThan(new BigDecimal("1.77"));
  }

  /** The tolerance takes a part of each violation and auto's own lift the rest. */
  @Test
  void twoLiftsAddUpToTheWholeOne() {
    Graph metric = Family.EUCLIDEAN.generate(80, 0, 1).graph();
    Graph rounded = MatrixGraph.tabulate(80, 0, (u, v) -> metric.weight(u, v) / 30 * 3);
    Construction once = construct(rounded);
    Construction twice =
        NMTSP
            .solve(
                rounded,
                Settings.defaults()
                    .with(Kind.IMPROVER, Settings.NONE)
                    .withTolerance(BigDecimal.ONE))
            .construction();
    assertThat(twice.facts().get("lift"))
        .isPositive()
        .isEqualByComparingTo(once.facts().get("lift"));
    assertThat(twice.guarantee()).isEqualTo(once.guarantee());
  }

  @Property(seed = "1", tries = 300)
  void smallInstancesAreProvedOptimal(@ForAll long seed) {
    Graph graph = TinyGraphs.arbitrary(1 + Math.floorMod(seed, 9), new SplittableRandom(seed));
    assertThat(NMTSP.solve(graph))
        .returns(true, Result::provenOptimal)
        .returns(graph.toUnits(BruteForce.optimum(graph)), Result::weight);
  }

  /** Petersen graphs in a ring: the bound is 0, so no certified search can stop at its root. */
  @Test
  void uselessBoundStillEndsWithATour() {
    List<Set<Integer>> pairs = List.copyOf(Sets.combinations(ImmutableSet.of(1, 2, 3, 4, 5), 2));
    Graph graph =
        MatrixGraph.tabulate(
            70,
            0,
            (u, v) ->
                u / 10 == v / 10 && Collections.disjoint(pairs.get(u % 10), pairs.get(v % 10))
                    ? 0
                    : 1);
    assertThat(NMTSP.solve(graph).weight()).isEqualTo("7");
  }

  /** Auto's plans reach the exact oracle through Appendix A, and only steps can end it there. */
  @Test
  void theExactOracleKeepsToABudgetOfSteps() {
    Result result =
        NMTSP.solve(
            Family.EUCLIDEAN.generate(200, 0, 1).graph(),
            Settings.defaults().withAlgorithm("exact"),
            Context.create().withBudget(Budget.unlimited().withSteps(1)));
    assertThat(result.guarantee()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void noTimeStillGivesATourWithinAPercentOfTheOptimum(long seed) {
    Graph graph = Family.EUCLIDEAN.generate(60, 0, seed).graph();
    Result rushed =
        NMTSP.solve(
            graph, Settings.defaults(), Context.create().withBudget(Budget.of(Duration.ZERO)));
    assertThat(rushed.weight())
        .isLessThanOrEqualTo(NMTSP.solve(graph).lowerBound().multiply(new BigDecimal("1.01")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "alg1", "alg2", "alg3", "alg4", "t-tour", "zhou", "exact"})
  void noTimeGivesATourAndNoTheorem(String id) {
    Graph graph = Family.CAMPUS.generate(100, 20, 1).graph();
    Result result =
        NMTSP.solve(
            graph,
            Settings.defaults().withAlgorithm(id),
            Context.create().withBudget(Budget.of(Duration.ZERO)));
    assertThat(result.construction().guarantee()).isEmpty();
    assertThat(result.guarantee().isPresent())
        .isEqualTo(id.equals("auto"))
        .isEqualTo(result.method().byBound());
    assertThat(NMTSP.verify(graph, Claims.of(result)))
        .returns(true, Verdict::valid)
        .returns(ImmutableList.of(), Verdict::unchecked);
  }
}
