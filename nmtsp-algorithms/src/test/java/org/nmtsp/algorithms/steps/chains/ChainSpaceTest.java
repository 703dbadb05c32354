package org.nmtsp.algorithms.steps.chains;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.algorithms.paper.Runs;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Tour;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

class ChainSpaceTest {
  /** A space that ends at the chains, and lists those that it reaches. */
  private static final class Listing extends ChainSpace {
    final List<BadChains> reached = new ArrayList<>();
    private final boolean ordered;

    Listing(Split split, boolean ordered) {
      super(split, Runs.oneThread());
      this.ordered = ordered;
      Runs.wholeGuesses(root()).forEach(guess -> guess.build(Runs.oneThread()));
    }

    @Override
    protected boolean ordered() {
      return ordered;
    }

    @Override
    protected Guess.Whole after(BadChains chains) {
      return worker -> {
        reached.add(chains);
        return new Guess.Candidate(Tour.identity(1), List.of());
      };
    }

    @Override
    public Guess.Whole readOff(Tour tour) {
      return after(BadChains.of(tour, split));
    }
  }

  private static List<List<Integer>> lists(BadChains chains) {
    return IntStream.range(0, chains.count()).mapToObj(i -> Ints.asList(chains.chain(i))).toList();
  }

  private static Set<Set<List<Integer>>> unordered(BadChains chains) {
    return lists(chains).stream()
        .<Set<List<Integer>>>map(chain -> ImmutableSet.of(chain, Lists.reverse(chain)))
        .collect(toImmutableSet());
  }

  /** Every rotation of the chains, in both directions. */
  private static Set<List<List<Integer>>> cyclic(BadChains chains) {
    Set<List<List<Integer>>> spellings = new HashSet<>();
    List<List<Integer>> order = new ArrayList<>(lists(chains));
    for (int i = 0; i < order.size(); i++) {
      Collections.rotate(order, 1);
      spellings.add(List.copyOf(order));
      spellings.add(Lists.reverse(order).stream().map(Lists::reverse).toList());
    }
    return spellings;
  }

  private static Split anySplit(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 5 + random.nextInt(3);
    return new Split(
        TinyGraphs.arbitrary(n, random),
        ImmutableIntArray.copyOf(
            Arrays.copyOf(TinyGraphs.shuffled(n, random), 1 + random.nextInt(n - 3))),
        ImmutableMap.of());
  }

  @Property(seed = "1", tries = 200)
  void sizeCountsTheGuessesAndEachTourIsSpeltAsOneOfThem(@ForAll long seed) {
    Split split = anySplit(seed);
    Listing sets = new Listing(split, false);
    Listing arranged = new Listing(split, true);
    assertThat(sets.reached).hasSize(sets.size().intValue());
    assertThat(arranged.reached).hasSize(arranged.size().intValue());
    List<BadChains> all = new ArrayList<>();
    Runs.forEachTour(split.size(), tour -> all.add(BadChains.of(tour, split)));
    assertThat(spellings(all)).isEqualTo(spellings(arranged.reached));
    assertThat(spellings(Lists.transform(all, BadChains::sorted)))
        .isEqualTo(spellings(sets.reached));
  }

  private static Set<List<List<Integer>>> spellings(List<BadChains> all) {
    return all.stream().map(ChainSpaceTest::lists).collect(toImmutableSet());
  }

  @Property(seed = "2", tries = 200)
  void growthReachesTheChainsOfEachTourOnceUpToMirrorImages(@ForAll long seed) {
    Split split = anySplit(seed);
    List<BadChains> all = new ArrayList<>();
    Runs.forEachTour(split.size(), tour -> all.add(BadChains.of(tour, split)));
    assertThat(new Listing(split, false).reached.stream().map(ChainSpaceTest::unordered).toList())
        .containsExactlyInAnyOrderElementsOf(
            all.stream().map(ChainSpaceTest::unordered).collect(toImmutableSet()));
    assertThat(new Listing(split, true).reached.stream().map(ChainSpaceTest::cyclic).toList())
        .containsExactlyInAnyOrderElementsOf(
            all.stream().map(ChainSpaceTest::cyclic).collect(toImmutableSet()));
  }

  @Property(seed = "3", tries = 500)
  void noBoundExceedsATourThatAgreesWithItsGuess(@ForAll long seed) {
    Split split = anySplit(seed);
    GuessBounds bounds = new GuessBounds(split, Runs.oneThread());
    SplittableRandom random = new SplittableRandom(seed);
    for (Tour tour :
        List.of(
            BruteForce.optimalTour(split.graph()),
            Tour.of(TinyGraphs.shuffled(split.size(), random)))) {
      BadChains chains = BadChains.of(tour, split);
      int[] anchors =
          BadChains.goodChains(tour, split).stream()
              .flatMapToInt(chain -> IntStream.of(chain[0], chain[chain.length - 1]))
              .toArray();
      Edges forced = chains.edges();
      long surplus = 0;
      for (int slot = 0; slot <= anchors.length; slot++) {
        assertThat(bounds.oneTree(forced, Arrays.copyOfRange(chains.ends(), slot, anchors.length)))
            .isLessThanOrEqualTo(tour.weight(split.graph()));
        assertThat(bounds.forest(chains, surplus)).isLessThanOrEqualTo(tour.weight(split.graph()));
        if (slot < anchors.length) {
          forced.add(chains.end(slot), anchors[slot]);
          surplus += bounds.surplus(new int[] {anchors[slot]}, chains.end(slot));
        }
      }
    }
  }
}
