package org.nmtsp.algorithms.improve;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ContiguousSet;
import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.testkit.TinyGraphs;

class ImproversTest {
  private static final Wiring WIRING = new Wiring(Nmtsp.create().catalog(), Settings.defaults());

  private static Tour improve(String id, Graph graph, Tour start, Context context) {
    return WIRING
        .named(TourImprover.class, id)
        .improve(graph, start, TourImprover.Effort.FULL, context);
  }

  @Property(seed = "1", tries = 500)
  void eachSequentialMoveGainsWhatItClaims(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = TinyGraphs.arbitrary(4 + random.nextInt(40), random);
    Context context = Context.create().withThreads(1);
    Candidates candidates = Candidates.of(graph, OneTree.heldKarp(graph, context), context);
    SegmentedTour tour = new SegmentedTour(TinyGraphs.shuffled(graph.size(), random));
    int[] start = tour.toArray();
    SequentialMoves moves = new SequentialMoves(candidates, tour, 10);
    for (int v = 0; v < graph.size(); v++) {
      long before = Tour.of(tour.toArray()).weight(graph);
      long gain =
          moves.improve(v, random.nextBoolean() ? tour.next(v) : tour.previous(v), touched -> {});
      assertThat(gain)
          .isEqualTo(
              (before - Tour.of(tour.toArray()).weight(graph)) * candidates.costs.precision());
    }
    tour.undo();
    assertThat(SegmentedTourTest.edges(tour.toArray())).isEqualTo(SegmentedTourTest.edges(start));
  }

  @Property(seed = "2", tries = 500)
  void eachChildIsATourOfTheWeightThatItClaims(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph graph = TinyGraphs.arbitrary(4 + random.nextInt(60), random);
    Context context = Context.create().withThreads(1);
    Member a = Member.of(graph, TinyGraphs.shuffled(graph.size(), random));
    Member b = Member.of(graph, TinyGraphs.shuffled(graph.size(), random));
    Offspring offspring =
        new Offspring(Candidates.of(graph, OneTree.heldKarp(graph, context), context), a);
    for (int[] cycle : new AlternatingCycles(graph.size()).between(a, b, 30, random)) {
      Member child = offspring.toMember(offspring.apply(cycle));
      assertThat(Tour.of(child.order).weight(graph)).isEqualTo(child.weight);
      offspring.revert(cycle);
    }
  }

  @Property(seed = "3", tries = 100)
  void linKernighanFindsTheOptimumOfTheDynamicProgramme(@ForAll long seed) {
    Graph graph = Family.values()[Math.floorMod(seed, 5)].generate(15, 3, seed).graph();
    Context context = Context.create();
    assertThat(improve("lin-kernighan", graph, Tour.identity(15), context).weight(graph))
        .isEqualTo(
            WIRING.named(ExactTspOracle.class, "held-karp").tour(graph, context).weight(graph));
  }

  @Property(seed = "4", tries = 200)
  void twoOptLeavesNoReversalThatHelps(@ForAll long seed) {
    Graph graph = TinyGraphs.arbitrary(9, new SplittableRandom(seed));
    Tour tour = improve("two-opt", graph, Tour.identity(9), Context.create());
    Graphs.forEachPair(
        10,
        (from, to) -> {
          int[] order = tour.toArray();
          Ints.reverse(order, from, to);
          assertThat(Tour.of(order).weight(graph)).isGreaterThanOrEqualTo(tour.weight(graph));
        });
  }

  @Property(seed = "5", tries = 100)
  void eachBearingIsTheNearestVertexThatNoEarlierOneHides(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MatrixGraph graph = MatrixGraph.of(TinyGraphs.arbitrary(2 + random.nextInt(30), random));
    int u = random.nextInt(graph.size());
    Set<Integer> visible = new HashSet<>(ContiguousSet.closedOpen(0, graph.size()));
    visible.remove(u);
    int[] bearings = Bearings.of(graph, Context.create())[u];
    for (int v : bearings) {
      assertThat(visible).contains(v).allMatch(x -> graph.weight(u, x) >= graph.weight(u, v));
      visible.removeIf(x -> x == v || graph.weight(v, x) < graph.weight(u, x));
    }
    assertThat(visible.isEmpty() || bearings.length == 6).isTrue();
  }

  @Test
  void threadsDoNotChangeTheTour() {
    Graph graph = Family.EXPRESS.generate(300, 5, 1).graph();
    assertThat(improve("lin-kernighan", graph, Tour.identity(300), Context.create().withThreads(3)))
        .isEqualTo(
            improve("lin-kernighan", graph, Tour.identity(300), Context.create().withThreads(1)));
  }
}
