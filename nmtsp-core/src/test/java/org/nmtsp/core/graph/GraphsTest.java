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
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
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
  void eachWeightIsExactOrRoundedOnceWithANote(@ForAll long seed) {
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
          assertThat(read)
              .isEqualByComparingTo(given[u][v].setScale(graph.scale(), RoundingMode.HALF_EVEN));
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
    assertThatThrownBy(
            () -> Graphs.checked(TinyGraphs.of(new long[][] {{0, Long.MAX_VALUE}, {1, 0}})))
        .isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> Graphs.of(new double[][] {{0, 1e300}, {1, 0}}))
        .hasMessageContaining("round to 0");
  }
}
