package org.nmtsp.io.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.io.Sources;

class PairsTest {
  private static final Source LIGHTEST =
      Sources.withHints(Sources.of("t", new byte[0]), Map.of("repeats", "min"));

  @Test
  void theTableHasTheLightestOfParallelEdgesWithAllItsDigits() {
    Random random = new Random(32);
    for (int trial = 0; trial < 200; trial++) {
      int n = 2 + random.nextInt(6);
      Pairs pairs = new Pairs(LIGHTEST, Numbering.LINES);
      Map<List<Integer>, BigDecimal> lightest = new HashMap<>();
      for (int line = 1; line < 4 * n; line++) {
        int u = random.nextInt(n);
        int v = (u + 1 + random.nextInt(n - 1)) % n;
        BigDecimal weight =
            new BigDecimal(new BigInteger(1 + random.nextInt(90), random), random.nextInt(20));
        boolean twoWay = random.nextBoolean();
        pairs.add(u, v, twoWay ? Pairs.Way.TWO_WAY : Pairs.Way.ONE_WAY, weight, line);
        lightest.merge(List.of(u, v), weight, BigDecimal::min);
        lightest.merge(twoWay ? List.of(v, u) : List.of(u, v), weight, BigDecimal::min);
      }
      WorkingGraph graph = new PairTable(pairs, n).build(Monitor.SILENT);
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          BigDecimal expected = lightest.get(List.of(u, v));
          assertThat(graph.isMissing(u, v)).isEqualTo(u != v && expected == null);
          if (expected != null) {
            assertThat(graph.givenWeight(u, v)).isEqualByComparingTo(expected);
          }
        }
      }
    }
  }

  @Test
  void aNetworkFarPastTheLimitOfTablesKeepsItsParallelStreets() {
    int n = 300_000;
    Pairs pairs = new Pairs(LIGHTEST, Numbering.LINES);
    for (int u = 1; u < n; u++) {
      pairs.add(u - 1, u, Pairs.Way.STREET, BigDecimal.ONE, u);
      pairs.add(u - 1, u, Pairs.Way.STREET, BigDecimal.TEN, u);
    }
    pairs.add(1, 0, Pairs.Way.STREET, BigDecimal.ONE, n);
    assertThat(pairs.size()).isEqualTo(2 * n - 1);
    // Only the three streets between 0 and 1 have a way back of their own.
    assertThat(pairs.twoWay(n).cardinality()).isEqualTo(pairs.size() - 3);
    assertThat(pairs.twoWay(n).nextSetBit(0)).isEqualTo(2);
  }
}
