package org.nmtsp.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.PairSearch;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Edges;

/**
 * A dual solution of the perfect matching program, in halves of a weight unit: a value for each
 * vertex, and a positive one for each of some nested sets. An edge's slack is twice its weight less
 * the values of the vertices and sets that it leaves. A perfect matching is optimal if {@link
 * #areTightOn} and {@link #price} both hold, wherever the values came from.
 */
final class OddSetDuals implements PairSearch.Groups {
  private static final int EDGES_PER_VERTEX = 3;

  /** Keeps every slack within a long. */
  private static final long LIMIT = 1L << 58;

  /** For each vertex, its own value and those of the sets around it. */
  private final long[] potential;

  private final int[] innermost;

  /** Set 0 holds every vertex and has no value. A parent comes before its children. */
  private final int[] parent;

  /** Each set's place in an order in which the sets within it follow it directly. */
  private final int[] rank;

  /** At [k][r], the least parent of the 2^k sets from rank r on. */
  private final int[][] leastParent;

  /** For each set, its own value and those of the sets around it. */
  private final long[] total;

  /** A dual variable: that of a vertex, if it has one member. */
  record Variable(Set<Integer> members, long value) {}

  private OddSetDuals(int vertices, int sets) {
    potential = new long[vertices];
    innermost = new int[vertices];
    parent = new int[sets + 1];
    rank = new int[sets + 1];
    leastParent = new int[1 + log2(sets + 1)][sets + 1];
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
    duals.rankSets();
    return Optional.of(duals);
  }

  private void rankSets() {
    int[] within = new int[parent.length];
    for (int set = parent.length - 1; set > 0; set--) {
      within[parent[set]] += 1 + within[set];
    }
    int[] placed = new int[parent.length];
    for (int set = 1; set < parent.length; set++) {
      rank[set] = rank[parent[set]] + 1 + placed[parent[set]];
      placed[parent[set]] += 1 + within[set];
      leastParent[0][rank[set]] = parent[set];
    }
    for (int k = 1; k < leastParent.length; k++) {
      for (int r = 0; r + (1 << k) <= parent.length; r++) {
        leastParent[k][r] = Math.min(leastParent[k - 1][r], leastParent[k - 1][r + (1 << (k - 1))]);
      }
    }
  }

  private static int log2(int value) {
    return 31 - Integer.numberOfLeadingZeros(value);
  }

  private boolean nest(int index, Variable set) {
    int outer = innermost[set.members().iterator().next()];
    parent[index] = outer;
    total[index] = total[outer] + set.value();
    for (int v : set.members()) {
      if (innermost[v] != outer) {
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
      int both = around(innermost[u], innermost[v]);
      for (int set = innermost[u]; set != both; set = parent[set]) {
        exits[set]++;
      }
      if (slack(graph, u, v) != 0) {
        return false;
      }
    }
    return Arrays.stream(exits, 1, exits.length).allMatch(count -> count == 1);
  }

  /** Whether no pair has a negative slack. Each vertex's worst offenders join the candidates. */
  boolean price(WorkingGraph graph, CandidateEdges candidates, Budget budget) {
    long[] negated = Arrays.stream(potential).map(value -> -value).toArray();
    PairSearch search = graph.search(2, negated, this, budget);
    boolean feasible = true;
    for (int u = 0; u < potential.length; u++) {
      int from = u;
      feasible &=
          !candidates.addCheapest(
              search,
              u,
              EDGES_PER_VERTEX,
              potential[u],
              v -> slack(graph, from, v) + potential[from]);
    }
    Edges exceptions = graph.exceptions();
    return feasible
        && IntStream.range(0, exceptions.size())
            .allMatch(e -> slack(graph, exceptions.from(e), exceptions.to(e)) >= 0);
  }

  @Override
  public int of(int v) {
    return innermost[v];
  }

  /** It is the least parent of the sets that rank after the one, up to the other. */
  @Override
  public int around(int first, int second) {
    if (first == second) {
      return first;
    }
    int from = Math.min(rank[first], rank[second]) + 1;
    int to = Math.max(rank[first], rank[second]) + 1;
    int k = log2(to - from);
    return Math.min(leastParent[k][from], leastParent[k][to - (1 << k)]);
  }

  /**
   * Both ends' potentials count the sets that an edge does not leave. Around a far cluster those
   * are huge, so a search that ignored them would look at all pairs within it.
   */
  @Override
  public long surcharge(int set) {
    return 2 * total[set];
  }

  private long slack(Graph graph, int u, int v) {
    return 2 * graph.weight(u, v)
        + surcharge(around(innermost[u], innermost[v]))
        - potential[u]
        - potential[v];
  }
}
