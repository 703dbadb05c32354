package org.nmtsp.algorithms.chains;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.steps.SmallCases;
import org.nmtsp.algorithms.steps.Split;
import org.nmtsp.algorithms.steps.chains.BadChains;
import org.nmtsp.algorithms.steps.chains.ShortList;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.PrizeGraph;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * {@link Chains} with penalties: ratio α for any prize oracle of ratio α, in time 2^O(p) poly(n).
 * It tries the whole short list, as the bounds that cut other searches short are of tours of all
 * vertices. See docs/theory/penalties.md.
 */
final class PrizeChains {

  private final PrizeOracle oracle;
  private final SmallCases smallCases;

  @Inject
  PrizeChains(PrizeOracle oracle, SmallCases smallCases) {
    this.oracle = oracle;
    this.smallCases = smallCases;
  }

  Construction solve(PrizeGraph graph, Context context) {
    Split split = Split.byTriangles(graph, context);
    if (split.bad().length == 0) {
      Tour route = oracle.route(graph, context);
      return split.describe(
          Construction.of(
                  route,
                  context.ifInTime(oracle.ratio()),
                  "The prize oracle, because the graph is metric.")
              .withSmallCase(SmallCase.NO_BAD_VERTEX));
    }
    if (split.good().length == 0) {
      Tour route = throughBadVertices(graph, split, context);
      return split.describe(
          Construction.of(
                  route,
                  context.ifInTime(Optional.of(Ratio.EXACT)),
                  "The exact oracle, because every vertex is bad.")
              .withSmallCase(SmallCase.FEW_GOOD_VERTICES));
    }
    return split.describe(context.timed("search", () -> search(graph, split, context)));
  }

  private Construction search(PrizeGraph graph, Split split, Context context) {
    List<BadChains> list = new ShortList(graph, split.bad(), false, context).guesses();
    Bypasses bypasses = new Bypasses(split, context);
    OptionalInt sure =
        IntStream.concat(IntStream.of(graph.root()), Arrays.stream(split.good()))
            .filter(v -> !split.isBad(v) && graph.isRequired(v))
            .findFirst();
    int[] origins = sure.isPresent() ? new int[] {sure.getAsInt()} : split.good();
    List<Tour> routes = new ArrayList<>();
    if (sure.isEmpty()) {
      routes.add(throughBadVertices(graph, split, context));
    }
    long tried = 0;
    for (BadChains chains : list) {
      routes.add(attempt(graph, new ChainClosure(split, bypasses, chains), origins, context));
      routes = Lists.newArrayList(Collections.min(routes, Comparator.comparingLong(graph::cost)));
      tried += origins.length;
      if (context.expired()) {
        break;
      }
    }
    boolean complete = !context.expired();
    return Construction.of(
            routes.get(0),
            oracle.ratio().filter(any -> complete),
            "chains: the prize oracle on the shortest paths that keep to the bad chains.")
        .withSearch(new SearchReport(SearchMode.REPRESENTATIVE, tried, 0, complete));
  }

  /** The best route of one guess, from each good vertex that an optimal route may have. */
  private Tour attempt(PrizeGraph graph, ChainClosure closure, int[] origins, Context context) {
    MatrixGraph metric = closure.metric();
    List<Tour> routes = new ArrayList<>();
    for (int origin : origins) {
      PrizeGraph rerooted = PrizeGraph.of(metric, origin, graph::penalty);
      Tour order = oracle.route(rerooted, context.forgetful());
      Tour route =
          Tour.through(
              graph.size(),
              ChainClosure.firstVisits(closure.walk(order.startingAt(origin).toArray())));
      checkState(graph.cost(route) <= rerooted.cost(order), "the first visits added cost");
      routes.add(route);
      if (context.budget().poll((long) graph.size() * graph.size())) {
        break;
      }
    }
    return Collections.min(routes, Comparator.comparingLong(graph::cost));
  }

  /** The best route that skips every good vertex, none of which is required. */
  private Tour throughBadVertices(PrizeGraph graph, Split split, Context context) {
    int[] bad = split.bad();
    PrizeGraph among =
        PrizeGraph.of(
            split.graph().induced(bad),
            Ints.indexOf(bad, graph.root()),
            i -> graph.penalty(bad[i]));
    return Tour.through(
        graph.size(),
        Arrays.stream(smallCases.exactRoute(among, context).toArray()).map(i -> bad[i]).toArray());
  }
}
