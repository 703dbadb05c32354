package org.nmtsp.algorithms.ttour;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.api.Context;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.MatrixGraph;

/** Step 5 for all guesses of a search, most of which share their groups with many others. */
final class GroupMatcher {
  /** The remembered groups have at most so many vertices in all. */
  private static final long MOST_VERTICES = 2_000_000;

  private record Problem(Groups.Group group, ImmutableIntArray taken) {}

  private final MatrixGraph graph;
  private final MatchingOracle matcher;
  private volatile boolean capped;
  private final Cache<Problem, Joins> solved =
      CacheBuilder.newBuilder()
          .maximumWeight(MOST_VERTICES)
          .<Problem, Joins>weigher((problem, joins) -> 32 + problem.group().members().length())
          .build();

  GroupMatcher(MatrixGraph graph, MatchingOracle matcher) {
    this.graph = graph;
    this.matcher = matcher;
  }

  /** The joins with no anchor among the taken vertices, unless some group has too few others. */
  Optional<Joins> join(Groups groups, Set<Integer> taken, Context context) {
    List<Joins> parts = new ArrayList<>();
    for (Groups.Group group : groups.all()) {
      Problem problem =
          new Problem(
              group, ImmutableIntArray.copyOf(group.members().stream().filter(taken::contains)));
      if (group.members().length() - problem.taken().length() < group.ends().length()) {
        return Optional.empty();
      }
      Joins joins = solved.getIfPresent(problem);
      if (joins == null) {
        joins =
            new AnchorMatching(graph, group, taken).solve(matcher, () -> capped = true, context);
        solved.put(problem, joins);
      }
      parts.add(joins);
    }
    return Optional.of(Joins.union(parts));
  }

  /** Whether some matching may be heavier than the oracle's ratio allows. */
  boolean wasCapped() {
    return capped;
  }

  Optional<Ratio> ratio() {
    return matcher.ratio();
  }
}
