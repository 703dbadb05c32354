package org.nmtsp.algorithms.metric.entropy;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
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
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The subtour LP: minimise w·x with x(δ(v)) = 2 for each vertex, x(E(S)) ≤ |S| - 1 for each proper
 * set, and x ≥ 0. ojAlgo solves it on a few edges and sets. Violated sets and edges of negative
 * reduced cost join until there are none.
 */
final class SubtourLp {
  private static final int NEIGHBORS = 5;

  /** Ends a simplex that cycles. */
  private static final int PIVOTS_PER_ROW = 200;

  static {
    // Without this property, ojAlgo greets unknown hardware on standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  private final int n;
  private final Costs costs;
  private final double unit;
  private final List<Edge> edges = new ArrayList<>();
  private final Set<Edge> known = new HashSet<>();
  private final List<BitSet> sets = new ArrayList<>();

  private record Edge(int u, int v) {}

  /** A solution, with a dual value for each set and then for each vertex, in ojAlgo's order. */
  private record Basis(List<Share> shares, ImmutableDoubleArray duals) {}

  private SubtourLp(OneTree tree, Tour tour) {
    costs = tree.costs();
    n = tour.size();
    unit = (double) costs.precision() * Math.max(1, tour.weight(costs.graph())) / n;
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
      Optional<Basis> basis = simplex(budget).filter(found -> isFeasible(found.shares()));
      if (basis.isEmpty()) {
        break;
      }
      boolean priced = price(basis.get().duals().toArray());
      Set<BitSet> violated = Subtours.violatedBy(n, basis.get().shares(), budget);
      if (violated.isEmpty() && !priced && !budget.expired()) {
        return Optional.of(basis.get().shares());
      }
      if (violated.stream().anyMatch(sets::contains)) {
        break;
      }
      sets.addAll(violated);
    }
    return Optional.empty();
  }

  private void add(int u, int v) {
    Edge edge = new Edge(Math.min(u, v), Math.max(u, v));
    if (known.add(edge)) {
      edges.add(edge);
    }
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
    found.stream().filter(set -> set.cardinality() > 1).forEach(sets::add);
  }

  /**
   * Potentials add a constant to the objective. The unit brings a tour's edges near 1, which suits
   * absolute tolerances.
   */
  private double cost(Edge edge) {
    return costs.between(edge.u(), edge.v()) / unit;
  }

  private Optional<Basis> simplex(Budget budget) {
    R064Store degrees = R064Store.FACTORY.make(n, edges.size());
    for (int e = 0; e < edges.size(); e++) {
      degrees.set(edges.get(e).u(), e, 1.0);
      degrees.set(edges.get(e).v(), e, 1.0);
    }
    R064Store twos = R064Store.FACTORY.make(n, 1);
    twos.fillAll(2.0);
    R064Store inside = R064Store.FACTORY.make(sets.size(), edges.size());
    R064Store sizes = R064Store.FACTORY.make(sets.size(), 1);
    for (int s = 0; s < sets.size(); s++) {
      BitSet set = sets.get(s);
      sizes.set(s, 0, set.cardinality() - 1.0);
      for (int e = 0; e < edges.size(); e++) {
        if (set.get(edges.get(e).u()) && set.get(edges.get(e).v())) {
          inside.set(s, e, 1.0);
        }
      }
    }
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = false;
    options.iterations_abort = PIVOTS_PER_ROW * (n + sets.size());
    if (budget.isLimited()) {
      options.time_abort = (long) Math.ceil(budget.secondsLeft() * 1000) + 1;
    }
    Optimisation.Result result =
        LinearSolver.newBuilder(edges.stream().mapToDouble(this::cost).toArray())
            .equalities(degrees, twos)
            .inequalities(inside, sizes)
            .build(options)
            .solve();
    if (!result.getState().isOptimal()) {
      return Optional.empty();
    }
    List<Share> shares =
        IntStream.range(0, edges.size())
            .mapToObj(e -> new Share(edges.get(e).u(), edges.get(e).v(), result.doubleValue(e)))
            .filter(share -> share.x() > Share.TOLERANCE)
            .toList();
    return result
        .getMultipliers()
        .map(Access1D::toRawCopy1D)
        .map(duals -> new Basis(shares, ImmutableDoubleArray.copyOf(duals)));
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
  private boolean price(double[] duals) {
    int before = edges.size();
    for (int u = 0; u < n; u++) {
      double[] reduced = new double[n];
      for (int s = 0; s < sets.size(); s++) {
        double dual = duals[s];
        if (dual != 0 && sets.get(s).get(u)) {
          sets.get(s).stream().forEach(v -> reduced[v] += dual);
        }
      }
      int best = -1;
      double least = -Share.TOLERANCE;
      for (int v = 0; v < n; v++) {
        Edge edge = new Edge(Math.min(u, v), Math.max(u, v));
        reduced[v] += cost(edge) + duals[sets.size() + u] + duals[sets.size() + v];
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
