package org.nmtsp.algorithms.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;

/** What each mode may skip, and what the guide may change. */
class SearchModesTest {
  /** Proposes the tour that the test sets, and fails if it can see a clock. */
  @Id(value = "dictated", description = "")
  static final class Dictated implements TourImprover {
    static final ThreadLocal<Tour> NEXT = new ThreadLocal<>();

    @Inject
    Dictated() {}

    @Override
    public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
      assertThat(context.budget().secondsLeft()).isInfinite();
      return NEXT.get().weight(graph) <= start.weight(graph) ? NEXT.get() : start;
    }
  }

  private static final Nmtsp NMTSP = Nmtsp.create(List.of(Dictated.class));
  private static final Graph EXPRESS = Family.EXPRESS.generate(40, 3, 1).graph();

  private static TspAlgorithm made(Settings settings) {
    return new Wiring(NMTSP.catalog(), settings).chosen(TspAlgorithm.class);
  }

  private static long weight(TspAlgorithm algorithm, Graph graph) {
    return algorithm.solve(graph, Runs.oneThread()).tour().weight(graph);
  }

  @Test
  void exhaustiveAlg4BuildsGuessesThatItsProofDoesNotNeed() {
    assertThat(weight(made(Runs.algorithm("alg4").withSearch(SearchMode.EXHAUSTIVE)), EXPRESS))
        .isEqualTo(46949);
  }

  @ParameterizedTest
  @CsvSource({
    "chains, p",
    "alg2, p",
    "zhou, p",
    "bampis, p",
    "alg3, p",
    "alg3, q",
    "alg4, q",
    "t-tour, q"
  })
  void noModeOrGuideBeatsTheExhaustiveSearch(String id, String parameter) {
    Settings settings = Runs.algorithm(id).with(Kind.PARAMETER, parameter);
    TspAlgorithm exhaustive = made(settings.withSearch(SearchMode.EXHAUSTIVE));
    Set<TspAlgorithm> others = new HashSet<>();
    for (String guide : List.of("dictated", Settings.NONE)) {
      others.add(made(settings.withGuide(guide)));
      others.add(made(settings.withGuide(guide).withSearch(SearchMode.BOUNDED)));
    }
    for (long seed = 0; seed < Tries.of(60); seed++) {
      Graph graph =
          (parameter.equals("p") ? Runs.splitByTriangles(seed) : Runs.splitByViolators(seed, 8, 3))
              .graph();
      Dictated.NEXT.set(BruteForce.optimalTour(graph));
      long best = weight(exhaustive, graph);
      assertThat(others).allMatch(other -> weight(other, graph) >= best);
    }
  }

  @ParameterizedTest
  @EnumSource(names = "REPRESENTATIVE", mode = EnumSource.Mode.EXCLUDE)
  void withoutAGuideNoImproverIsCalled(SearchMode mode) {
    Result result =
        NMTSP.solve(EXPRESS, Runs.algorithm("alg4").withSearch(mode).withGuide(Settings.NONE));
    assertThat(result.oracles()).containsEntry("guide", "none").doesNotContainKey("improver");
    assertThat(result.guarantee()).isPresent();
  }

  @Test
  void improverLeavesTheAlgorithmsOwnTourAlone() {
    Construction own = NMTSP.solve(EXPRESS, Runs.algorithm("alg4")).construction();
    Result improved = NMTSP.solve(EXPRESS, Runs.algorithm("alg4").with(Kind.IMPROVER, "two-opt"));
    assertThat(improved.construction()).isEqualTo(own);
    assertThat(improved.oracles())
        .containsEntry("guide", "lin-kernighan")
        .containsEntry("improver", "two-opt");
  }

  @Test
  void guideSeesNoClockButEndsWithTheRun() {
    Dictated.NEXT.set(Tour.identity(EXPRESS.size()));
    Result result =
        NMTSP.solve(
            EXPRESS,
            Runs.algorithm("alg4").withGuide("dictated"),
            Runs.oneThread().withBudget(Budget.of(Duration.ofHours(1))));
    assertThat(result.oracles()).containsEntry("guide", "dictated");
    assertThat(Budget.of(Duration.ZERO).withoutClock().share(0.5).expired()).isTrue();
  }

  @Test
  void unknownGuideListsTheValidOnes() {
    assertThatThrownBy(() -> NMTSP.solve(EXPRESS, Runs.algorithm("alg4").withGuide("lk")))
        .hasMessageContainingAll("unknown guide 'lk'", "two-opt", "none");
  }
}
