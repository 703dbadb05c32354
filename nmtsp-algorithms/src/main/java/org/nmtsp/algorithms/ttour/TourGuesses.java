package org.nmtsp.algorithms.ttour;

import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.ChainSpace;
import org.nmtsp.algorithms.steps.chains.TourParts;
import org.nmtsp.api.Context;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;

/**
 * The guesses after the bad chains: {@link SlotGuess}, {@link GroupGuess}, and last the vertices
 * that step 6 bars from the slots.
 */
final class TourGuesses extends ChainSpace {
  /** What a matching counts for in a budget of steps, for each good vertex. */
  private static final long MATCHING_STEPS = 50;

  /** Steps 4 to 7. */
  interface Builder {
    Conflicts.Attempt build(
        ExtendedChains chains, Groups groups, Set<Integer> barred, Context context);
  }

  final Clusters clusters;
  private final Builder builder;
  private final Optional<Ratio> matcherRatio;
  private final Context worker;

  TourGuesses(
      Split split,
      Clusters clusters,
      Optional<Ratio> matcherRatio,
      Context context,
      Builder builder) {
    super(split, context);
    this.matcherRatio = matcherRatio;
    this.clusters = clusters;
    this.builder = builder;
    worker = context.withThreads(1).withMonitor(Monitor.SILENT);
  }

  @Override
  protected boolean ordered() {
    return false;
  }

  /**
   * A tour keeps its guess's chains, slots and limbs, and has no edge between groups. Lighter
   * chains with the same ends leave the rest of it as it is.
   */
  @Override
  public boolean boundsBuiltTours() {
    return true;
  }

  @Override
  protected Guess after(BadChains chains) {
    return SlotGuess.after(this, chains);
  }

  /** The ways to pair some of 2k ends, times those to share out the clusters and the ends. */
  @Override
  protected BigDecimal guessesAfter(int k) {
    MathContext digits = MathContext.DECIMAL64;
    BigDecimal pairings = BigDecimal.ONE;
    BigDecimal fewer = BigDecimal.ONE;
    for (int ends = 1; ends < 2 * k; ends++) {
      BigDecimal more = pairings.add(fewer.multiply(BigDecimal.valueOf(ends)), digits);
      fewer = pairings;
      pairings = more;
    }
    BigDecimal groups = BigDecimal.valueOf(Math.min(k, clusters.count()));
    return pairings.multiply(groups.pow(clusters.count() + 2 * k, digits), digits);
  }

  @Override
  public Guess.Whole readOff(Tour tour) {
    ExtendedChains chains = ExtendedChains.readOff(tour, split);
    Groups groups = Groups.readOff(tour, split, clusters);
    Set<Integer> pairAnchors = new HashSet<>();
    BadChains.goodChains(tour, split).stream()
        .filter(chain -> chain.length > 1)
        .forEach(chain -> pairAnchors.addAll(List.of(chain[0], chain[chain.length - 1])));
    return context -> {
      Set<Integer> barred = new HashSet<>();
      while (true) {
        Conflicts.Attempt attempt = builder.build(chains, groups, barred, context);
        if (!barred.addAll(Sets.intersection(attempt.contested(), pairAnchors))) {
          return attempt.built().orElseThrow();
        }
      }
    };
  }

  /** Both sides of the lemma are tripled, so that they are exact. */
  @Override
  public void state(Lemmas lemmas) {
    if (lemmas.agreed().isPresent() && matcherRatio.isPresent()) {
      lemmas.atMost(
          "Lemma: 3 tour <= 3 A + 3r B + (3 + 2r) R + 3 (1 + r)(k - 1) delta, of the given tour",
          lemmas.tour().multiply(BigDecimal.valueOf(3)),
          Accuracy.tripledLimit(
              matcherRatio.get().value(),
              TourParts.of(lemmas.agreed().get(), split),
              split.graph().toUnits(clusters.delta)));
    }
    lemmas.shortcuts("Step 7");
  }

  Guess decided(ExtendedChains chains, Groups groups) {
    return new Barred(chains, groups, Set.of(), List.of());
  }

  /**
   * Some pair anchors that must fill no slot. Any of the contested vertices may be more of them.
   */
  private final class Barred implements Guess.Partial {
    private final ExtendedChains chains;
    private final Groups groups;
    private final Set<Integer> barred;
    private final List<Integer> contestedBefore;

    Barred(
        ExtendedChains chains, Groups groups, Set<Integer> barred, List<Integer> contestedBefore) {
      this.chains = chains;
      this.groups = groups;
      this.barred = barred;
      this.contestedBefore = contestedBefore;
    }

    /** Only building the tour shows the conflicts, so it is built here. */
    @Override
    public List<Guess> refinements() {
      worker.budget().spend(MATCHING_STEPS * split.good().length);
      Conflicts.Attempt attempt = builder.build(chains, groups, barred, worker);
      List<Guess> guesses = new ArrayList<>();
      attempt.built().ifPresent(tour -> guesses.add((Guess.Whole) context -> tour));
      if (barred.size() < chains.ends().length()) {
        List<Integer> contested =
            Stream.concat(contestedBefore.stream(), attempt.contested().stream())
                .distinct()
                .sorted()
                .toList();
        for (int i = 0; i < contested.size(); i++) {
          Set<Integer> more = new HashSet<>(barred);
          more.add(contested.get(i));
          guesses.add(new Barred(chains, groups, more, contested.subList(i + 1, contested.size())));
        }
      }
      return guesses;
    }
  }
}
