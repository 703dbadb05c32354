package org.nmtsp.algorithms.paper;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.Lemmas;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.ChainAlgorithm;
import org.nmtsp.algorithms.steps.chains.ConstrainedSpanningTree;
import org.nmtsp.algorithms.steps.chains.MatchingMemory;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Shortcut;

/**
 * The frame that Table 1's earlier algorithms for p share (section 3.2): a cycle of the bad
 * vertices through the guessed chains, and a forest that hangs the good vertices on one end of each
 * chain. Each of the two weighs at most the optimum. The algorithms differ in how they repair
 * parity.
 */
abstract class EarlierAlgorithm extends ChainAlgorithm {
  private final Ratio nominal;

  private EarlierAlgorithm(
      SmallCases smallCases, GuessSearch search, Ratio nominal, String explanation) {
    super(smallCases, search, explanation);
    this.nominal = nominal;
  }

  /** For a forest in this graph, edges that make every degree even. */
  abstract BiFunction<Edges, Context, Edges> repair(MatrixGraph graph);

  @Override
  protected Ratio nominal() {
    return nominal;
  }

  @Override
  protected boolean ordered() {
    return true;
  }

  @Override
  protected Completion completion(Split split, Context context) {
    ConstrainedSpanningTree trees = new ConstrainedSpanningTree(split);
    BiFunction<Edges, Context, Edges> parity = repair(split.graph());
    return (chains, worker) -> {
      Edges links = new Edges();
      IntStream.range(0, chains.count())
          .forEach(i -> links.add(chains.last(i), chains.first(i + 1)));
      Edges forest = trees.rootedAt(IntStream.range(0, chains.count()).map(chains::last).toArray());
      Edges repair = parity.apply(forest, worker);
      int[] walk = EulerTour.walk(split.size(), Edges.union(chains.edges(), links, forest, repair));
      return new Guess.Candidate(
          Shortcut.besideGoodVertices(split.graph(), walk, split::isBad),
          List.of(
              chains.edges().asStep("chains"),
              links.asStep("links"),
              forest.asStep("forest"),
              repair.asStep("parity repair")));
    };
  }

  @Override
  protected void state(Lemmas lemmas) {
    lemmas.withinOptimum(
        "Cycle: chains + links <= OPT", lemmas.weight("chains", "links"), BigDecimal.ONE);
    lemmas.withinOptimum("Forest: forest <= OPT", lemmas.weight("forest"), BigDecimal.ONE);
    lemmas.shortcuts("Shortcuts");
  }

  /** Zhou et al.: the forest is doubled. */
  @Id(
      value = "zhou",
      description = "Zhou et al.'s earlier algorithm for p: a doubled forest; ratio 3")
  static final class Zhou extends EarlierAlgorithm {
    @Inject
    Zhou(SmallCases smallCases, GuessSearch search) {
      super(
          smallCases,
          search,
          Ratio.of(3),
          "Zhou et al.: a cycle of the bad vertices and a doubled forest.");
    }

    @Override
    protected Optional<Ratio> ratio() {
      return Optional.of(Ratio.of(3));
    }

    @Override
    BiFunction<Edges, Context, Edges> repair(MatrixGraph graph) {
      return (forest, context) -> forest;
    }
  }

  /**
   * Bampis et al.: the odd vertices are matched. With a matcher of ratio r, the ratio is 2 + r/2.
   */
  @Id(
      value = "bampis",
      description = "Bampis et al.'s earlier algorithm for p: a forest and a matching; ratio 2.5")
  static final class Bampis extends EarlierAlgorithm {
    private final MatchingOracle matcher;

    @Inject
    Bampis(SmallCases smallCases, GuessSearch search, MatchingOracle matcher) {
      super(
          smallCases,
          search,
          Ratio.of(2.5),
          "Bampis et al.: a cycle of the bad vertices, a forest and a matching.");
      this.matcher = matcher;
    }

    @Override
    protected Optional<Ratio> ratio() {
      return matcher.ratio().map(r -> Ratio.of(2).plus(r.half()));
    }

    @Override
    BiFunction<Edges, Context, Edges> repair(MatrixGraph graph) {
      MatchingMemory matchings = new MatchingMemory(graph, matcher);
      return (forest, context) -> matchings.on(forest.oddVertices(graph.size()), context);
    }
  }
}
