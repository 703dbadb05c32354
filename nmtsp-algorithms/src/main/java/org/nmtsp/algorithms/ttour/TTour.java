package org.nmtsp.algorithms.ttour;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.SplitAlgorithm;
import org.nmtsp.algorithms.steps.ViolatingSet;
import org.nmtsp.algorithms.steps.anchors.AnchoredShortcut;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.tree.Edges;

/** Ratio 5/3 + ε in time 2^O((q/ε) log q) poly(n). {@link Accuracy} has it for other matchers. */
@Id(
    value = "t-tour",
    description =
        "Guesses chains and groups, then a tree and a matching in each; ratio 5/3 + epsilon")
public final class TTour extends SplitAlgorithm {
  private final GuessSearch search;
  private final MatchingOracle matcher;
  private final BigDecimal epsilon;

  @Inject
  TTour(
      ViolatingSet violatingSet,
      SmallCases smallCases,
      GuessSearch search,
      MatchingOracle matcher,
      @Named("epsilon") BigDecimal epsilon) {
    super(smallCases, violatingSet);
    this.search = search;
    this.matcher = matcher;
    this.epsilon = epsilon;
  }

  /** The algorithm. The search runs steps 4 to 7 for each guess that it does not skip. */
  static TourGuesses steps(Split split, Accuracy accuracy, GroupMatcher matcher, Context context) {
    Clusters clusters = new Clusters(split, accuracy, context); // 1
    return new TourGuesses(
        split,
        clusters,
        matcher.ratio(),
        context,
        (chains, groups, barred, worker) -> { // 2 and 3: the guesses
          Slots slots = Slots.fill(split, chains, groups, barred); // 4
          Conflicts.Joiner joiner = taken -> matcher.join(groups, taken, worker); // 5
          Conflicts conflicts = Conflicts.resolve(slots, joiner); // 6
          return conflicts.attempt(joins -> shortcut(split, chains, groups, slots, joins)); // 7
        });
  }

  private static Guess.Candidate shortcut(
      Split split, ExtendedChains chains, Groups groups, Slots slots, Joins joins) {
    Edges bad = chains.bad().edges();
    return new Guess.Candidate(
            AnchoredShortcut.tour(
                split,
                bad,
                Edges.union(slots.limbs(), joins.limbs()),
                Edges.union(joins.trees(), joins.matching())),
            List.of(
                bad.asStep("chains"),
                slots.limbs().asStep("slots"),
                joins.trees().asStep("trees"),
                joins.limbs().asStep("limbs"),
                joins.matching().asStep("matching")))
        .guessing("chains", chains.bad().stream())
        .guessing("slots", chains.slots().stream().map(slot -> new int[] {slot.low(), slot.high()}))
        .guessing("ends of the groups", groups.all().stream().map(group -> group.ends().toArray()));
  }

  @Override
  protected Construction general(Split split, Context context) {
    GroupMatcher groups = new GroupMatcher(split.graph(), matcher);
    TourGuesses guesses = steps(split, accuracy(), groups, context);
    Clusters clusters = guesses.clusters;
    Construction built =
        search.run(
            split.graph(),
            guesses,
            matcher.ratio().map(r -> clusters.ratio),
            clusters.ratio,
            "t-tour: the good vertices in "
                + (clusters.count() == 1 ? "one cluster" : clusters.count() + " clusters")
                + ", with a tree for each group of clusters and a matching that chooses the"
                + " anchors.",
            context);
    return groups.wasCapped()
        ? built
            .withGuarantee(Optional.empty())
            .withExplanation(
                built.explanation()
                    + " It proves no ratio, as a matching's weights passed 64 bits.")
        : built;
  }

  @Override
  protected Optional<Ratio> ratio() {
    return matcher.ratio().map(r -> accuracy().promised());
  }

  /** A matcher without a ratio gets the clusters of an exact one. */
  private Accuracy accuracy() {
    return new Accuracy(matcher.ratio().orElse(Ratio.EXACT).value(), epsilon);
  }
}
