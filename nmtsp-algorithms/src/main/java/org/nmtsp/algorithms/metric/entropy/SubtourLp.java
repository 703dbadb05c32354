package org.nmtsp.algorithms.metric.entropy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.DisjointSets;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.lp.LinearProgram;
import org.nmtsp.lp.LinearProgram.Status;
import org.nmtsp.lp.LinearProgram.Variable;

/**
 * The subtour LP: minimise w·x with x(δ(v)) = 2 for each vertex, x(E(S)) ≤ |S| - 1 for each proper
 * set, and 0 ≤ x ≤ 1. It starts with a few edges and sets. Violated sets and edges of negative
 * reduced cost join until there are none, and each solve starts from the last basis.
 */
final class SubtourLp {
  private static final int NEIGHBORS = 5;

  /** Ends a simplex that cycles. */
  private static final int PIVOTS_PER_ROW = 200;

  private final int n;
  private final Costs costs;
  private final double unit;
  private final List<Edge> edges = new ArrayList<>();
  private final Set<Edge> known = new HashSet<>();
  private final LinearProgram lp = new LinearProgram();
  private final List<Variable> columns = new ArrayList<>();
  private final List<Variable> degrees = new ArrayList<>();
  private final Map<BitSet, Variable> sets = new LinkedHashMap<>();

  private record Edge(int u, int v) {
    boolean isInside(BitSet set) {
      return set.get(u) && set.get(v);
    }
  }

  private SubtourLp(OneTree tree, Tour tour) {
    costs = tree.costs();
    n = tour.size();
    unit = (double) costs.precision() * Math.max(1, tour.weight(costs.graph())) / n;
    for (int v = 0; v < n; v++) {
      degrees.add(lp.addRow(2, 2, new int[0], new double[0]));
    }
    // The tour keeps every restricted LP feasible.
    Edges start = Edges.union(Edges.cycle(tour.toArray()), tree.edges());
    for (int e = 0; e < start.size(); e++) {
      add(start.from(e), start.to(e));
    }
    for (int v = 0; v < n; v++) {
      addNeighbors(v);
    }
    addClusters();
  }

  /** The positive shares of an optimum, or nothing if time or precision ran out. */
  static Optional<List<Share>> solve(MatrixGraph graph, Tour tour, Context context) {
    return context.expired()
        ? Optional.empty()
        : new SubtourLp(OneTree.heldKarp(graph, context), tour).solve(context.budget());
  }

  private Optional<List<Share>> solve(Budget budget) {
    while (!budget.expired()) {
      Optional<List<Share>> shares = simplex(budget).filter(this::isFeasible);
      if (shares.isEmpty()) {
        break;
      }
      boolean priced = price();
      Set<BitSet> violated = Subtours.violatedBy(n, shares.get(), budget);
      if (violated.isEmpty() && !priced && !budget.expired()) {
        return shares;
      }
      if (violated.stream().anyMatch(sets::containsKey)) {
        break;
      }
      violated.forEach(this::addSet);
    }
    return Optional.empty();
  }

  private void add(int u, int v) {
    Edge edge = new Edge(Math.min(u, v), Math.max(u, v));
    if (known.add(edge)) {
      int[] column = {edges.size()};
      double[] one = {1};
      edges.add(edge);
      columns.add(lp.addColumn(cost(edge), 0, 1));
      lp.extend(degrees.get(u), column, one);
      lp.extend(degrees.get(v), column, one);
      sets.forEach(
          (set, row) -> {
            if (edge.isInside(set)) {
              lp.extend(row, column, one);
            }
          });
    }
  }

  /** The row's lower bound is out of reach, so that its dual value is never positive. */
  private void addSet(BitSet set) {
    int[] inside =
        IntStream.range(0, edges.size()).filter(e -> edges.get(e).isInside(set)).toArray();
    double[] ones = new double[inside.length];
    Arrays.fill(ones, 1);
    sets.put(set, lp.addRow(-1, set.cardinality() - 1, inside, ones));
  }

  private void addNeighbors(int v) {
    IntStream.range(0, n)
        .filter(u -> u != v)
        .boxed()
        .sorted(Comparator.comparingLong(u -> costs.between(u, v)))
        .limit(NEIGHBORS)
        .forEach(u -> add(u, v));
  }

  /**
   * Under optimal potentials, the clusters of Kruskal's algorithm carry an optimal dual. Under good
   * ones they are most of the sets needed.
   */
  private void addClusters() {
    DisjointSets clusters = new DisjointSets(n);
    Set<BitSet> found = new LinkedHashSet<>();
    for (Edge edge : edges.stream().sorted(Comparator.comparingDouble(this::cost)).toList()) {
      if (clusters.union(edge.u(), edge.v())) {
        BitSet cluster = new BitSet();
        IntStream.range(0, n)
            .filter(v -> clusters.find(v) == clusters.find(edge.u()))
            .forEach(cluster::set);
        found.add(Subtours.smallerSide(n, cluster));
      }
    }
    found.stream().filter(set -> set.cardinality() > 2).forEach(this::addSet);
  }

  /**
   * Potentials add a constant to the objective. The unit brings a tour's edges near 1, which suits
   * absolute tolerances.
   */
  private double cost(Edge edge) {
    return costs.between(edge.u(), edge.v()) / unit;
  }

  private Optional<List<Share>> simplex(Budget budget) {
    int pivots = PIVOTS_PER_ROW * (n + sets.size());
    if (lp.solve(Double.POSITIVE_INFINITY, pivots, budget::expired) != Status.OPTIMAL) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, edges.size())
            .mapToObj(e -> new Share(edges.get(e).u(), edges.get(e).v(), columns.get(e).value()))
            .filter(share -> share.x() > Share.TOLERANCE)
            .toList());
  }

  private boolean isFeasible(List<Share> shares) {
    double[] degree = new double[n];
    for (Share share : shares) {
      degree[share.u()] += share.x();
      degree[share.v()] += share.x();
    }
    return Arrays.stream(degree).allMatch(sum -> Math.abs(sum - 2) < Share.TOLERANCE);
  }

  /**
   * Adds each vertex's missing edge of the most negative reduced cost, and tells whether there was
   * any.
   */
  private boolean price() {
    int before = edges.size();
    for (int u = 0; u < n; u++) {
      double[] reduced = new double[n];
      for (Map.Entry<BitSet, Variable> set : sets.entrySet()) {
        double dual = set.getValue().dual();
        if (dual != 0 && set.getKey().get(u)) {
          set.getKey().stream().forEach(v -> reduced[v] -= dual);
        }
      }
      int best = -1;
      double least = -Share.TOLERANCE;
      for (int v = 0; v < n; v++) {
        Edge edge = new Edge(Math.min(u, v), Math.max(u, v));
        reduced[v] += cost(edge) - degrees.get(u).dual() - degrees.get(v).dual();
        if (v != u && reduced[v] < least && !known.contains(edge)) {
          least = reduced[v];
          best = v;
        }
      }
      if (best >= 0) {
        add(u, best);
      }
    }
    return edges.size() > before;
  }
}
