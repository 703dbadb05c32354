package org.nmtsp.algorithms.steps.anchors;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.ChainSpace;
import org.nmtsp.algorithms.steps.chains.GuessBounds;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;

/**
 * ALG.4's guesses after the ordered chains: for each gap its number of anchors and their trees, and
 * then for each tree without a pair anchor the gap that connects it.
 */
public class GapGuesses extends ChainSpace {
  private final IntFunction<Stage> makeStage;
  private final Map<Integer, Level> levels = new ConcurrentHashMap<>();

  /** What the guesses with one number of chains share. */
  private record Level(Stage stage, Map<Gap.Anchor, Long> surpluses) {}

  /** The steps that follow the guesses with one number of chains. Threads share it. */
  public interface Stage {
    /** The forest whose trees the gaps name. */
    Forest forest();

    /** The tour of a whole guess. Gap i follows chain i. */
    Guess.Candidate build(BadChains chains, List<Gap> gaps, Context context);

    /** Present if the proof needs only the guess of this stage that scores lowest. */
    default OptionalLong score(BadChains chains, List<Gap> gaps, Context context) {
      return OptionalLong.empty();
    }
  }

  /** The function makes the stage for k chains, whose forest has k trees. */
  public GapGuesses(Split split, IntFunction<Stage> makeStage, Context context) {
    super(split, context);
    this.makeStage = makeStage;
  }

  private Level level(BadChains chains) {
    return levels.computeIfAbsent(
        chains.count(), k -> new Level(makeStage.apply(k), new ConcurrentHashMap<>()));
  }

  @Override
  protected Guess after(BadChains chains) {
    return new Gaps(chains, List.of());
  }

  @Override
  protected BigDecimal guessesAfter(int k) {
    return BigDecimal.valueOf(k + (long) k * k).pow(k, MathContext.DECIMAL64);
  }

  @Override
  public Guess.Whole readOff(Tour tour) {
    BadChains chains = BadChains.of(tour, split);
    Forest forest = level(chains).stage().forest();
    List<int[]> goodChains = BadChains.goodChains(tour, split);
    List<Gap> gaps = new ArrayList<>();
    int[] gapThrough = new int[forest.trees()];
    for (int[] chain : goodChains) {
      for (int j = 1; j < chain.length - 1; j++) {
        gapThrough[forest.treeOf(chain[j])] = gaps.size();
      }
      gaps.add(
          Gap.after(
              chains,
              gaps.size(),
              chain.length == 1,
              forest.treeOf(chain[0]),
              forest.treeOf(chain[chain.length - 1])));
    }
    for (int tree : Gap.unreached(forest, gaps)) {
      gaps.set(gapThrough[tree], gaps.get(gapThrough[tree]).alsoVia(tree));
    }
    return new Decided(level(chains).stage(), chains, gaps);
  }

  /** The first few gaps. */
  private final class Gaps implements Guess.Partial {
    private final BadChains chains;
    private final List<Gap> gaps;

    Gaps(BadChains chains, List<Gap> gaps) {
      this.chains = chains;
      this.gaps = gaps;
    }

    @Override
    public long lowerBound() {
      Level level = level(chains);
      GuessBounds known = bounds();
      return known.forest(
          chains,
          gaps.stream()
              .flatMap(gap -> gap.anchors().stream())
              .mapToLong(
                  anchor ->
                      level
                          .surpluses()
                          .computeIfAbsent(
                              anchor,
                              a ->
                                  known.surplus(
                                      level.stage().forest().members(a.tree()),
                                      a.neighbors().toArray())))
              .sum());
    }

    @Override
    public List<Guess> refinements() {
      Stage stage = level(chains).stage();
      if (gaps.size() < chains.count()) {
        return placeAnchors(stage.forest());
      }
      int[] unreached = Gap.unreached(stage.forest(), gaps);
      if (unreached.length == 0) {
        return List.of(new Decided(stage, chains, gaps));
      }
      // Without a pair anchor there is no choice here, and the guess is infeasible.
      return IntStream.range(0, gaps.size())
          .filter(i -> !gaps.get(i).single())
          .<Guess>mapToObj(
              i -> {
                List<Gap> changed = new ArrayList<>(gaps);
                changed.set(i, gaps.get(i).alsoVia(unreached[0]));
                return new Gaps(chains, changed);
              })
          .toList();
    }

    private List<Guess> placeAnchors(Forest forest) {
      int[] room = Gap.room(forest, gaps);
      List<Gap> choices = new ArrayList<>();
      for (int first = 0; first < room.length; first++) {
        if (room[first] == 0) {
          continue;
        }
        for (int last = 0; last < room.length; last++) {
          if (room[last] > (first == last ? 1 : 0)) {
            choices.add(Gap.after(chains, gaps.size(), false, first, last));
          }
        }
        choices.add(Gap.after(chains, gaps.size(), true, first, first));
      }
      return choices.stream()
          .<Guess>map(
              gap -> new Gaps(chains, ImmutableList.<Gap>builder().addAll(gaps).add(gap).build()))
          .toList();
    }
  }

  /** A whole guess. */
  private record Decided(Stage stage, BadChains chains, List<Gap> gaps) implements Guess.Whole {
    @Override
    public Optional<Rank> rank(Context context) {
      OptionalLong score = stage.score(chains, gaps, context);
      return score.isPresent()
          ? Optional.of(new Rank(chains.count(), score.getAsLong()))
          : Optional.empty();
    }

    @Override
    public Candidate build(Context context) {
      return stage.build(chains, gaps, context);
    }
  }
}
