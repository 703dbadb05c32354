package org.nmtsp.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;

class IncumbentTest {
  private static final Incumbent.Finder PLUGIN = new Incumbent.Finder("plugin", "a plugin", true);

  /** Its three tours weigh 4, 20 and 20. */
  private final Incumbent incumbent =
      new Incumbent(
          MatrixGraph.of(
              Graphs.of(new int[][] {{0, 1, 9, 1}, {1, 0, 1, 9}, {9, 1, 0, 1}, {1, 9, 1, 0}})),
          finder -> {});

  @Test
  void neitherTourNorBoundGetsWorse() {
    incumbent.offer(Tour.of(0, 1, 2, 3), Incumbent.INITIAL);
    incumbent.adopt(Tour.of(0, 2, 1, 3), PLUGIN);
    incumbent.raise(3, Incumbent.ONE_TREE);
    incumbent.raise(2, Incumbent.ONE_TREE);
    assertThat(incumbent)
        .returns(4L, Incumbent::weight)
        .returns(3L, Incumbent::bound)
        .returns(Incumbent.INITIAL, Incumbent::ofTour);
  }

  @Test
  void aPluginsBoundIsKeptApartAndFallsToALighterTour() {
    incumbent.offer(Tour.of(0, 2, 1, 3), Incumbent.INITIAL);
    incumbent.raise(10, PLUGIN);
    assertThat(incumbent).returns(0L, Incumbent::bound).returns(10L, Incumbent::claimedBound);
    incumbent.offer(Tour.of(0, 1, 2, 3), Incumbent.INITIAL);
    assertThat(incumbent.claimedBound()).isZero();
    incumbent.raise(5, PLUGIN);
    assertThat(incumbent.ofBound()).isEmpty();
  }
}
