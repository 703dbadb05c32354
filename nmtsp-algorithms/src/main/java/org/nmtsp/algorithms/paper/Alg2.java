package org.nmtsp.algorithms.paper;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.ChainAlgorithm;
import org.nmtsp.algorithms.steps.chains.ChainMatching;
import org.nmtsp.algorithms.steps.chains.ConstrainedSpanningTree;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;

/**
 * ALG.2 (Theorem 2): ratio 1.5 in time 2^O(p log p) poly(n). It guesses the bad chains, and runs
 * Christofides' algorithm around them. With a matcher of ratio r, its ratio is 1 + r/2.
 */
@Id(
    value = "alg2",
    description = "ALG.2: guesses the bad chains, then a tree and a matching; ratio 1.5")
final class Alg2 extends ChainAlgorithm {
  private final MatchingOracle matcher;

  @Inject
  Alg2(SmallCases smallCases, GuessSearch search, MatchingOracle matcher) {
    super(
        smallCases,
        search,
        "ALG.2: a constrained spanning tree and a matching around the bad chains.");
    this.matcher = matcher;
  }

  @Override
  protected Optional<Ratio> ratio() {
    return matcher.ratio().map(r -> Ratio.EXACT.plus(r.half()));
  }

  @Override
  protected Completion completion(Split split, Context context) {
    ConstrainedSpanningTree tree = new ConstrainedSpanningTree(split);
    ChainMatching matching = new ChainMatching(split, matcher);
    return (chains, worker) -> matching.complete(chains, tree.around(chains), worker);
  }

  @Override
  protected void state(Lemmas lemmas) {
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
