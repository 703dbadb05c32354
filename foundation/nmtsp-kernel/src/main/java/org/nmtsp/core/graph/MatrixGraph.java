package org.nmtsp.core.graph;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;

/**
 * A graph held as a full matrix: of ints if every weight is below {@link #NARROW_LIMIT}, else of
 * longs. It is final, so that hot loops can inline {@link #weight}.
 *
 * <p>Where a table's numbers are too long for sums in a long, {@link #weight} is a working weight
 * that is at most the {@link #givenWeight}. Where some are negative, it is that of the number plus
 * a {@link #shift}. Graphs derived from this one have only the working weights.
 */
public final class MatrixGraph implements WorkingGraph {
  /** Below this, the sum of two weights fits an int. */
  public static final int NARROW_LIMIT = 1 << 30;

  private final int @Nullable [][] narrow;
  private final long[][] wide;
  private final int size;
  private final int scale;
  private final long maxWeight;
  private boolean knownSymmetric;

  /** Whether the given numbers are known to keep the triangle inequality. */
  private boolean givenMetric;

  /** For each vertex, those that it has no way to. It is empty if the graph is complete. */
  private BitSet[] missing = {};

  /** It is null if the working weights are the given numbers. */
  private @Nullable GivenNumbers given;

  /** What was added to every given number, so that no working weight is negative. */
  private BigDecimal shift = BigDecimal.ZERO;

  /** It is null unless the tours stand for routes that skip places. */
  private @Nullable SkipLine skipLine;

  /** A weight for each pair of vertices. */
  @FunctionalInterface
  public interface Weights {
    long between(int u, int v);
  }

  private MatrixGraph(int @Nullable [][] narrow, long[][] wide, int scale, long maxWeight) {
    this.narrow = narrow;
    this.wide = wide;
    this.size = narrow != null ? narrow.length : wide.length;
    this.scale = scale;
    this.maxWeight = maxWeight;
  }

  /**
   * The largest weight that an input of n vertices may have. The headroom lets the lift quadruple
   * weights, and sums of 4n of those still fit a long.
   */
  public static long weightLimit(int n) {
    return Long.MAX_VALUE / 16 / Math.max(n, 1);
  }

  /** The graph itself if it is a matrix already, or else a copy. */
  public static MatrixGraph of(Graph graph) {
    return graph instanceof WorkingGraph working
        ? working.matrix("this")
        : tabulate(graph.size(), graph.scale(), graph::weight);
  }

  /** The matrix of a function, which is not asked for the diagonal. */
  public static MatrixGraph tabulate(int n, int scale, Weights weights) {
    return tabulate(n, scale, weights, false);
  }

  private static MatrixGraph tabulate(int n, int scale, Weights weights, boolean symmetric) {
    int[][] rows = new int[n][];
    long max = 0;
    for (int u = 0; u < n; u++) {
      rows[u] = new int[n];
      max = Math.max(max, fillRow(rows, u, symmetric ? u : 0, weights));
      if (max >= NARROW_LIMIT) {
        Arrays.fill(rows, null);
        return tabulateWide(n, scale, weights, symmetric);
      }
    }
    return new MatrixGraph(rows, new long[0][], scale, max);
  }

  /** The same for a symmetric function, in half the time. */
  public static MatrixGraph tabulateSymmetric(int n, int scale, Weights weights) {
    MatrixGraph graph = tabulate(n, scale, weights, true);
    graph.knownSymmetric = true;
    return graph;
  }

  /** Mirrors the first weights of a row and computes the rest. Gives the largest of the rest. */
  private static long fillRow(int[][] rows, int u, int mirrored, Weights weights) {
    int[] row = rows[u];
    for (int v = 0; v < mirrored; v++) {
      row[v] = rows[v][u];
    }
    long max = 0;
    for (int v = mirrored; v < row.length; v++) {
      long weight = u == v ? 0 : weights.between(u, v);
      max = Math.max(max, weight);
      row[v] = (int) weight;
    }
    return max;
  }

  private static MatrixGraph tabulateWide(int n, int scale, Weights weights, boolean symmetric) {
    long[][] rows = new long[n][n];
    long max = 0;
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        rows[u][v] = symmetric && v < u ? rows[v][u] : u == v ? 0 : weights.between(u, v);
        max = Math.max(max, rows[u][v]);
      }
    }
    return new MatrixGraph(null, rows, scale, max);
  }

  /** Takes over rows whose largest weight is {@code max}, which is below the narrow limit. */
  static MatrixGraph adopt(int[][] rows, int scale, long max) {
    return new MatrixGraph(rows, new long[0][], scale, max);
  }

  /** Takes over rows whose largest weight is {@code max}. */
  static MatrixGraph adopt(long[][] rows, int scale, long max) {
    return new MatrixGraph(null, rows, scale, max);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long weight(int u, int v) {
    return narrow != null ? narrow[u][v] : wide[u][v];
  }

  @Override
  public int scale() {
    return scale;
  }

  @Override
  public boolean isMissing(int u, int v) {
    return missing.length > 0 && missing[u].get(v);
  }

  @Override
  public boolean hasMissingPairs() {
    return missing.length > 0;
  }

  /** The last step of making a graph. It takes over the sets. */
  MatrixGraph lacking(BitSet[] pairs) {
    missing = Arrays.stream(pairs).allMatch(BitSet::isEmpty) ? new BitSet[0] : pairs;
    return this;
  }

  @Override
  public Optional<int[]> mostAsymmetricPair() {
    Optional<int[]> pair = Asymmetry.largest(this);
    knownSymmetric = pair.isEmpty();
    return pair;
  }

  /** Whether it was made or found symmetric, so that nobody need look. */
  boolean isKnownSymmetric() {
    return knownSymmetric && !hasMissingPairs();
  }

  BitSet[] missingPairs() {
    return missing;
  }

  /** A step of making a graph whose working weights differ from its given numbers. */
  MatrixGraph standingFor(GivenNumbers numbers) {
    given = numbers;
    return this;
  }

  /** A step of making a graph, which says whether its given numbers are known to be a metric. */
  MatrixGraph givenAsMetric(boolean metric) {
    givenMetric = metric;
    return this;
  }

  boolean isGivenAsMetric() {
    return givenMetric;
  }

  /** A step of making a graph, which sets a weight of at most {@link #maxWeight}. */
  void put(int u, int v, long weight) {
    if (narrow != null) {
      narrow[u][v] = (int) weight;
    } else {
      wide[u][v] = weight;
    }
  }

  Optional<GivenNumbers> given() {
    return Optional.ofNullable(given);
  }

  /** A step of making a graph whose weights exceed its given numbers by a constant. */
  MatrixGraph shiftedBy(BigDecimal amount) {
    shift = amount;
    return this;
  }

  /** The last step of making the graph of a layout. */
  MatrixGraph laidOutBy(SkipLine layout) {
    skipLine = layout;
    return this;
  }

  Optional<SkipLine> skipLine() {
    return Optional.ofNullable(skipLine);
  }

  @Override
  public Tour quickTour(Context context) {
    return skipLine == null ? WorkingGraph.super.quickTour(context) : skipLine.quickTour(this);
  }

  /** What each weight has more than its given number, in the user's units. */
  public BigDecimal shift() {
    return shift;
  }

  /** Whether there is a {@link #shift}. A table that was read has one if a weight is negative. */
  @Override
  public boolean isShifted() {
    return shift.signum() != 0;
  }

  private BigDecimal unshifted(BigDecimal sum, int edges) {
    return isShifted() ? plain(sum.subtract(shift.multiply(BigDecimal.valueOf(edges)))) : sum;
  }

  /** Whether every weight is the number that the user gave, but for the {@link #shift}. */
  @Override
  public boolean isExact() {
    return given == null;
  }

  /** Whether some working weights stand for far larger numbers, which say "never use this". */
  public boolean isCapped() {
    return given != null && given.rounding().caps();
  }

  /** The number that the user gave for the edge from u to v. */
  @Override
  public BigDecimal givenWeight(int u, int v) {
    return unshifted(
        given == null ? toUnits(weight(u, v)) : plain(given.weight(u, v)),
        u == v || isMissing(u, v) ? 0 : 1);
  }

  /** The sum of the given numbers along an order of the vertices. */
  @Override
  public BigDecimal givenWeight(Tour tour, Route route) {
    if (given == null) {
      return workingWeight(route.weight(tour, this), route);
    }
    return plain(
        IntStream.range(0, route.legs(tour.size()))
            .mapToObj(i -> givenWeight(tour.vertex(i), tour.vertex(i + 1)))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** The working weight of a tour or path in the user's units, without the shift. */
  @Override
  public BigDecimal workingWeight(long weight, Route route) {
    return unshifted(toUnits(weight), route.legs(size));
  }

  /** The least given weight of a tour or path whose working weight is at least {@code bound}. */
  @Override
  public BigDecimal givenBound(long bound, Route route) {
    return unshifted(
        given == null ? toUnits(bound) : plain(given.rounding().givenBound(bound)),
        route.legs(size));
  }

  /** A number in the spelling of {@link #toUnits}. */
  public static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.setScale(Math.max(0, stripped.scale()));
  }

  @Override
  public long maxWeight() {
    return maxWeight;
  }

  /** Whether the rows are ints. */
  public boolean isNarrow() {
    return narrow != null;
  }

  /** A row of a narrow graph, for vectorised loops. It is shared and must not be written. */
  public int[] narrowRow(int u) {
    return requireNonNull(narrow)[u];
  }

  /** A row of a graph that is not narrow. It is shared and must not be written. */
  public long[] wideRow(int u) {
    return wide[u];
  }

  /** The subgraph whose vertex i is {@code vertices[i]}. */
  public MatrixGraph induced(int... vertices) {
    if (vertices.length == size && IntStream.range(0, size).allMatch(i -> vertices[i] == i)) {
      return this;
    }
    return tabulate(vertices.length, scale, (u, v) -> weight(vertices[u], vertices[v]));
  }
}
