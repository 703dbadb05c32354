package org.nmtsp.core.points;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Arrays;
import org.nmtsp.api.Context;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.tree.Edges;

/**
 * The neighbours of each point: the nearest few, and the nearest in each octant around it, which in
 * the plane is a quadrant. Unlike the nearest few, those lead out of a cluster.
 */
final class Surroundings {
  static final int NEAREST = 3;
  private static final int OCTANTS = 8;
  private static final int WORK_PER_POINT = 1200;
  private static final int POINTS_PER_POLL = 256;

  final int[][] lists;

  Surroundings(PointGraph graph, Context context) {
    int n = graph.size();
    lists = new int[n][];
    KdTree tree = graph.tree();
    Parallel.forEach(
        context.threads(),
        IntMath.divide(n, POINTS_PER_POLL, RoundingMode.CEILING),
        (worker, block) -> {
          Look look = new Look(graph);
          for (int i = block * POINTS_PER_POLL;
              i < Math.min(n, (block + 1) * POINTS_PER_POLL);
              i++) {
            lists[tree.order[i]] = look.around(tree.order[i]);
          }
          if (context.budget().poll(POINTS_PER_POLL * WORK_PER_POINT)) {
            throw new OutOfTimeException("the nearest neighbours");
          }
        });
    addShortcuts(graph);
  }

  /** An exception joins a list if it is lighter than some edge there, and so is of likely use. */
  private void addShortcuts(PointGraph graph) {
    Edges exceptions = graph.exceptions();
    for (int e = 0; e < exceptions.size(); e++) {
      addShortcut(graph, exceptions.from(e), exceptions.to(e));
      addShortcut(graph, exceptions.to(e), exceptions.from(e));
    }
  }

  private void addShortcut(PointGraph graph, int u, int v) {
    if (Ints.contains(lists[u], v)) {
      return;
    }
    int[] list = lists[u];
    int heaviest = 0;
    for (int i = 1; i < list.length; i++) {
      heaviest = graph.weight(u, list[i]) > graph.weight(u, list[heaviest]) ? i : heaviest;
    }
    if (graph.weight(u, v) < graph.weight(u, list[heaviest])) {
      lists[u] = Arrays.copyOf(list, Math.min(list.length + 1, NEAREST + OCTANTS));
      lists[u][lists[u].length > list.length ? list.length : heaviest] = v;
    }
  }

  /** One pass over the k-d tree for each point, by squared Euclidean distance. */
  private static final class Look {
    private final double[] coordinates;
    private final int[] order;
    private final int[] position;
    private final double[] boxes;

    /** The nearest few in order, and then the nearest of each octant, with their distances. */
    private final int[] found = new int[NEAREST + OCTANTS];

    private final double[] apart = new double[NEAREST + OCTANTS];

    private int u;
    private double x;
    private double y;
    private double z;

    Look(PointGraph graph) {
      coordinates = graph.coordinates;
      order = graph.tree().order;
      position = graph.tree().position;
      boxes = graph.tree().boxes;
    }

    int[] around(int centre) {
      u = centre;
      x = coordinates[3 * u];
      y = coordinates[3 * u + 1];
      z = coordinates[3 * u + 2];
      Arrays.fill(found, -1);
      Arrays.fill(apart, Double.POSITIVE_INFINITY);
      descend(1, 0, order.length);
      int count = 0;
      for (int i = 0; i < found.length; i++) {
        int v = found[i];
        for (int j = 0; j < count; j++) {
          v = found[j] == v ? -1 : v;
        }
        if (v >= 0) {
          found[count++] = v;
        }
      }
      return Arrays.copyOf(found, count);
    }

    /** The side of the point itself comes first, so that equal points find different ones. */
    private void descend(int node, int from, int to) {
      if (to - from <= KdTree.LEAF) {
        for (int i = from; i < to; i++) {
          see(order[i]);
        }
        return;
      }
      int middle = (from + to) >>> 1;
      boolean rightFirst = position[u] >= middle;
      if (rightFirst && matters(2 * node + 1)) {
        descend(2 * node + 1, middle, to);
      }
      if (matters(2 * node)) {
        descend(2 * node, from, middle);
      }
      if (!rightFirst && matters(2 * node + 1)) {
        descend(2 * node + 1, middle, to);
      }
    }

    private void see(int v) {
      double dx = coordinates[3 * v] - x;
      double dy = coordinates[3 * v + 1] - y;
      double dz = coordinates[3 * v + 2] - z;
      double distance = dx * dx + dy * dy + dz * dz;
      int octant = NEAREST + (dx > 0 ? 1 : 0) + (dy > 0 ? 2 : 0) + (dz > 0 ? 4 : 0);
      if (distance < apart[octant] && distance > 0) {
        apart[octant] = distance;
        found[octant] = v;
      }
      int at = NEAREST - 1;
      if (distance < apart[at] && v != u) {
        for (; at > 0 && apart[at - 1] > distance; at--) {
          apart[at] = apart[at - 1];
          found[at] = found[at - 1];
        }
        apart[at] = distance;
        found[at] = v;
      }
    }

    /** Whether a node's box could hold a point that is nearer than one found. */
    private boolean matters(int node) {
      double lowX = boxes[6 * node] - x;
      double lowY = boxes[6 * node + 1] - y;
      double lowZ = boxes[6 * node + 2] - z;
      double highX = boxes[6 * node + 3] - x;
      double highY = boxes[6 * node + 4] - y;
      double highZ = boxes[6 * node + 5] - z;
      double distance = gap(lowX, highX) + gap(lowY, highY) + gap(lowZ, highZ);
      if (distance < apart[NEAREST - 1]) {
        return true;
      }
      boolean onlyTwins = distance == 0 && lowX == highX && lowY == highY && lowZ == highZ;
      int octants = sides(lowX, highX, 0x55) & sides(lowY, highY, 0x33) & sides(lowZ, highZ, 0x0f);
      for (; octants != 0 && !onlyTwins; octants &= octants - 1) {
        if (distance < apart[NEAREST + Integer.numberOfTrailingZeros(octants)]) {
          return true;
        }
      }
      return false;
    }

    private static double gap(double low, double high) {
      return low > 0 ? low * low : high < 0 ? high * high : 0;
    }

    /** The octants that a range reaches along an axis, as bits, given those on the lower side. */
    private static int sides(double low, double high, int lower) {
      return (low <= 0 ? lower : 0) | (high > 0 ? lower ^ 0xff : 0);
    }
  }
}
