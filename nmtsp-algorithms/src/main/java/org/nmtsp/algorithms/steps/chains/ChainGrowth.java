package org.nmtsp.algorithms.steps.chains;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.api.Context;
import org.nmtsp.core.tree.Edges;

/**
 * Guesses the bad chains an edge at a time, so that a bound can cut a guess off early. A chain
 * grows from the lowest unused bad vertex, first to one side and then to the other.
 */
final class ChainGrowth {
  /** The choice that the chain ends on this side. */
  private static final int END = -1;

  /** Beyond this many inner vertices, a test for dominance costs more than the guess itself. */
  private static final int MOST_INNER_VERTICES = 12;

  private final Split split;
  private final Supplier<GuessBounds> bounds;
  private final Function<BadChains, Guess> next;

  ChainGrowth(Split split, Supplier<GuessBounds> bounds, Function<BadChains, Guess> next) {
    this.split = split;
    this.bounds = bounds;
    this.next = next;
  }

  Guess root() {
    return new Choice(null, END);
  }

  /** Holds only its last choice, since a search keeps very many guesses waiting. */
  private final class Choice implements Guess.Partial {
    private final @Nullable Choice before;
    private final int vertex;

    Choice(@Nullable Choice before, int vertex) {
      this.before = before;
      this.vertex = vertex;
    }

    private State replay() {
      Deque<Integer> choices = new ArrayDeque<>();
      for (Choice choice = this; choice.before != null; choice = choice.before) {
        choices.push(choice.vertex);
      }
      State state = new State();
      choices.forEach(state::apply);
      return state;
    }

    @Override
    public long lowerBound() {
      State state = replay();
      Edges edges = state.closed.edges();
      edges.addPath(Ints.toArray(state.open));
      int[] ends =
          state.turned
              ? Ints.concat(state.closed.ends(), new int[] {state.open.get(0)})
              : state.closed.ends();
      long bound = bounds.get().oneTree(edges, ends);
      return state.isComplete() ? Math.max(bound, bounds.get().forest(state.closed, 0)) : bound;
    }

    /** No optimal tour has chains that lighter ones with the same ends could replace. */
    @Override
    public boolean dominated(Context context) {
      State state = replay();
      int[] inner = state.closed.innerVertices();
      return state.isComplete()
          && inner.length <= MOST_INNER_VERTICES
          && state.closed.lightest(split.graph(), inner, context).edges().weight(split.graph())
              < state.closed.edges().weight(split.graph());
    }

    @Override
    public List<Guess> refinements() {
      State state = replay();
      if (state.isComplete()) {
        return List.of(next.apply(state.closed.sorted()));
      }
      // A good vertex follows each chain, so there are no more chains than good vertices.
      if (state.closed.count() == split.good().length) {
        return List.of();
      }
      return IntStream.concat(state.unused.stream().filter(state::mayFollow), IntStream.of(END))
          .<Guess>mapToObj(v -> new Choice(this, v))
          .toList();
    }
  }

  private final class State {
    final BitSet unused = new BitSet();
    final List<Integer> open = new ArrayList<>();
    BadChains closed = new BadChains();

    /** Whether the first side has ended. */
    boolean turned;

    private int origin;

    State() {
      Arrays.stream(split.bad()).forEach(unused::set);
      beginChain();
    }

    boolean isComplete() {
      return open.isEmpty();
    }

    /**
     * Of a chain and its mirror image, the one whose first side has the origin's higher neighbour
     * counts.
     */
    boolean mayFollow(int v) {
      return !turned || open.get(open.size() - 1) != origin || v < open.get(open.size() - 2);
    }

    void apply(int choice) {
      if (choice != END) {
        open.add(choice);
        unused.clear(choice);
      } else if (turned || open.size() == 1) {
        closed = closed.plus(Ints.toArray(open));
        beginChain();
      } else {
        Collections.reverse(open);
        turned = true;
      }
    }

    private void beginChain() {
      open.clear();
      turned = false;
      origin = unused.nextSetBit(0);
      if (origin >= 0) {
        apply(origin);
      }
    }
  }
}
