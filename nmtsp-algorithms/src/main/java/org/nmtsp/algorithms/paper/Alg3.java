package org.nmtsp.algorithms.paper;

import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.GuessSpace;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.SplitAlgorithm;
import org.nmtsp.algorithms.steps.ViolatingSet;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.ChainSpace;
import org.nmtsp.algorithms.steps.chains.GuessBounds;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.core.tree.Edges;

/**
 * ALG.3 (Theorems 3 and 4): guesses the bad chains with the anchors at their ends, and leaves the
 * rest to a path cover of the good vertices. Its ratio is that of the path cover, α + ε by default.
 */
@Id(
    value = "alg3",
    description =
        "ALG.3: guesses chains and anchors, then covers the rest with paths; ratio alpha + epsilon")
final class Alg3 extends SplitAlgorithm {
  private final GuessSearch search;
  private final PathCoverOracle oracle;

  @Inject
  Alg3(
      ViolatingSet violatingSet,
      SmallCases smallCases,
      GuessSearch search,
      PathCoverOracle oracle) {
    super(smallCases, violatingSet);
    this.search = search;
    this.oracle = oracle;
  }

  @Override
  protected Construction general(Split split, Context context) {
    Construction built =
        search.run(
            split.graph(),
            guesses(split, context),
            ratio(),
            oracle.aim().orElse(Ratio.of(1.5)),
            "ALG.3: the bad chains with their anchors, joined by a path cover of the good"
                + " vertices.",
            context);
    return built.withGuarantee(
        built
            .guarantee()
            .or(
                () ->
                    oracle
                        .aim()
                        .filter(
                            aim ->
                                aim.boundThatProves(built.tour().weight(split.graph()))
                                    <= GuessBounds.heldKarp(split.graph(), context))
                        .map(Guarantee::of)));
  }

  GuessSpace guesses(Split split, Context context) {
    return new Guesses(split, context);
  }

  @Override
  protected Optional<Ratio> ratio() {
    return oracle.ratio();
  }

  /**
   * The tour of one guess. Anchors 2i and 2i + 1 are the ends of the good chain after bad chain i.
   * If they are one vertex, it stays out of the cover: no path may pass it and be shortcut later.
   * The oracle gets the pairs sorted, so the cover does not depend on the chains.
   */
  private Guess.Candidate build(Split split, BadChains chains, int[] anchors, Context context) {
    int[] open =
        IntStream.range(0, chains.count())
            .filter(i -> anchors[2 * i] != anchors[2 * i + 1])
            .boxed()
            .sorted(Comparator.comparingInt(i -> Math.min(anchors[2 * i], anchors[2 * i + 1])))
            .mapToInt(i -> i)
            .toArray();
    int[][] goodChains =
        IntStream.range(0, chains.count())
            .mapToObj(i -> new int[] {anchors[2 * i]})
            .toArray(int[][]::new);
    if (open.length > 0) {
      int[] vertices =
          Arrays.stream(split.good())
              .filter(v -> Ints.indexOf(anchors, v) == Ints.lastIndexOf(anchors, v))
              .toArray();
      int[] sources =
          Arrays.stream(open)
              .map(i -> Arrays.binarySearch(vertices, Math.min(anchors[2 * i], anchors[2 * i + 1])))
              .toArray();
      int[] targets =
          Arrays.stream(open)
              .map(i -> Arrays.binarySearch(vertices, Math.max(anchors[2 * i], anchors[2 * i + 1])))
              .toArray();
      int[][] paths = oracle.cover(split.graph().induced(vertices), sources, targets, context);
      for (int j = 0; j < open.length; j++) {
        int[] path = Arrays.stream(paths[j]).map(v -> vertices[v]).toArray();
        if (path[0] != anchors[2 * open[j]]) {
          Ints.reverse(path);
        }
        goodChains[open[j]] = path;
      }
    }
    Edges cover = new Edges();
    Arrays.stream(goodChains).forEach(cover::addPath);
    Tour tour =
        Tour.of(
            IntStream.range(0, chains.count())
                .flatMap(i -> Arrays.stream(Ints.concat(chains.chain(i), goodChains[i])))
                .toArray());
    return new Guess.Candidate(
            tour,
            List.of(
                chains.edges().asStep("chains"),
                limbs(chains, anchors).asStep("limbs"),
                cover.asStep("path cover")))
        .guessing("chains", chains.stream())
        .guessing(
            "anchors",
            IntStream.range(0, chains.count())
                .mapToObj(i -> Arrays.copyOfRange(anchors, 2 * i, 2 * i + 2)));
  }

  private static Edges limbs(BadChains chains, int[] anchors) {
    Edges limbs = new Edges();
    for (int slot = 0; slot < anchors.length; slot++) {
      limbs.add(chains.end(slot), anchors[slot]);
    }
    return limbs;
  }

  private final class Guesses extends ChainSpace {
    Guesses(Split split, Context context) {
      super(split, context);
    }

    /** A tour keeps its guess's chains and limbs, and lighter chains leave its cover as it is. */
    @Override
    public boolean boundsBuiltTours() {
      return true;
    }

    @Override
    protected Guess after(BadChains chains) {
      return new Anchors(chains, new int[0]);
    }

    @Override
    protected BigDecimal guessesAfter(int k) {
      return BigDecimal.valueOf(split.good().length).pow(2 * k, MathContext.DECIMAL64);
    }

    @Override
    public Guess.Whole readOff(Tour tour) {
      int[] anchors =
          BadChains.goodChains(tour, split).stream()
              .flatMapToInt(chain -> IntStream.of(chain[0], chain[chain.length - 1]))
              .toArray();
      return worker -> build(split, BadChains.of(tour, split), anchors, worker);
    }

    @Override
    public void state(Lemmas lemmas) {
      oracle
          .ratio()
          .ifPresent(
              rho ->
                  lemmas.withinOptimum(
                      "Theorems 3 and 4: path cover <= " + rho + " (OPT - chains - limbs)",
                      lemmas.weight("path cover"),
                      rho.value(),
                      lemmas.weight("chains", "limbs")));
      lemmas.shortcuts("Theorems 3 and 4");
    }

    /** The first few anchors. */
    private final class Anchors implements Guess.Partial {
      private final BadChains chains;
      private final int[] anchors;

      Anchors(BadChains chains, int[] anchors) {
        this.chains = chains;
        this.anchors = anchors;
      }

      @Override
      public long lowerBound() {
        long surplus =
            IntStream.range(0, anchors.length)
                .mapToLong(slot -> bounds().surplus(new int[] {anchors[slot]}, chains.end(slot)))
                .sum();
        int[] openEnds =
            IntStream.range(anchors.length, 2 * chains.count()).map(chains::end).toArray();
        return Math.max(
            bounds().forest(chains, surplus),
            bounds().oneTree(Edges.union(chains.edges(), limbs(chains, anchors)), openEnds));
      }

      @Override
      public List<Guess> refinements() {
        int slot = anchors.length;
        if (slot == 2 * chains.count()) {
          // With single anchors alone, nothing could visit any other good vertex.
          boolean covers =
              Arrays.stream(anchors).distinct().count() > chains.count()
                  || chains.count() == split.good().length;
          return covers
              ? List.of((Guess.Whole) worker -> build(split, chains, anchors, worker))
              : List.of();
        }
        return Arrays.stream(split.good())
            .filter(v -> !Ints.contains(anchors, v) || (slot % 2 == 1 && v == anchors[slot - 1]))
            .boxed()
            .sorted(Comparator.comparingLong(v -> split.graph().weight(chains.end(slot), v)))
            .<Guess>map(v -> new Anchors(chains, Ints.concat(anchors, new int[] {v})))
            .toList();
      }
    }
  }
}
