package org.nmtsp.algorithms.improve;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.testkit.TinyGraphs;

class SegmentedTourTest {
  static Set<Set<Integer>> edges(int[] order) {
    return IntStream.range(0, order.length)
        .mapToObj(i -> Set.of(order[i], order[(i + 1) % order.length]))
        .collect(Collectors.toSet());
  }

  @Property(seed = "1", tries = 100)
  void flipsAsAPlainArrayDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 4 + random.nextInt(200);
    int[] start = TinyGraphs.shuffled(n, random);
    int[] plain = start.clone();
    SegmentedTour tour = new SegmentedTour(start.clone());
    for (int flip = 0; flip < 60; flip++) {
      Ints.rotate(plain, random.nextInt(n));
      int end = 1 + random.nextInt(n - 1);
      tour.flip(plain[0], plain[1], plain[end]);
      Ints.reverse(plain, 1, end + 1);
      int[] order = tour.toArray();
      assertThat(edges(order)).isEqualTo(edges(plain));
      assertThat(IntStream.range(0, n))
          .allMatch(
              i ->
                  tour.position(order[i]) == i
                      && tour.next(order[i]) == order[(i + 1) % n]
                      && tour.previous(order[(i + 1) % n]) == order[i]);
    }
    tour.undo();
    assertThat(edges(tour.toArray())).isEqualTo(edges(start));
  }
}
