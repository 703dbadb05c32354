package org.nmtsp.core.run;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.reduce.Reduction;

/**
 * Held and Karp's dynamic programme on the given numbers of a small table, for any route. A pass in
 * floating point comes first, and the exact one keeps only the paths that it cannot rule out.
 */
final class ExactOptimum {
  static final int MOST_VERTICES = 16;

  /** The budget is asked once in so many sets, so tables of up to 13 places always finish. */
  private static final int POLL = 1 << 13;

  /** Far above the error of a sum of rough weights, none of which exceeds 2 in size. */
  private static final double DOUBT = 1e-12;

  private final Route route;
  private final int n;

  /** At {@code u * n + v}; null for a missing pair. */
  private final @Nullable BigDecimal[] weights;

  /** At {@code set * n + v}: the lightest path through the set that ends at v, if there is one. */
  private final @Nullable Path[] paths;

  /** The weights over a power of ten; infinite for a missing pair. */
  private final double[] rough;

  /** For each set, the penalties of the places outside it; null if one of those is required. */
  private final @Nullable BigDecimal[] penalties;

  private final double[] roughPenalties;

  private record Path(int last, BigDecimal weight, double rough, @Nullable Path before) {}

  private ExactOptimum(Reduction reduction) {
    MatrixGraph graph = MatrixGraph.of(reduction.original());
    route = reduction.route();
    n = graph.size();
    weights = new BigDecimal[n * n];
    for (int i = 0; i < n * n; i++) {
      weights[i] = graph.isMissing(i / n, i % n) ? null : graph.givenWeight(i / n, i % n);
    }
    // A required edge gains more than any two answers differ by, so the best one has them all.
    BigDecimal sizes =
        Stream.concat(Arrays.stream(weights), route.penalties().values().stream())
            .filter(Objects::nonNull)
            .map(BigDecimal::abs)
            .reduce(BigDecimal.ONE, BigDecimal::add);
    for (int i = 0; i < n * n; i++) {
      if (reduction.required().contains(i / n, i % n)) {
        weights[i] = requireNonNull(weights[i]).subtract(sizes.add(sizes));
      }
    }
    paths = new Path[n * (1 << n)];
    penalties = new BigDecimal[1 << n];
    penalties[(1 << n) - 1] = BigDecimal.ZERO;
    for (int set = (1 << n) - 2; set > 0; set--) {
      int outside = Integer.numberOfTrailingZeros(~set);
      BigDecimal own = route.penalties().get(outside);
      BigDecimal others = penalties[set | (1 << outside)];
      penalties[set] = own == null || others == null ? null : own.add(others);
    }
    rough = roughly(weights, sizes);
    roughPenalties = roughly(penalties, sizes);
  }

  private static double[] roughly(@Nullable BigDecimal[] numbers, BigDecimal sizes) {
    return Arrays.stream(numbers)
        .mapToDouble(
            number ->
                number == null
                    ? Double.POSITIVE_INFINITY
                    : number.movePointLeft(sizes.precision() - sizes.scale()).doubleValue())
        .toArray();
  }

  /** The best answer, unless there is none, the table is too large, or the budget ends first. */
  static Optional<Tour> of(Reduction reduction, Context context) {
    return reduction.original().size() > MOST_VERTICES
        ? Optional.empty()
        : context.timed("prove", () -> new ExactOptimum(reduction).solve(context));
  }

  private Optional<Tour> solve(Context context) {
    int first = route.start().orElse(0);
    int all = (1 << n) - 1;
    int[] starts =
        route.open() && route.start().isEmpty()
            ? IntStream.range(0, n).toArray()
            : new int[] {first};
    double[] toGo = roughCompletions(first, starts.length == 1 ? 1 << first : 0);
    double most =
        DOUBT + Arrays.stream(starts).mapToDouble(v -> toGo[(n << v) + v]).min().orElseThrow();
    Arrays.stream(starts).forEach(v -> paths[(n << v) + v] = new Path(v, BigDecimal.ZERO, 0, null));
    for (int set = 1; set < all; set++) {
      if (set % POLL == 0 && context.expired()) {
        return Optional.empty();
      }
      for (int u = 0; u < n; u++) {
        Path path = paths[set * n + u];
        for (int rest = all & ~set; path != null && rest != 0; rest &= rest - 1) {
          int v = Integer.numberOfTrailingZeros(rest);
          int at = (set | (1 << v)) * n + v;
          if (path.rough() + rough[u * n + v] + toGo[at] <= most) {
            paths[at] = lighter(paths[at], extended(path, v));
          }
        }
      }
    }
    return cheapest(first);
  }

  private Optional<Tour> cheapest(int first) {
    Path best = null;
    BigDecimal least = null;
    for (int at = n; at < paths.length; at++) {
      Path path = paths[at];
      BigDecimal penalty = penalties[at / n];
      if (path == null || penalty == null || route.end().orElse(path.last()) != path.last()) {
        continue;
      }
      Path whole = route.open() ? path : extended(path, first);
      if (whole != null && (least == null || whole.weight().add(penalty).compareTo(least) < 0)) {
        best = path;
        least = whole.weight().add(penalty);
      }
    }
    return Optional.ofNullable(best).map(this::order);
  }

  /** By the index of a path through a set that holds {@code always}: what it must still gain. */
  private double[] roughCompletions(int first, int always) {
    int all = (1 << n) - 1;
    double[] toGo = new double[paths.length];
    for (int set = all; set > 0; set--) {
      if ((set & always) == always) {
        for (int ends = set; ends != 0; ends &= ends - 1) {
          int u = Integer.numberOfTrailingZeros(ends);
          double least =
              route.end().orElse(u) != u
                  ? Double.POSITIVE_INFINITY
                  : roughPenalties[set] + (route.open() ? 0 : rough[u * n + first]);
          for (int rest = all & ~set; rest != 0; rest &= rest - 1) {
            int v = Integer.numberOfTrailingZeros(rest);
            double via = rough[u * n + v] + toGo[(set | (1 << v)) * n + v];
            least = via < least ? via : least;
          }
          toGo[set * n + u] = least;
        }
      }
    }
    return toGo;
  }

  private @Nullable Path extended(Path path, int v) {
    BigDecimal weight = weights[path.last() * n + v];
    return weight == null
        ? null
        : new Path(v, path.weight().add(weight), path.rough() + rough[path.last() * n + v], path);
  }

  private static @Nullable Path lighter(@Nullable Path old, @Nullable Path other) {
    return old == null || (other != null && other.weight().compareTo(old.weight()) < 0)
        ? other
        : old;
  }

  private Tour order(Path best) {
    int[] order =
        Stream.iterate(best, Objects::nonNull, Path::before).mapToInt(Path::last).toArray();
    Ints.reverse(order);
    return Tour.through(n, order);
  }
}
