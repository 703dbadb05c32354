package org.nmtsp.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.StoerWagnerMinimumCut;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.nmtsp.api.Graph;
import org.nmtsp.lp.LinearProgram;
import org.nmtsp.lp.LinearProgram.Status;
import org.nmtsp.lp.LinearProgram.Variable;

/**
 * The LPs that cutting planes pass through on the way to the subtour bound of a sparse graph. They
 * are recorded once, so that every solver gets the same ones. Columns are only bounded by x ≥ 0.
 */
final class SubtourRounds {
  private static final int NEIGHBORS = 5;
  private static final double TOLERANCE = 1e-6;

  /** The sum of some columns equals the limit, or is at most that. */
  record Row(List<Integer> columns, double limit, boolean equality) {}

  /** The LP of so many of the first rows, and its optimum. */
  record Round(int rows, double optimum) {}

  private record Edge(int u, int v) {}

  final double[] costs;
  final List<Row> rows = new ArrayList<>();
  final List<Round> rounds = new ArrayList<>();
  private final int n;
  private final List<Edge> edges;

  SubtourRounds(Graph graph) {
    n = graph.size();
    edges = sparseEdges(graph);
    double[] weights =
        edges.stream().mapToDouble(e -> (double) graph.weight(e.u(), e.v())).toArray();
    double unit = Math.max(1, Arrays.stream(weights).average().orElseThrow());
    costs = Arrays.stream(weights).map(weight -> weight / unit).toArray();
    IntStream.range(0, n).forEach(v -> addRow(e -> e.u() == v || e.v() == v, 2, true));
    Simplex simplex = new Simplex();
    List<Set<Integer>> violated;
    do {
      rounds.add(new Round(rows.size(), simplex.solve(rows.size())));
      violated = violated(simplex.columns);
      violated.forEach(this::addSubtour);
    } while (!violated.isEmpty());
  }

  /** Our solver, which keeps its basis from one solve to the next. */
  final class Simplex {
    private final LinearProgram lp = new LinearProgram();
    private final List<Variable> columns =
        Arrays.stream(costs).mapToObj(cost -> lp.addColumn(cost, 0, 2)).toList();
    private int added;

    double solve(int rowCount) {
      for (Row row : rows.subList(added, rowCount)) {
        int[] numbers = row.columns().stream().mapToInt(Integer::intValue).toArray();
        double[] ones = new double[numbers.length];
        Arrays.fill(ones, 1);
        lp.addRow(row.equality() ? row.limit() : 0, row.limit(), numbers, ones);
      }
      added = rowCount;
      Status status = lp.solve(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, () -> false);
      checkState(status == Status.OPTIMAL, "a subtour LP ended as %s", status);
      return lp.objective();
    }
  }

  /** Each vertex's nearest neighbours, and a tour, which keeps every LP feasible. */
  private static List<Edge> sparseEdges(Graph graph) {
    Set<Edge> found = new LinkedHashSet<>();
    for (int v = 0; v < graph.size(); v++) {
      int from = v;
      IntStream nearest =
          IntStream.range(0, graph.size())
              .filter(u -> u != from)
              .boxed()
              .sorted(Comparator.comparingLong(u -> graph.weight(from, u)))
              .limit(NEIGHBORS)
              .mapToInt(Integer::intValue);
      IntStream.concat(nearest, IntStream.of((v + 1) % graph.size()))
          .forEach(u -> found.add(new Edge(Math.min(u, from), Math.max(u, from))));
    }
    return List.copyOf(found);
  }

  private void addRow(Predicate<Edge> member, double limit, boolean equality) {
    List<Integer> columns =
        IntStream.range(0, edges.size()).filter(e -> member.test(edges.get(e))).boxed().toList();
    rows.add(new Row(columns, limit, equality));
  }

  private void addSubtour(Set<Integer> set) {
    boolean smaller = 2 * set.size() <= n;
    addRow(
        e -> set.contains(e.u()) == smaller && set.contains(e.v()) == smaller,
        Math.min(set.size(), n - set.size()) - 1,
        false);
  }

  /** The components if there are several, else the edges above 1, else a minimum cut below 2. */
  private List<Set<Integer>> violated(List<Variable> columns) {
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> support =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, n).forEach(support::addVertex);
    List<Set<Integer>> pairs = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      Edge edge = edges.get(e);
      double x = columns.get(e).value();
      if (x > TOLERANCE) {
        support.setEdgeWeight(support.addEdge(edge.u(), edge.v()), x);
      }
      if (x > 1 + TOLERANCE) {
        pairs.add(Set.of(edge.u(), edge.v()));
      }
    }
    List<Set<Integer>> components = new ConnectivityInspector<>(support).connectedSets();
    if (components.size() > 1) {
      return components;
    }
    if (!pairs.isEmpty()) {
      return pairs;
    }
    StoerWagnerMinimumCut<Integer, DefaultWeightedEdge> cut = new StoerWagnerMinimumCut<>(support);
    return cut.minCutWeight() < 2 - 100 * TOLERANCE ? List.of(cut.minCut()) : List.of();
  }
}
