package org.nmtsp.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.core.graph.MatrixGraph;

class OddSetDualsTest {
  /** Two triangles of free edges, 5 apart. */
  private static final MatrixGraph TRIANGLES =
      MatrixGraph.tabulate(6, 0, (u, v) -> u / 3 == v / 3 ? 0 : 5);

  private static final int[] ONE_CROSSING = {1, 0, 3, 2, 5, 4};
  private static final int[] THREE_CROSSINGS = {3, 4, 5, 0, 1, 2};

  @Test
  void aBlossomProvesTheOptimumButNoMatchingThatLeavesItThrice() {
    OddSetDuals duals = duals(variable(10, 0, 1, 2)).orElseThrow();
    assertThat(duals.price(TRIANGLES, new CandidateEdges(6), Budget.unlimited())).isTrue();
    assertThat(duals.areTightOn(TRIANGLES, ONE_CROSSING)).isTrue();
    assertThat(duals.areTightOn(TRIANGLES, THREE_CROSSINGS)).isFalse();
  }

  @Test
  void halfAUnitTooLittleIsNotTight() {
    assertThat(duals(variable(9, 0, 1, 2)).orElseThrow().areTightOn(TRIANGLES, ONE_CROSSING))
        .isFalse();
  }

  @Test
  void halfAUnitTooMuchPricesInTheViolatedEdges() {
    CandidateEdges edges = new CandidateEdges(6);
    assertThat(
            duals(variable(11, 0, 1, 2)).orElseThrow().price(TRIANGLES, edges, Budget.unlimited()))
        .isFalse();
    assertThat(edges.size()).isEqualTo(9);
  }

  @Test
  void crossingNegativeAndOversizedValuesAreRejected() {
    assertThat(duals(variable(1, 0, 1, 2), variable(1, 2, 3, 4))).isEmpty();
    assertThat(duals(variable(-1, 0, 1, 2))).isEmpty();
    assertThat(duals(variable(Long.MAX_VALUE, 0))).isEmpty();
  }

  private static OddSetDuals.Variable variable(long value, Integer... members) {
    return new OddSetDuals.Variable(Set.of(members), value);
  }

  private static Optional<OddSetDuals> duals(OddSetDuals.Variable... variables) {
    return OddSetDuals.of(6, List.of(variables));
  }
}
