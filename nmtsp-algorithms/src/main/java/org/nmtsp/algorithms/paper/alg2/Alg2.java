package org.nmtsp.algorithms.paper.alg2;

import static com.google.common.base.Preconditions.checkState;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.nmtsp.algorithms.paper.chains.BadChains;
import org.nmtsp.algorithms.paper.chains.ChainSpace;
import org.nmtsp.algorithms.paper.chains.MatchingMemory;
import org.nmtsp.algorithms.paper.split.SmallCases;
import org.nmtsp.algorithms.paper.split.Split;
import org.nmtsp.algorithms.paper.split.SplitAlgorithm;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Shortcut;

/**
 * ALG.2 (Theorem 2): ratio 1.5 in time 2^O(p log p) poly(n). It guesses the bad chains, and runs
 * Christofides' algorithm around them. With a matcher of ratio r, its ratio is 1 + r/2.
 */
@Id(
    value = "alg2",
    description = "ALG.2: guesses the bad chains, then a tree and a matching; ratio 1.5")
public final class Alg2 extends SplitAlgorithm {
  private final GuessSearch search;
  private final MatchingOracle matcher;

  @Inject
  Alg2(SmallCases smallCases, GuessSearch search, MatchingOracle matcher) {
    super(smallCases);
    this.search = search;
    this.matcher = matcher;
  }

  @Override
  protected Construction general(Split split, Context context) {
    return search.run(
        split.graph,
        new Guesses(split, context),
        ratio(),
        Ratio.of(1.5),
        "ALG.2: a constrained spanning tree and a matching around the bad chains.",
        context);
  }

  @Override
  protected Optional<Ratio> ratio() {
    return matcher.ratio().map(r -> Ratio.EXACT.plus(r.half()));
  }

  /** Steps 2 to 7, for one guess. */
  static Guess.Candidate build(
      Split split,
      ConstrainedSpanningTree trees,
      BadChains chains,
      MatchingMemory matchings,
      Context context) {
    Edges joins = trees.around(chains);
    Edges tree = Edges.union(chains.edges(), joins);
    ChainMatching matching =
        new ChainMatching(split, chains, tree.oddVertices(split.size()), matchings, context);
    int[] walk = EulerTour.walk(split.size(), matching.withoutDoubledChains(tree));
    Tour tour = Shortcut.besideGoodVertices(split.graph, walk, split::isBad);
    checkState(
        tour.weight(split.graph) <= tree.weight(split.graph) + matching.edges().weight(split.graph),
        "Lemma 3 failed");
    return new Guess.Candidate(
            tour,
            List.of(
                chains.edges().asStep("chains"),
                joins.asStep("tree"),
                matching.edges().asStep("matching")))
        .guessing("chains", chains.stream());
  }

  /** Step 1. */
  private final class Guesses extends ChainSpace {
    private final ConstrainedSpanningTree trees;
    private final MatchingMemory matchings;

    Guesses(Split split, Context context) {
      super(split, context);
      trees = new ConstrainedSpanningTree(split);
      matchings = new MatchingMemory(split.graph, matcher);
    }

    @Override
    protected boolean ordered() {
      return false;
    }

    @Override
    protected Guess.Whole after(BadChains chains) {
      return worker -> build(split, trees, chains, matchings, worker);
    }

    @Override
    public Optional<Representatives> representatives() {
      return shortList();
    }

    @Override
    public Guess.Whole readOff(Tour tour) {
      return after(BadChains.of(tour, split).sorted());
    }

    @Override
    public void state(Lemmas lemmas) {
      lemmas.withinOptimum(
          "Lemma 2: chains + tree <= OPT", lemmas.weight("chains", "tree"), BigDecimal.ONE);
      matcher
          .ratio()
          .ifPresent(
              r ->
                  lemmas.withinOptimum(
                      "Lemma 2: matching <= " + r + "/2 OPT", lemmas.weight("matching"), r.half()));
      lemmas.shortcuts("Lemma 3");
    }
  }
}
