package org.nmtsp.core.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.fixtures.Tries;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class WindowedTourTest {
  @Test
  void theWholeTourGainsWhatItsWindowGainsWhateverThePotentials() {
    int gains = 0;
    for (int seed = 0; seed < Tries.of(200); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = 18;
      Graph graph = TinyGraphs.arbitrary(n, random);
      int[] windows = TinyGraphs.shuffled(n, random);
      for (int v = 0; v < n; v++) {
        windows[v] = windows[v] / 6;
      }
      WindowedTour tour = new WindowedTour(graph, Tour.of(TinyGraphs.shuffled(n, random)));
      List<Integer> entries = Arrays.stream(tour.divide(windows, 3)).limit(2).boxed().toList();
      if (entries.isEmpty()) {
        continue;
      }
      tour.focus(entries);
      for (int entry : entries) {
        WindowedTour.Window bare = tour.open(entry, new long[n]);
        if (bare.graph.size() < 4) {
          continue;
        }
        Tour plain = BruteForce.optimalTour(bare.graph);
        WindowedTour.Window window = tour.open(entry, random.longs(n, -500, 500).toArray());
        Tour best = BruteForce.optimalTour(window.graph);
        long gain = window.tour.weight(window.graph) - best.weight(window.graph);
        long before = tour.tour().weight(graph);
        assertThat(plain.weight(window.graph)).isEqualTo(best.weight(window.graph));
        assertThat(tour.close(window, best)).isTrue();
        assertThat(before - tour.tour().weight(graph)).as("seed %d", seed).isEqualTo(gain);
        gains += gain > 0 ? 1 : 0;
      }
    }
    assertThat(gains).isPositive();
  }
}
