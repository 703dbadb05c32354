package org.nmtsp.core.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.math.LongMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class GraphsTest {
  @Test
  void decimalsAreExact() {
    Graph graph = Graphs.of(new double[][] {{0, 0.1, 0.3}, {0.1, 0, 0.2}, {0.3, 0.2, 0}});
    assertThat(graph.toUnits(Tour.identity(3).weight(graph))).isEqualTo("0.6");
    assertThat(BruteForce.violatingTriangles(graph)).isEmpty();
  }

  @Property(seed = "1", tries = 1000)
  void eachWeightIsKeptAndAtMostRoundedDownWithANote(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BigDecimal[][] given = new BigDecimal[4][4];
    WeightTable table = new WeightTable("t", 4);
    Graphs.forEachPair(
        4,
        (u, v) -> {
          given[u][v] =
              BigDecimal.valueOf(
                  random.nextLong(LongMath.pow(10, random.nextInt(17))), random.nextInt(12));
          table.set(u, v, given[u][v]);
        });
    Monitor monitor = org.mockito.Mockito.mock(Monitor.class);
    Graph graph = table.buildMirrored(monitor);
    boolean[] rounded = {false};
    Graphs.forEachPair(
        4,
        (u, v) -> {
          BigDecimal read = graph.toUnits(graph.weight(v, u));
          assertThat(Graphs.givenWeight(graph, v, u)).isEqualByComparingTo(given[u][v]);
          assertThat(read).isLessThanOrEqualTo(given[u][v]);
          if (given[u][v].compareTo(BigDecimal.valueOf(1_000_000)) < 0) {
            assertThat(read)
                .isEqualByComparingTo(given[u][v].setScale(graph.scale(), RoundingMode.FLOOR));
          }
          rounded[0] |= read.compareTo(given[u][v]) != 0;
        });
    assertThat(org.mockito.Mockito.mockingDetails(monitor).getInvocations())
        .hasSize(rounded[0] ? 1 : 0);
  }

  @Test
  void badMatricesAreNamedByRowAndColumn() {
    assertThatThrownBy(() -> Graphs.of(new int[][] {{0, -1}, {1, 0}}))
        .hasMessageContaining("row 1, column 2");
    assertThatThrownBy(() -> Graphs.of(new double[][] {{0, 1}, {Double.NaN, 0}}))
        .hasMessageContaining("row 2, column 1");
    assertThatThrownBy(() -> Graphs.of(new int[][] {{0, 1}, {1}}))
        .hasMessageContaining("row 2 has 1");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1e15, 1e18, 1e300, Double.MAX_VALUE})
  void aBigCellCostsTheOthersNoDecimals(double big) {
    Graph graph = Graphs.of(new double[][] {{0, big, 0.125}, {1.5, 0, 7}, {0.001, big, 0}});
    assertThat(graph.toUnits(graph.pathWeight(1, 2, 0, 2))).isEqualTo("7.126");
    assertThat(graph.weight(0, 1)).isGreaterThan(3 * graph.weight(1, 2));
    assertThat(Graphs.givenWeight(graph, 0, 1)).isEqualByComparingTo(BigDecimal.valueOf(big));
  }

  @Test
  void theLargestLongIsAWeight() {
    Graph graph = Graphs.checked(TinyGraphs.of(new long[][] {{0, Long.MAX_VALUE}, {1, 0}}));
    assertThat(Graphs.givenWeight(graph, 0, 1)).isEqualTo(BigDecimal.valueOf(Long.MAX_VALUE));
    assertThat(graph.weight(1, 0)).isOne();
  }

  @Test
  void noiseNearZeroDoesNotMakeDistancesBigCells() {
    Graph graph = Graphs.of(new double[][] {{0, 1e-30, 10}, {1e-30, 0, 14}, {10, 14, 0}});
    assertThat(graph.toUnits(graph.pathWeight(0, 2, 1))).isEqualTo("24");
  }
}
