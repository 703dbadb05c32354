package org.nmtsp.core.bound;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.points.GreedyTour;
import org.nmtsp.core.points.PointGraph;

/**
 * Potentials from a coarse net of the points, where the net makes up most of a tour, as with tight
 * clusters or a line. Steps from zero stall there. A 1-tree closes its cycle next to the special
 * vertex, unless the potentials fall away from it almost as fast as the distance grows, and a step
 * that makes them fall any faster loses all. The net has few points, so its ascent finds that
 * slope.
 */
final class NetOutset extends Outset {
  private static final int LEAST_POINTS = 32;
  private static final int SMALLEST_NET = 5;
  private static final int LARGEST_NET = 500;
  private static final int MOST_PAIRS = 100_000_000;
  private static final int WORK_PER_PAIR = 4;

  /** The net is fine enough when no point is further from it than so many edges of the tour. */
  private static final int MESH = 30;

  /**
   * The slope loses one part in so many. At the full slope most pairs tie, and a search sees all.
   */
  private static final int FLATTER = 50;

  private final PointGraph graph;

  NetOutset(PointGraph graph) {
    super(graph);
    this.graph = graph;
  }

  @Override
  Tour tour(Context context) {
    return GreedyTour.of(graph, context);
  }

  @Override
  long[] potentials(Context context) {
    long weight = tour(context).weight(graph);
    int[] net = graph.size() < LEAST_POINTS ? new int[0] : net(weight, context);
    if (net.length >= SMALLEST_NET) {
      Context quiet = context.forgetful().withMonitor(Monitor.SILENT);
      OneTree coarse = Ascent.ofNet(graph.induced(net)).finish(quiet);
      if (coarse.bound() > weight / 2) {
        return spread(net, coarse, context).stream()
            .map(potentials -> new OneTree(graph, potentials, 0, context))
            .max(Comparator.comparingLong(OneTree::value))
            .orElseThrow()
            .potentials();
      }
    }
    return super.potentials(context);
  }

  /**
   * The special vertex, its two nearest neighbours, and then always the point that is furthest from
   * the net. It is empty if even the largest net would be a small part of a tour of this weight.
   */
  private int[] net(long weight, Context context) {
    int n = graph.size();
    int[] net = new int[Math.min(n / 2, Math.min(LARGEST_NET, MOST_PAIRS / n))];
    System.arraycopy(graph.nearest(0, 2), 0, net, 1, 2);
    long[] apart = new long[n];
    Arrays.fill(apart, Long.MAX_VALUE);
    apart[0] = 0;
    apart[net[1]] = 0;
    double length = 0;
    int size = 3;
    while (size < net.length) {
      int furthest = 0;
      for (int v = 0; v < n; v++) {
        apart[v] = Math.min(apart[v], graph.weight(net[size - 1], v));
        furthest = apart[v] > apart[furthest] ? v : furthest;
      }
      poll(context);
      double radius = (double) apart[furthest];
      if (radius == 0 || (size >= SMALLEST_NET && radius * n < (double) MESH * (double) weight)) {
        break;
      }
      if (3 * (length + (net.length - size) * radius) < (double) weight) {
        return new int[0];
      }
      length += radius;
      net[size++] = furthest;
    }
    return Arrays.copyOf(net, 3 * length < (double) weight ? 0 : size);
  }

  /**
   * Good potentials differ by no more than the distance. The most that this allows a point keeps
   * the net's bound. The middle is flat within a cluster, and may add its trees.
   */
  private List<long[]> spread(int[] net, OneTree coarse, Context context) {
    int n = graph.size();
    long[] most = new long[n];
    long[] least = new long[n];
    Arrays.fill(most, Long.MAX_VALUE);
    Arrays.fill(least, Long.MIN_VALUE);
    for (int i = 1; i < net.length; i++) {
      long potential = coarse.wholePotential(i);
      for (int v = 0; v < n; v++) {
        long distance = graph.weight(net[i], v);
        most[v] = Math.min(most[v], potential + distance);
        least[v] = Math.max(least[v], potential - distance);
      }
      poll(context);
    }
    return List.of(scaled(v -> most[v]), scaled(v -> (most[v] + least[v]) / 2));
  }

  private long[] scaled(IntToLongFunction whole) {
    long precision = OneTree.precisionFor(graph);
    long limit = graph.maxWeight();
    return IntStream.range(0, graph.size())
        .mapToLong(v -> precision * Longs.constrainToRange(whole.applyAsLong(v), -limit, limit))
        .map(potential -> potential - potential / FLATTER)
        .toArray();
  }

  private void poll(Context context) {
    if (context.budget().poll((long) WORK_PER_PAIR * graph.size())) {
      throw new OutOfTimeException("a net of the points");
    }
  }
}
