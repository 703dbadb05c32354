package org.nmtsp.algorithms.steps.chains;

import java.util.Optional;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.SplitAlgorithm;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;

/**
 * An algorithm for p that guesses the bad chains and nothing else, as ALG.2 does. A subclass says
 * how a guess becomes a tour, and what {@link #ratio} that tour has if the chains are those of any
 * optimal tour. It inherits the small cases, every search mode, the trace and an offer.
 */
public abstract class ChainAlgorithm extends SplitAlgorithm {
  private final GuessSearch search;
  private final String explanation;

  /** The steps that follow the guess. Several threads call it at once. */
  @FunctionalInterface
  public interface Completion {
    /** A tour and its steps, for any guess. The guess is added to it under the name "chains". */
    Guess.Candidate build(BadChains chains, Context context);
  }

  /** The explanation is a sentence on the algorithm, for the result. */
  protected ChainAlgorithm(SmallCases smallCases, GuessSearch search, String explanation) {
    super(smallCases);
    this.search = search;
    this.explanation = explanation;
  }

  /** Prepares what all guesses on one graph share. */
  protected abstract Completion completion(Split split, Context context);

  /** States the inequalities of the proof. That of the ratio is added to them. */
  protected void state(Lemmas lemmas) {}

  /** The ratio at which a certified search stops if the oracles prove none. */
  protected Ratio nominal() {
    return Ratio.of(1.5);
  }

  /**
   * Whether the chains' cyclic order and directions are guessed too. The short list tries only the
   * order with the lightest links between the chains, so the proof must hold for that one.
   */
  protected boolean ordered() {
    return false;
  }

  @Override
  protected Construction general(Split split, Context context) {
    return search.run(
        split.graph(), new Guesses(split, context), ratio(), nominal(), explanation, context);
  }

  private final class Guesses extends ChainSpace {
    private final Completion completion;

    Guesses(Split split, Context context) {
      super(split, context);
      completion = completion(split, context);
    }

    @Override
    protected boolean ordered() {
      return ChainAlgorithm.this.ordered();
    }

    @Override
    protected Guess.Whole after(BadChains chains) {
      return worker -> completion.build(chains, worker).guessing("chains", chains.stream());
    }

    @Override
    public Optional<Representatives> representatives() {
      return shortList();
    }

    @Override
    public Guess.Whole readOff(Tour tour) {
      BadChains chains = BadChains.of(tour, split);
      return after(ordered() ? chains : chains.sorted());
    }

    @Override
    public void state(Lemmas lemmas) {
      ChainAlgorithm.this.state(lemmas);
    }
  }
}
