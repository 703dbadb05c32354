package org.nmtsp.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;

class OffersTest {
  private static final Settings UNIMPROVED = Settings.defaults().with(Kind.IMPROVER, Settings.NONE);
  private static final Graph GATE = Family.GATE.generate(80, 3, 1).graph();

  /** It promises 1.1, in the way of 0.2.0, and keeps or breaks that promise as it is told. */
  @Id(value = "tight", description = "")
  static final class Tight implements TspAlgorithm {
    private static final Optional<Ratio> RATIO = Optional.of(Ratio.of(1.1));
    private final ExactTspOracle exact;
    private final String mode;

    @Inject
    Tight(
        ExactTspOracle exact,
        @Option(key = "mode", defaultValue = "honest", description = "") String mode) {
      this.exact = exact;
      this.mode = mode;
    }

    @Override
    public Optional<Outlook> outlook(Graph graph, Context context) {
      return Optional.of(Outlook.of(RATIO, ""));
    }

    @Override
    public Construction solve(Graph graph, Context context) {
      return switch (mode) {
        case "honest" -> Construction.of(exact.tour(graph, context.forgetful()), RATIO, "Tight.");
        case "liar" -> Construction.of(Tour.identity(graph.size()), RATIO, "False.");
        default -> throw new IllegalStateException("broken");
      };
    }
  }

  private static Result solve(Graph graph, Settings settings, String mode) {
    return Nmtsp.create(List.of(Tight.class)).solve(graph, settings.withOption("tight.mode", mode));
  }

  @Test
  void withoutAnImproverTheBestOfferRunsAndIsNamed() {
    Result result = solve(GATE, UNIMPROVED, "honest");
    assertThat(result.method().tour()).contains("algorithm 'tight'");
    assertThat(result.oracles()).containsEntry("algorithm", "tight");
    assertThat(result.construction().guarantee()).contains(Guarantee.of(Ratio.of(1.1)));
  }

  /** The Held-Karp bound of Petersen's graph is 0. */
  @Test
  void soItDoesWhereTheBoundIsWeak() {
    List<Set<Integer>> pairs = List.copyOf(Sets.combinations(ImmutableSet.of(1, 2, 3, 4, 5), 2));
    Graph graph =
        MatrixGraph.tabulate(
            10, 0, (u, v) -> Collections.disjoint(pairs.get(u), pairs.get(v)) ? 0 : 10);
    Result result = solve(graph, Settings.defaults(), "honest");
    assertThat(result.oracles()).containsEntry("algorithm", "tight");
    assertThat(solve(graph, UNIMPROVED, "honest").method().guarantee())
        .contains("theorem of the algorithm 'tight'");
  }

  @Test
  void noOfferRunsForATourThatIsAlreadyCloser() {
    assertThat(solve(GATE, Settings.defaults(), "broken").oracles()).doesNotContainKey("algorithm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"liar", "broken"})
  void aFaultyPluginCannotSpoilTheRun(String mode) {
    Result result = solve(GATE, UNIMPROVED, mode);
    assertThat(result.audit().refuted())
        .map(Audit.Finding::id)
        .hasSize(mode.equals("liar") ? 1 : 0);
    assertThat(result.guarantee().orElseThrow().ratio().value())
        .isLessThanOrEqualTo(new BigDecimal("1.6"));
    assertThat(result.guarantee().orElseThrow().limit(Nmtsp.create().solve(GATE).lowerBound()))
        .isGreaterThanOrEqualTo(result.weight());
  }
}
