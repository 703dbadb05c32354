package org.nmtsp.algorithms.paper;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.SplitAlgorithm;
import org.nmtsp.algorithms.steps.ViolatingSet;
import org.nmtsp.algorithms.steps.anchors.AnchoredShortcut;
import org.nmtsp.algorithms.steps.anchors.Connect;
import org.nmtsp.algorithms.steps.anchors.Forest;
import org.nmtsp.algorithms.steps.anchors.Gap;
import org.nmtsp.algorithms.steps.anchors.GapGuesses;
import org.nmtsp.algorithms.steps.anchors.Limbs;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.MatchingMemory;
import org.nmtsp.algorithms.steps.chains.TourParts;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.SpanningTree;

/**
 * ALG.4 (Theorem 5): ratio 3 in time 2^O(q log q) poly(n). With a matcher of ratio r, its ratio is
 * 2 + r. {@link GapGuesses} makes the guesses of steps 1, 3 and 4.
 */
@Id(
    value = "alg4",
    description = "ALG.4: guesses chains, limbs and connections over a forest; ratio 3")
final class Alg4 extends SplitAlgorithm {
  private final GuessSearch search;
  private final MatchingOracle matcher;
  private final ExactTspOracle exact;

  @Inject
  Alg4(
      ViolatingSet violatingSet,
      SmallCases smallCases,
      GuessSearch search,
      MatchingOracle matcher,
      ExactTspOracle exact) {
    super(smallCases, violatingSet);
    this.search = search;
    this.matcher = matcher;
    this.exact = exact;
  }

  @Override
  protected Construction general(Split split, Context context) {
    return search.run(
        split.graph(),
        new GapGuesses(split, k -> new Stage(split, k, matcher, exact), context) {
          @Override
          public void state(Lemmas lemmas) {
            Alg4.this.state(lemmas, split);
          }
        },
        ratio(),
        Ratio.of(3),
        "ALG.4: a forest of the good vertices, with limbs to the bad chains, connections"
            + " and matchings.",
        context);
  }

  @Override
  protected Optional<Ratio> ratio() {
    return matcher.ratio().map(r -> r.plus(BigDecimal.valueOf(2)));
  }

  private void state(Lemmas lemmas, Split split) {
    lemmas
        .agreed()
        .map(tour -> TourParts.of(tour, split))
        .ifPresent(
            given -> {
              lemmas.atMost(
                  "(3): forest <= the given tour's good chains",
                  lemmas.weight("forest"),
                  given.goodChains());
              lemmas.atMost(
                  "Lemma 4: limbs <= the given tour's limbs",
                  lemmas.weight("limbs"),
                  given.limbs());
              lemmas.atMost(
                  "Lemma 5: connections <= the given tour's good chains",
                  lemmas.weight("connections"),
                  given.goodChains());
            });
    lemmas.withinOptimum("(3): forest <= OPT", lemmas.weight("forest"), BigDecimal.ONE);
    lemmas.withinOptimum(
        "Lemmas 4 and 5: chains + limbs + connections <= OPT",
        lemmas.weight("chains", "limbs", "connections"),
        BigDecimal.ONE);
    matcher
        .ratio()
        .ifPresent(
            r ->
                lemmas.atMost(
                    "Lemma 6: matching <= " + r + " forest",
                    lemmas.weight("matching"),
                    r.value().multiply(lemmas.weight("forest"))));
    lemmas.shortcuts("Lemma 7");
  }

  /** Steps 2 to 6, for all guesses with k chains. */
  static final class Stage implements GapGuesses.Stage {
    private final Forest forest;
    private final Split split;
    private final Limbs limbs;
    private final Connect connect;
    private final MatchingMemory matchings;

    Stage(Split split, int k, MatchingOracle matcher, ExactTspOracle exact) {
      this.split = split;
      matchings = new MatchingMemory(split.graph(), matcher);
      forest = new Forest(split, SpanningTree.of(Costs.plain(split.graph()), split.good()), k);
      limbs = new Limbs(split, forest);
      connect = new Connect(split, forest, exact);
    }

    @Override
    public Forest forest() {
      return forest;
    }

    /** w(𝒜) + w(ℬ′) + w(ℛ′). The rest of the proof depends on k alone, so the least is enough. */
    @Override
    public OptionalLong score(BadChains chains, List<Gap> gaps, Context context) {
      return OptionalLong.of(
          chains.edges().weight(split.graph())
              + limbs.lightest(gaps).weight(split.graph())
              + connect.lightest(gaps, context).weight(split.graph()));
    }

    @Override
    public Guess.Candidate build(BadChains chains, List<Gap> gaps, Context context) {
      Edges limbEdges = limbs.lightest(gaps);
      Edges connections = connect.lightest(gaps, context);
      Edges matching =
          forest.matchInsideEachTree(
              Edges.union(chains.edges(), limbEdges, connections, forest.edges()),
              matchings,
              context);
      Tour tour =
          AnchoredShortcut.tour(
              split,
              chains.edges(),
              limbEdges,
              forest.withoutUsedUpTrees(
                  Edges.union(forest.edges(), connections, matching), limbEdges));
      return new Guess.Candidate(
              tour,
              List.of(
                  chains.edges().asStep("chains"),
                  forest.edges().asStep("forest"),
                  limbEdges.asStep("limbs"),
                  connections.asStep("connections"),
                  matching.asStep("matching")))
          .guessing("chains", chains.stream())
          .guessing(
              "trees of the anchors",
              gaps.stream()
                  .map(
                      gap ->
                          gap.anchors().stream()
                              .mapToInt(anchor -> forest.members(anchor.tree())[0])
                              .toArray()))
          .guessing(
              "trees passed",
              gaps.stream()
                  .map(
                      gap ->
                          gap.via().stream().mapToInt(tree -> forest.members(tree)[0]).toArray()));
    }
  }
}
