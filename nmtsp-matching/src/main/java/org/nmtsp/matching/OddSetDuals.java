package org.nmtsp.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.points.KdTree;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.tree.Edges;

/**
 * A dual solution of the perfect matching program, in halves of a weight unit: a value for each
 * vertex, and a positive one for each of some nested sets. An edge's slack is twice its weight less
 * the values of the vertices and sets that it leaves. A perfect matching is optimal if {@link
 * #areTightOn} and {@link #price} both hold, wherever the values came from.
 */
final class OddSetDuals {
  private static final int EDGES_PER_VERTEX = 3;

  /** Keeps every slack within a long. */
  private static final long LIMIT = 1L << 58;

  /** For each vertex, its own value and those of the sets around it. */
  private final long[] potential;

  private final int[] innermost;

  /** Set 0 holds every vertex and has no value. A parent comes before its children. */
  private final int[] parent;

  /** For each set, its own value and those of the sets around it. */
  private final long[] total;

  /** A dual variable: that of a vertex, if it has one member. */
  record Variable(Set<Integer> members, long value) {}

  private OddSetDuals(int vertices, int sets) {
    potential = new long[vertices];
    innermost = new int[vertices];
    parent = new int[sets + 1];
    total = new long[sets + 1];
  }

  /** Nothing if two sets cross, a set's value is not positive, or the values are out of range. */
  static Optional<OddSetDuals> of(int vertices, List<Variable> variables) {
    List<Variable> sets = new ArrayList<>(variables);
    sets.removeIf(variable -> variable.members().size() == 1);
    sets.sort(Comparator.comparingInt(set -> -set.members().size()));
    OddSetDuals duals = new OddSetDuals(vertices, sets.size());
    for (Variable variable : variables) {
      for (int v : variable.members()) {
        duals.potential[v] += variable.value();
        if (duals.potential[v] > LIMIT || duals.potential[v] < -LIMIT) {
          return Optional.empty();
        }
      }
    }
    for (int i = 0; i < sets.size(); i++) {
      if (!duals.nest(i + 1, sets.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(duals);
  }

  private boolean nest(int index, Variable set) {
    parent[index] = innermost[set.members().iterator().next()];
    total[index] = total[parent[index]] + set.value();
    for (int v : set.members()) {
      if (innermost[v] != parent[index]) {
        return false;
      }
      innermost[v] = index;
    }
    return set.value() > 0 && total[index] <= LIMIT;
  }

  /** Whether the matching is perfect, has no slack, and leaves each set by exactly one edge. */
  boolean areTightOn(Graph graph, int[] mate) {
    int[] exits = new int[parent.length];
    for (int u = 0; u < mate.length; u++) {
      int v = mate[u];
      if (v < 0 || v == u || mate[v] != u) {
        return false;
      }
      int a = innermost[u];
      int b = innermost[v];
      while (a != b) {
        if (a > b) {
          exits[a]++;
          a = parent[a];
        } else {
          b = parent[b];
        }
      }
      if (slack(graph, u, v, total[a]) != 0) {
        return false;
      }
    }
    return Arrays.stream(exits, 1, exits.length).allMatch(count -> count == 1);
  }

  /** Whether no pair has a negative slack. Each vertex's worst offenders join the candidates. */
  boolean price(MatrixGraph graph, CandidateEdges candidates) {
    int n = potential.length;
    long[] shared = new long[parent.length];
    long[] slacks = new long[n];
    boolean feasible = true;
    for (int u = 0; u < n; u++) {
      shareWith(u, shared);
      for (int v = 0; v < n; v++) {
        slacks[v] = slack(graph, u, v, shared[innermost[v]]);
      }
      feasible &= !candidates.addLeast(u, slacks, EDGES_PER_VERTEX, 0);
    }
    return feasible;
  }

  /**
   * The same for points. Shared sets only add slack, so a pair that lies beyond its two potentials
   * needs no look.
   */
  boolean price(PointGraph graph, CandidateEdges candidates, int most) {
    long[] negated = Arrays.stream(potential).map(value -> -value).toArray();
    KdTree.Search search = graph.tree().new Search(2, negated, new int[0]);
    boolean feasible = true;
    for (int u : graph.tree().order()) {
      Queue<long[]> worst = new PriorityQueue<>(Comparator.comparingLong(found -> -found[0]));
      search.below(
          u,
          potential[u],
          v -> {
            long slack = slack(graph, u, v, shared(innermost[u], innermost[v]));
            if (slack < 0) {
              worst.add(new long[] {slack, v});
            }
            if (worst.size() > most) {
              worst.remove();
            }
            return potential[u];
          });
      worst.forEach(found -> candidates.add(u, (int) found[1]));
      feasible &= worst.isEmpty();
    }
    Edges exceptions = graph.exceptions();
    return feasible
        && IntStream.range(0, exceptions.size())
            .allMatch(
                e ->
                    slack(
                            graph,
                            exceptions.from(e),
                            exceptions.to(e),
                            shared(innermost[exceptions.from(e)], innermost[exceptions.to(e)]))
                        >= 0);
  }

  /** The value of the sets around both of two sets. */
  private long shared(int first, int second) {
    int a = first;
    int b = second;
    while (a != b) {
      if (a > b) {
        a = parent[a];
      } else {
        b = parent[b];
      }
    }
    return total[a];
  }

  /** For each set, the value of the sets that hold both it and u. */
  private void shareWith(int u, long[] shared) {
    Arrays.fill(shared, 0);
    for (int set = innermost[u]; set != 0; set = parent[set]) {
      shared[set] = total[set];
    }
    for (int set = 1; set < shared.length; set++) {
      shared[set] = Math.max(shared[set], shared[parent[set]]);
    }
  }

  private long slack(Graph graph, int u, int v, long shared) {
    return 2 * (graph.weight(u, v) + shared) - potential[u] - potential[v];
  }
}
