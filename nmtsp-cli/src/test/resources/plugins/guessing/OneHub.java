package third.party;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.search.GuessSearch;
import org.nmtsp.algorithms.search.GuessSpace;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.EulerTour;
import org.nmtsp.core.tree.Shortcut;
import org.nmtsp.core.tree.SpanningTree;

/**
 * For graphs with q at most 1: guesses the neighbours a and b of the one bad vertex, and shortcuts
 * their triangle together with a doubled spanning tree of the good vertices. An optimal tour's path
 * from a to b weighs at least as much as the tree and as the edge ab, so the ratio is 3.
 */
@Id(value = "one-hub", description = "Guesses the neighbours of the one bad vertex; ratio 3")
public final class OneHub implements TspAlgorithm {
  private static final Ratio RATIO = Ratio.of(3);

  private final GuessSearch search;
  private final Parameter q;

  /** What the service file lists. */
  public static final class Listing implements Plugin {
    @Override
    public List<Class<? extends Extension>> extensions() {
      return List.of(OneHub.class);
    }
  }

  @Inject
  OneHub(GuessSearch search, @Named("q") Parameter q) {
    this.search = search;
    this.q = q;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    int[] bad = q.measure(graph, context).violatingSet().orElseThrow().toArray();
    if (bad.length > 1) {
      throw new InputException("'one-hub' needs a graph with q at most 1");
    }
    int hub = bad.length == 0 ? 0 : bad[0];
    int[] good = IntStream.range(0, graph.size()).filter(v -> v != hub).toArray();
    Edges tree = SpanningTree.of(Costs.plain(MatrixGraph.of(graph)), good).edges();
    GuessSpace space = new Pairs(graph, hub, good, tree);
    return search.run(graph, space, Optional.of(RATIO), RATIO, "A hub and a tree.", context);
  }

  private record Pairs(Graph graph, int hub, int[] good, Edges tree)
      implements GuessSpace, Guess.Partial {
    @Override
    public Guess root() {
      return this;
    }

    @Override
    public List<Guess> refinements() {
      List<Guess> pairs = new ArrayList<>();
      for (int i = 0; i < good.length; i++) {
        for (int j = 0; j < i; j++) {
          pairs.add(new Pair(this, good[i], good[j]));
        }
      }
      return pairs;
    }

    @Override
    public Guess.Whole readOff(Tour tour) {
      Tour fromHub = tour.startingAt(hub);
      return new Pair(this, fromHub.vertex(1), fromHub.vertex(-1));
    }

    @Override
    public BigDecimal size() {
      return BigDecimal.valueOf(good.length * (good.length - 1L) / 2);
    }
  }

  private record Pair(Pairs all, int a, int b) implements Guess.Whole {
    @Override
    public long lowerBound() {
      return all.graph().pathWeight(a, all.hub(), b) + all.tree().weight(all.graph());
    }

    @Override
    public Guess.Candidate build(Context context) {
      Edges eulerian = Edges.union(all.tree(), all.tree(), Edges.cycle(a, all.hub(), b));
      int[] walk = EulerTour.walk(all.graph().size(), eulerian);
      Tour tour = Shortcut.amongGoodVertices(all.graph(), walk, v -> v == all.hub());
      return new Guess.Candidate(tour, List.of(all.tree().asStep("tree")));
    }
  }
}
