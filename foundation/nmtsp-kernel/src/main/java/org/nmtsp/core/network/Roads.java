package org.nmtsp.core.network;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.graph.WorkingGraph;

/**
 * A graph that stores only the arcs that exist, as a sorted list for each tail.
 *
 * <p>It holds the given numbers exactly, as whole multiples of the finest decimal place. Each takes
 * as many <i>words</i> as the weight of a path can need: one for most networks, and two where
 * lengths are printed with all the digits of a double.
 */
public final class Roads implements WorkingGraph {
  /** The most places, and the most edges, that a file may list for a network. */
  public static final int LIMIT = 20_000_000;

  /** The bits of a word, so that two words and a carry add up without overflow. */
  static final int BITS = 62;

  static final long WORD = (1L << BITS) - 1;

  /** The decimal digits that surely fit a word. */
  private static final int DIGITS = 18;

  private static final int MOST_DIGITS = 1000;

  /** Something to do with an arc. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int tail, int head, BigDecimal weight);
  }

  /** Arcs that can be listed again and again. None is listed twice, a loop or negative. */
  @FunctionalInterface
  public interface Arcs {
    void forEach(Visitor visitor);
  }

  /** The arcs from u are those from {@code first[u]} to before {@code first[u + 1]}. */
  final int[] first;

  final int[] heads;

  /** The number of words in a weight. */
  final int width;

  /** The weight of each arc in turn, with its highest word first. */
  final long[] words;

  private final String name;
  private final int workingScale;
  private int finestScale;
  private BigDecimal heaviest = BigDecimal.ZERO;

  /** The name stands in messages. */
  public Roads(String name, int n, Arcs arcs) {
    this.name = name;
    first = new int[n + 1];
    arcs.forEach(
        (u, v, weight) -> {
          first[u + 1]++;
          finestScale = Math.max(finestScale, weight.scale());
          heaviest = heaviest.max(weight);
        });
    Arrays.parallelPrefix(first, Integer::sum);
    heads = sortedHeads(arcs);

    BigDecimal anySum = heaviest.multiply(BigDecimal.valueOf(4L * n));
    long digits = Math.max(1, (long) anySum.precision() - anySum.scale() + finestScale);
    width = (int) ((digits + DIGITS - 1) / DIGITS);
    if (digits > MOST_DIGITS || (long) width * Math.max(n + 1, heads.length) >= Integer.MAX_VALUE) {
      throw new LimitException(
          "%s: exact sums of its weights take %s digits, which is too many; round the weights"
              .formatted(name, digits));
    }
    workingScale = finestScale - (int) Math.max(0, digits - DIGITS);
    words = new long[width * heads.length];
    arcs.forEach((u, v, weight) -> store(arc(u, v), weight));
  }

  /** The pairs of a graph that are not missing. Its weights must not be negative. */
  static Roads of(String name, Graph graph) {
    if (graph instanceof Roads roads) {
      return roads;
    }
    MatrixGraph table = Graphs.checked(graph);
    boolean exact = table.isExact();
    return new Roads(
        name,
        table.size(),
        visitor -> {
          for (int u = 0; u < table.size(); u++) {
            for (int v = 0; v < table.size(); v++) {
              if (u != v && !table.isMissing(u, v)) {
                visitor.visit(
                    u,
                    v,
                    exact
                        ? BigDecimal.valueOf(table.weight(u, v), table.scale())
                        : table.givenWeight(u, v));
              }
            }
          }
        });
  }

  private int[] sortedHeads(Arcs arcs) {
    int[] listed = new int[first[size()]];
    int[] next = first.clone();
    arcs.forEach((u, v, weight) -> listed[next[u]++] = v);
    for (int u = 0; u < size(); u++) {
      Arrays.sort(listed, first[u], first[u + 1]);
    }
    return listed;
  }

  private void store(int arc, BigDecimal weight) {
    BigInteger whole = weight.setScale(finestScale).unscaledValue();
    for (int i = 0; i < width; i++) {
      words[width * arc + i] = whole.shiftRight(BITS * (width - 1 - i)).longValue() & WORD;
    }
  }

  /** The number at an index of an array that is laid out as {@link #words} is. */
  BigDecimal number(long[] numbers, int index) {
    if (width == 1) {
      return BigDecimal.valueOf(numbers[index], finestScale);
    }
    BigInteger whole = BigInteger.ZERO;
    for (int i = 0; i < width; i++) {
      whole = whole.shiftLeft(BITS).or(BigInteger.valueOf(numbers[width * index + i]));
    }
    return new BigDecimal(whole, finestScale);
  }

  /** The index of the arc, which is negative if there is none. */
  private int arc(int u, int v) {
    return Arrays.binarySearch(heads, first[u], first[u + 1], v);
  }

  private void forEach(Visitor visitor) {
    for (int u = 0; u < size(); u++) {
      for (int arc = first[u]; arc < first[u + 1]; arc++) {
        visitor.visit(u, heads[arc], number(words, arc));
      }
    }
  }

  @Override
  public int size() {
    return first.length - 1;
  }

  @Override
  public boolean isMissing(int u, int v) {
    return u != v && arc(u, v) < 0;
  }

  @Override
  public boolean hasMissingPairs() {
    return heads.length < (long) size() * (size() - 1);
  }

  @Override
  public BigDecimal givenWeight(int u, int v) {
    int arc = arc(u, v);
    BigDecimal weight = arc < 0 ? BigDecimal.ZERO : number(words, arc).stripTrailingZeros();
    return weight.setScale(Math.max(0, weight.scale()));
  }

  @Override
  public int scale() {
    return workingScale;
  }

  @Override
  public long weight(int u, int v) {
    return working(givenWeight(u, v));
  }

  @Override
  public long maxWeight() {
    return working(heaviest);
  }

  private long working(BigDecimal given) {
    return given.setScale(workingScale, RoundingMode.FLOOR).unscaledValue().longValueExact();
  }

  @Override
  public boolean isExact() {
    return workingScale == finestScale;
  }

  @Override
  public MatrixGraph matrix(String user) {
    WeightTable table = WeightTable.allMissing(name, size());
    forEach(table::set);
    return table.build(Monitor.SILENT);
  }

  /** A one-way arc, if there is one, counts as differing most. */
  @Override
  public Optional<int[]> mostAsymmetricPair() {
    Optional<int[]> pair = Optional.empty();
    BigDecimal most = BigDecimal.ZERO;
    for (int u = 0; u < size(); u++) {
      for (int arc = first[u]; arc < first[u + 1]; arc++) {
        int back = arc(heads[arc], u);
        if (back < 0) {
          return Optional.of(new int[] {u, heads[arc]});
        }
        BigDecimal difference = number(words, arc).subtract(number(words, back));
        if (difference.compareTo(most) > 0) {
          most = difference;
          pair = Optional.of(new int[] {u, heads[arc]});
        }
      }
    }
    return pair;
  }

  @Override
  public Roads except(Map<Edge, BigDecimal> weights, String name, Monitor monitor) {
    boolean bothWays = mostAsymmetricPair().isEmpty();
    return new Roads(
        name,
        size(),
        visitor -> {
          forEach(
              (u, v, weight) -> {
                if (!weights.containsKey(new Edge(u, v))
                    && !(bothWays && weights.containsKey(new Edge(v, u)))) {
                  visitor.visit(u, v, weight);
                }
              });
          weights.forEach(
              (pair, weight) -> {
                visitor.visit(pair.from(), pair.to(), weight);
                if (bothWays) {
                  visitor.visit(pair.to(), pair.from(), weight);
                }
              });
        });
  }

  /** Every arc in both directions. The rule makes one weight of two. */
  public Roads symmetrized(BinaryOperator<BigDecimal> rule) {
    return new Roads(
        name,
        size(),
        visitor ->
            forEach(
                (u, v, weight) -> {
                  if (isMissing(v, u)) {
                    visitor.visit(u, v, weight);
                    visitor.visit(v, u, weight);
                  } else {
                    visitor.visit(u, v, rule.apply(weight, givenWeight(v, u)));
                  }
                }));
  }
}
