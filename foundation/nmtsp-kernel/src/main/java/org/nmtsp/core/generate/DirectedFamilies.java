package org.nmtsp.core.generate;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.network.Roads;
import org.nmtsp.core.network.ShortestPaths;

/** Directed tables of the kinds that scheduling and routing give. They plant nothing. */
final class DirectedFamilies {
  /** The side of the square in which places lie. */
  private static final int SIDE = 100_000;

  private DirectedFamilies() {}

  abstract static class Directed implements InstanceGenerator {
    abstract MatrixGraph.Weights arcs(int n, Random random);

    @Override
    public boolean isDirected() {
      return true;
    }

    @Override
    public Instance generate(int n, int k, long seed) {
      return Instance.of(
          getClass().getAnnotation(Id.class).value() + "-" + n,
          MatrixGraph.tabulate(n, 0, arcs(n, new Random(seed))));
    }
  }

  /** So many numbers below a bound, by the one method of Random whose results are specified. */
  private static int[] draw(int count, int bound, Random random) {
    return IntStream.generate(() -> random.nextInt(bound)).limit(count).toArray();
  }

  /**
   * Vertex 0 is a job of no length, so a tour weighs the time from the first start to the last end.
   */
  @Id(value = "flow-shop", description = "Jobs that may not wait between 20 machines; directed")
  static final class FlowShop extends Directed {
    private static final int MACHINES = 20;
    private static final int LONGEST = 99;

    @Inject
    FlowShop() {}

    @Override
    MatrixGraph.Weights arcs(int n, Random random) {
      int[][] reaches = new int[n][MACHINES + 1];
      for (int job = 1; job < n; job++) {
        for (int machine = 0; machine < MACHINES; machine++) {
          reaches[job][machine + 1] = reaches[job][machine] + 1 + random.nextInt(LONGEST);
        }
      }
      return (u, v) -> {
        int delay = 0;
        for (int machine = 0; machine < MACHINES; machine++) {
          delay = Math.max(delay, reaches[u][machine + 1] - reaches[v][machine]);
        }
        return delay;
      };
    }
  }

  /** A line is reset for another family, cleaned for a lighter shade, and adjusted to a format. */
  @Id(value = "changeovers", description = "Products in families, with many equal times; directed")
  static final class Changeovers extends Directed {
    private static final int PER_FAMILY = 20;
    private static final int SHADES = 5;
    private static final int FORMATS = 4;

    @Inject
    Changeovers() {}

    @Override
    MatrixGraph.Weights arcs(int n, Random random) {
      int families = 2 + n / PER_FAMILY;
      int[] resets =
          Arrays.stream(draw(families * families, 19, random)).map(r -> 30 + 5 * r).toArray();
      int[] family = draw(n, families, random);
      int[] shade = draw(n, SHADES, random);
      int[] format = draw(n, FORMATS, random);
      return (u, v) ->
          (family[u] == family[v] ? 1L : resets[family[u] * families + family[v]])
              + 5L * Math.max(0, shade[u] - shade[v])
              + (format[u] == format[v] ? 0 : 3);
    }
  }

  /** The streets round the town go both ways, so each stop reaches each other. */
  @Id(value = "streets", description = "Stops in a grid of mostly one-way streets; directed")
  static final class Streets extends Directed {
    private static final int CROSSINGS_PER_STOP = 3;
    private static final int BOTH_WAYS = 0;
    private static final int KINDS = 5;

    @Inject
    Streets() {}

    @Override
    MatrixGraph.Weights arcs(int n, Random random) {
      int side = 1 + IntMath.sqrt(CROSSINGS_PER_STOP * n, RoundingMode.FLOOR);
      Map<Edge, BigDecimal> times = new HashMap<>();
      for (int street = 0; street < 2 * side; street++) {
        int line = street % side;
        int kind = line == 0 || line == side - 1 ? BOTH_WAYS : random.nextInt(KINDS);
        int stride = street < side ? 1 : side;
        for (int block = 0; block < side - 1; block++) {
          int[] ends = {
            line * side / stride + block * stride, line * side / stride + (block + 1) * stride
          };
          long time = 50L + random.nextInt(101);
          for (int way = 0; way < 2; way++) {
            if (kind == BOTH_WAYS || kind % 2 == way) {
              times.put(new Edge(ends[way], ends[1 - way]), BigDecimal.valueOf(time));
            }
          }
        }
      }
      List<Integer> crossings = Plane.shuffled(side * side, random);
      int[] stops = Ints.toArray(crossings.subList(0, n));
      Roads town =
          new Roads(
              "streets",
              side * side,
              visitor -> times.forEach((arc, time) -> visitor.visit(arc.from(), arc.to(), time)));
      return ShortestPaths.between(Instance.of("streets", town), stops, Context.create()).graph()
          ::weight;
    }
  }

  /** Each load is set down near where it was lifted, and the crane runs empty to the next. */
  @Id(value = "crane", description = "The empty runs of a crane between its loads; directed")
  static final class Crane extends Directed {
    @Inject
    Crane() {}

    @Override
    MatrixGraph.Weights arcs(int n, Random random) {
      int reach = SIDE / IntMath.sqrt(n, RoundingMode.CEILING);
      int[] lift = draw(2 * n, SIDE, random);
      int[] drop =
          Arrays.stream(lift).map(at -> at - reach + random.nextInt(2 * reach + 1)).toArray();
      return (u, v) -> {
        double x = drop[2 * u] - lift[2 * v];
        double y = drop[2 * u + 1] - lift[2 * v + 1];
        return Math.round(Math.sqrt(x * x + y * y));
      };
    }
  }

  /** Two motors run at once. Uphill takes twice as long as across, and downhill half as long. */
  @Id(value = "tilted-drill", description = "Holes on a tilted table, slower uphill; directed")
  static final class TiltedDrill extends Directed {
    @Inject
    TiltedDrill() {}

    @Override
    MatrixGraph.Weights arcs(int n, Random random) {
      int[] x = draw(n, SIDE, random);
      int[] y = draw(n, SIDE, random);
      return (u, v) ->
          Math.max(2 * Math.abs(x[u] - x[v]), Math.max(4 * (y[v] - y[u]), y[u] - y[v]));
    }
  }

  @Id(value = "random-arcs", description = "Independent weights for all arcs; directed")
  static final class RandomArcs extends Directed {
    @Inject
    RandomArcs() {}

    @Override
    MatrixGraph.Weights arcs(int n, Random random) {
      return (u, v) -> 1L + random.nextInt(SIDE);
    }
  }
}
