package org.nmtsp.io.graph;

import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.network.Roads;

/**
 * Weighted pairs of places as they were listed, parallel ones included. Each takes 22 bytes,
 * however many places there are. {@link PairTable} makes a table of them.
 */
public final class Pairs {
  /** What a list says of a pair's direction. {@code --directed no} makes every pair two-way. */
  public enum Way {
    ONE_WAY(1),
    TWO_WAY(4),
    /** Two-way, unless the way back is listed as a street too, with a weight of its own. */
    STREET(16),
    /** One-way if {@code --directed} says so, or else if some pair is listed in both directions. */
    UNSTATED(64);

    /** A bit of its own, with a free one above it. */
    private final byte bit;

    Way(int bit) {
      this.bit = (byte) bit;
    }
  }

  private static final int LONG_DIGITS = 18;

  private final Source source;
  private final Numbering numbering;

  /** The weights that do not fit {@link #digits} and {@link #scales}. */
  private final Map<Integer, BigDecimal> longer = new HashMap<>();

  private int[] tails = {};
  private int[] heads = {};
  private int[] positions = {};
  private long[] digits = {};
  private byte[] scales = {};
  private byte[] ways = {};
  private int size;

  /** The source gives its name and the flags, and is not read. */
  public Pairs(Source source, Numbering numbering) {
    this.source = source;
    this.numbering = numbering;
  }

  /** Adds the pair from u to v, unless it is a loop. The position stands in messages. */
  public void add(int u, int v, Way way, BigDecimal weight, long position) {
    if (u == v) {
      return;
    }
    if (size == Roads.LIMIT && Hint.network(source).isPresent()) {
      throw new LimitException(
          source.name() + ": its edges are past the limit of " + Roads.LIMIT + " for a network");
    }
    if (size == tails.length) {
      grow(16 + size / 2);
    }
    tails[size] = u;
    heads[size] = v;
    ways[size] = way.bit;
    positions[size] = Ints.saturatedCast(position);
    if (weight.precision() <= LONG_DIGITS && weight.scale() == (byte) weight.scale()) {
      digits[size] = weight.unscaledValue().longValueExact();
      scales[size] = (byte) weight.scale();
    } else {
      longer.put(size, weight);
    }
    size++;
  }

  private void grow(int spare) {
    tails = Ints.ensureCapacity(tails, size + 1, spare);
    heads = Ints.ensureCapacity(heads, size + 1, spare);
    positions = Ints.ensureCapacity(positions, size + 1, spare);
    digits = Longs.ensureCapacity(digits, size + 1, spare);
    scales = Bytes.ensureCapacity(scales, size + 1, spare);
    ways = Bytes.ensureCapacity(ways, size + 1, spare);
  }

  /** Gives each place u the number {@code numbers[u]}. */
  public void renumber(int[] numbers) {
    for (int pair = 0; pair < size; pair++) {
      tails[pair] = numbers[tails[pair]];
      heads[pair] = numbers[heads[pair]];
    }
  }

  public int size() {
    return size;
  }

  public int from(int pair) {
    return tails[pair];
  }

  public int to(int pair) {
    return heads[pair];
  }

  public BigDecimal weight(int pair) {
    BigDecimal weight = longer.isEmpty() ? null : longer.get(pair);
    return weight != null ? weight : BigDecimal.valueOf(digits[pair], scales[pair]);
  }

  /** The pairs whose weight also holds for the way back, if there are n places. */
  public BitSet twoWay(int n) {
    BitSet opposed = opposed(n);
    boolean directed = Hint.DIRECTED.answer(source).orElseGet(() -> !opposed.isEmpty());
    boolean undirected = !Hint.DIRECTED.answer(source).orElse(true);
    BitSet twoWay = new BitSet(size);
    for (int pair = 0; pair < size; pair++) {
      twoWay.set(
          pair,
          undirected
              || is(pair, Way.TWO_WAY)
              || (is(pair, Way.STREET) && !opposed.get(pair))
              || (is(pair, Way.UNSTATED) && !directed));
    }
    return twoWay;
  }

  boolean is(int pair, Way way) {
    return ways[pair] == way.bit;
  }

  /** The pairs whose way back is listed with the same {@link Way}. */
  private BitSet opposed(int n) {
    ByLowerEnd groups = new ByLowerEnd(n);
    BitSet opposed = new BitSet(size);
    // For each upper end, a bit for each way and direction that is listed.
    int[] listed = new int[n];
    for (int u = 0; u < n; u++) {
      groups.forEach(u, pair -> listed[upperEnd(pair)] |= bit(pair, from(pair) < to(pair)));
      groups.forEach(
          u,
          pair ->
              opposed.set(pair, (listed[upperEnd(pair)] & bit(pair, from(pair) > to(pair))) != 0));
      groups.forEach(u, pair -> listed[upperEnd(pair)] = 0);
    }
    return opposed;
  }

  private int bit(int pair, boolean ascending) {
    return ways[pair] << (ascending ? 1 : 0);
  }

  int upperEnd(int pair) {
    return Math.max(from(pair), to(pair));
  }

  Source source() {
    return source;
  }

  /** An error at the place where a pair was listed. */
  public InputException fault(int pair, String cause) {
    return numbering.fault(source.name(), positions[pair], cause);
  }

  String position(int pair) {
    return numbering.name(positions[pair]);
  }

  /** The pairs as a linked list for each lower end, in the order in which they were added. */
  final class ByLowerEnd {
    private final int[] first;
    private final int[] next = new int[size];

    ByLowerEnd(int n) {
      first = new int[n];
      Arrays.fill(first, -1);
      for (int pair = size - 1; pair >= 0; pair--) {
        int u = Math.min(from(pair), to(pair));
        next[pair] = first[u];
        first[u] = pair;
      }
    }

    void forEach(int u, IntConsumer visitor) {
      for (int pair = first[u]; pair >= 0; pair = next[pair]) {
        visitor.accept(pair);
      }
    }
  }
}
