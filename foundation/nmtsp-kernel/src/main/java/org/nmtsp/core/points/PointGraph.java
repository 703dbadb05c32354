package org.nmtsp.core.points;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.PairSearch;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Edges;

/**
 * Points whose distances are metric up to a known slack, and a short list of pairs with other
 * weights.
 */
public final class PointGraph implements WorkingGraph {
  /** The limit on points. */
  public static final int MOST = 2_000_000;

  /** Up to this size a matrix is faster, and readers make one. */
  public static final int MOST_FOR_A_MATRIX = 4000;

  /** Stored trials know points up to this size by the hash of their matrix. */
  private static final int MOST_HASHED_AS_A_MATRIX = 6000;

  /**
   * A weight that no two points have less of, if they differ by at least so much along each axis.
   */
  @FunctionalInterface
  public interface Reach {
    long atLeast(double x, double y, double z);
  }

  /** A reach that is the distance itself, so that a weight takes only the coordinates. */
  @FunctionalInterface
  public interface Norm extends Reach {}

  /**
   * Where the vertices are.
   *
   * @param distances symmetric, and asked for one pair at a time
   * @param place gives a vertex's three coordinates
   * @param slack the most by which a distance exceeds a detour
   * @param matrixLimit the most points of which a matrix may be made
   */
  public record Space(
      Graph distances, IntFunction<double[]> place, Reach reach, int slack, int matrixLimit) {
    public Space(Graph distances, IntFunction<double[]> place, Reach reach, int slack) {
      this(distances, place, reach, slack, WeightTable.MAX_VERTICES);
    }
  }

  final double[] coordinates;
  private final Space space;
  private final int[] ids;
  private final long toll;
  private final @Nullable Norm norm;

  /** By the lower and the higher id. */
  private final ImmutableMap<Long, Long> exceptions;

  /** Whether a vertex is in one of those pairs, or null if there are none. */
  private final boolean @Nullable [] excepted;

  /** The weights of vertex 0, if that is no point but closes a path. */
  private @Nullable IntToLongFunction closing;

  private final Supplier<KdTree> tree = Suppliers.memoize(() -> new KdTree(this));
  private final Supplier<Long> maxWeight = Suppliers.memoize(this::findMaxWeight);

  private PointGraph(
      Space space,
      int[] ids,
      double[] coordinates,
      long toll,
      ImmutableMap<Long, Long> exceptions) {
    this.space = space;
    this.ids = ids;
    this.coordinates = coordinates;
    this.toll = toll;
    norm = space.reach() instanceof Norm exact ? exact : null;
    this.exceptions = exceptions;
    excepted = exceptions.isEmpty() ? null : exceptedVertices();
  }

  private boolean[] exceptedVertices() {
    BitSet exceptedIds = new BitSet();
    for (long pair : exceptions.keySet()) {
      exceptedIds.set((int) (pair >> 32));
      exceptedIds.set((int) pair);
    }
    boolean[] vertices = new boolean[ids.length];
    for (int v = 0; v < ids.length; v++) {
      vertices[v] = exceptedIds.get(ids[v]);
    }
    return vertices;
  }

  /** All points of a space. */
  public static PointGraph of(Space space) {
    int[] ids = IntStream.range(0, space.distances().size()).toArray();
    PointGraph graph =
        new PointGraph(
            space,
            ids,
            Arrays.stream(ids).mapToObj(space.place()).flatMapToDouble(Arrays::stream).toArray(),
            0,
            ImmutableMap.of());
    return graph.withinLimit();
  }

  /** The points of a space, or their matrix if they are few. */
  public static Graph orMatrix(Space space) {
    return space.distances().size() > MOST_FOR_A_MATRIX
        ? of(space)
        : MatrixGraph.tabulateSymmetric(
            space.distances().size(), space.distances().scale(), space.distances()::weight);
  }

  /** Refuses too many points, before they are read. */
  public static int checkSize(String name, long n) {
    if (n > MOST) {
      throw new LimitException(
          name
              + ": "
              + n
              + " vertices are past the limit of "
              + MOST
              + " points, or "
              + WeightTable.MAX_VERTICES
              + " in a table");
    }
    return n > MOST_FOR_A_MATRIX ? (int) n : WeightTable.checkSize(name, n);
  }

  private PointGraph withinLimit() {
    if (maxWeight() < 0 || maxWeight() > MatrixGraph.weightLimit(size())) {
      throw new LimitException(
          "among "
              + size()
              + " points no weight may exceed "
              + toUnits(MatrixGraph.weightLimit(size())).toPlainString());
    }
    return this;
  }

  /** The same with other weights for some pairs. */
  public PointGraph except(Map<Edge, Long> weights) {
    ImmutableMap.Builder<Long, Long> all = ImmutableMap.<Long, Long>builder().putAll(exceptions);
    weights.forEach((pair, weight) -> all.put(key(ids[pair.from()], ids[pair.to()]), weight));
    return new PointGraph(space, ids, coordinates, toll, all.buildKeepingLast()).withinLimit();
  }

  /** The subgraph whose vertex i is {@code vertices[i]}. */
  public PointGraph induced(int... vertices) {
    double[] kept = new double[3 * vertices.length];
    Arrays.setAll(kept, i -> coordinates[3 * vertices[i / 3] + i % 3]);
    return new PointGraph(
        space, Arrays.stream(vertices).map(v -> ids[v]).toArray(), kept, toll, exceptions);
  }

  /**
   * Some points from vertex 1 on, and a vertex 0 with the given weight to each. The k-d tree cannot
   * find its edges, so it serves only as the special vertex of 1-trees.
   */
  public PointGraph closedBy(int[] vertices, IntToLongFunction weights) {
    PointGraph closed = induced(Ints.concat(new int[] {vertices[0]}, vertices));
    closed.closing = weights;
    return closed;
  }

  /** With the slack added to each edge, so that only triangles with an exception can violate. */
  @Override
  public PointGraph lifted() {
    return new PointGraph(space, ids, coordinates, space.slack(), exceptions);
  }

  /** What {@link #lifted} adds to each edge. */
  @Override
  public long slack() {
    return space.slack() - toll;
  }

  /** The pairs that have an exception. */
  @Override
  public Edges exceptions() {
    Map<Integer, Integer> vertexOf = new HashMap<>();
    for (int v = 0; excepted != null && v < ids.length; v++) {
      if (excepted[v]) {
        vertexOf.put(ids[v], v);
      }
    }
    Edges edges = new Edges();
    for (long pair : exceptions.keySet()) {
      Integer u = vertexOf.get((int) (pair >> 32));
      Integer v = vertexOf.get((int) pair);
      if (u != null && v != null) {
        edges.add(u, v);
      }
    }
    return edges;
  }

  private static long key(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }

  @Override
  public boolean hasRoundedUpDistances() {
    return scale() == 0 && slack() == 0;
  }

  /** The places, two weights at each for the kind of distance, and the exceptions. */
  @Override
  public void hashWeights(Hasher hasher) {
    if (size() <= MOST_HASHED_AS_A_MATRIX) {
      WorkingGraph.super.hashWeights(hasher);
      return;
    }
    for (int v = 0; v < size(); v++) {
      hasher.putDouble(coordinate(v, 0)).putDouble(coordinate(v, 1)).putDouble(coordinate(v, 2));
      hasher.putLong(weight(0, v)).putLong(weight(v, (v + 1) % size()));
    }
    Edges own = exceptions();
    for (int e = 0; e < own.size(); e++) {
      hasher.putInt(own.from(e)).putInt(own.to(e)).putLong(weight(own.from(e), own.to(e)));
    }
  }

  @Override
  public HashCode shape() {
    if (size() <= MOST_HASHED_AS_A_MATRIX) {
      return WorkingGraph.super.shape();
    }
    long sum = 0;
    for (int v = 0; v < size(); v++) {
      long place =
          Double.doubleToLongBits(coordinate(v, 0)) * 31
              + Double.doubleToLongBits(coordinate(v, 1));
      sum += Hashing.murmur3_128().hashLong(place).asLong();
    }
    return HashCode.fromLong(sum);
  }

  @Override
  public int size() {
    return ids.length;
  }

  @Override
  public int scale() {
    return space.distances().scale();
  }

  @Override
  public long weight(int u, int v) {
    if (u == v) {
      return 0;
    }
    if (closing != null && (u == 0 || v == 0)) {
      return closing.applyAsLong(u + v);
    }
    Long own =
        excepted != null && excepted[u] && excepted[v] ? exceptions.get(key(ids[u], ids[v])) : null;
    return toll + (own == null ? distance(u, v) : own);
  }

  private long distance(int u, int v) {
    return norm == null
        ? space.distances().weight(ids[u], ids[v])
        : norm.atLeast(apart(u, v, 0), apart(u, v, 1), apart(u, v, 2));
  }

  double apart(int u, int v, int axis) {
    return Math.abs(coordinate(u, axis) - coordinate(v, axis));
  }

  /** No pair without an exception weighs less, if it lies so far apart. */
  long atLeast(double x, double y, double z) {
    return toll + space.reach().atLeast(x, y, z);
  }

  @Override
  public OptionalLong violationBound() {
    return exceptions().size() == 0 ? OptionalLong.of(slack()) : OptionalLong.empty();
  }

  /** It may miss a far vertex that only an exception makes near. */
  @Override
  public int[] nearest(int v, int count) {
    return tree().nearest(v, Math.min(count, size() - 1));
  }

  @Override
  public PairSearch search(
      long factor, long[] potentials, PairSearch.@Nullable Groups groups, Budget budget) {
    return tree().new Search(factor, potentials, groups, budget);
  }

  @Override
  public boolean affordsAllPairs() {
    return false;
  }

  /** The nearest few, the nearest in each direction, and those that an exception brings near. */
  @Override
  public int[][] neighbors(Context context) {
    return context.once(this, Surroundings.class, () -> new Surroundings(this, context)).lists;
  }

  public KdTree tree() {
    return tree.get();
  }

  /**
   * Whether a route is solved and checked without a matrix. Where a matrix is possible, only a
   * plain tour is.
   */
  public boolean serves(Route route) {
    return !allowsMatrix()
        || (size() > MOST_FOR_A_MATRIX
            && !route.open()
            && !route.maximize()
            && route.required().isEmpty());
  }

  /** No weight is larger. */
  @Override
  public long maxWeight() {
    return maxWeight.get();
  }

  private long findMaxWeight() {
    long farthest =
        IntStream.range(1, size())
            .mapToLong(v -> space.distances().weight(ids[0], ids[v]))
            .max()
            .orElse(0);
    return Math.max(
            LongMath.saturatedMultiply(2, farthest),
            exceptions.values().stream().mapToLong(weight -> weight).max().orElse(0))
        + 2L * space.slack();
  }

  /** Where a vertex lies along an axis, from 0 to 2. */
  public double coordinate(int v, int axis) {
    return coordinates[3 * v + axis];
  }

  @Override
  public MatrixGraph matrix(String user) {
    if (!allowsMatrix()) {
      throw noMatrix(user);
    }
    WeightTable.checkSize("the matrix", size());
    return MatrixGraph.tabulateSymmetric(size(), scale(), this::weight);
  }

  @Override
  public boolean isMetric(Context context) {
    return violationBound().orElse(1) == 0;
  }

  @Override
  public Optional<String> whyNoWeight(BigDecimal weight) {
    return allowsMatrix() || holds(weight)
        ? Optional.empty()
        : Optional.of(
            "must be a multiple of "
                + toUnits(1).toPlainString()
                + " up to "
                + toUnits(MatrixGraph.weightLimit(size())).toPlainString()
                + ", as the distances are");
  }

  private boolean holds(BigDecimal weight) {
    return weight.stripTrailingZeros().scale() <= scale()
        && weight.compareTo(toUnits(MatrixGraph.weightLimit(size()))) <= 0;
  }

  /** A weight that is finer or larger than the distances can be takes a matrix. */
  @Override
  public WorkingGraph except(Map<Edge, BigDecimal> weights, String name, Monitor monitor) {
    return weights.values().stream().allMatch(this::holds)
        ? except(
            Maps.transformValues(
                weights, weight -> weight.scaleByPowerOfTen(scale()).longValueExact()))
        : WorkingGraph.super.except(weights, name, monitor);
  }

  @Override
  public PointGraph subgraph(int... vertices) {
    return induced(vertices);
  }

  @Override
  public Optional<int[]> mostAsymmetricPair() {
    return Optional.empty();
  }

  /** It visits the points region by region. */
  @Override
  public Tour quickTour(Context context) {
    return Tour.of(tree().order());
  }

  @Override
  public Edges spanningTree(Context context) {
    return PointTrees.of(this, context);
  }

  @Override
  public Edges spanningTree(long precision, long[] potentials, int without, Context context) {
    checkArgument(closing == null || without == 0, "only vertex 0 can be left out");
    return PointTrees.of(this, precision, potentials, without, context);
  }

  /**
   * The same points under another limit on their matrix, so that few of them are solved as many
   * are.
   */
  public PointGraph withMatrixLimit(int most) {
    return new PointGraph(
        new Space(space.distances(), space.place(), space.reach(), space.slack(), most),
        ids,
        coordinates,
        toll,
        exceptions);
  }

  public boolean allowsMatrix() {
    return size() <= space.matrixLimit();
  }

  /** The refusal of what needs a matrix, for points that are too many. */
  public LimitException noMatrix(String user) {
    return new LimitException(
        user
            + " needs a matrix, but "
            + size()
            + " vertices are past its limit of "
            + space.matrixLimit()
            + "; without one, solve works with --algorithm auto, walk, or metric over christofides"
            + " or double-tree");
  }
}
