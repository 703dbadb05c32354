package org.nmtsp.algorithms.steps.chains;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.OutOfTimeException;

/**
 * Fewer than (2 + √2)^p / 4 guesses of the bad chains, of which one agrees with an optimal tour.
 * Level by level, each class of guesses keeps a lightest basis of its signatures. See
 * docs/theory/single-exponential.md.
 */
public final class ShortList {
  /** A signature then fits in 64 bits, and so do the chains' ends. */
  private static final int MOST_BAD = 15;

  private static final int BYTES_PER_GUESS = 100;

  /** In a class, each vertex has two bits: its degree, or if directed which of its arcs it has. */
  private static final int IN = 1;

  private static final int OUT = 2;

  /**
   * A guess: an earlier one and one more edge, between indices of bad vertices.
   *
   * @param ends four bits for each vertex: the other end of its chain, if it is an end
   */
  private record Link(
      @Nullable Link before, byte from, byte to, long weight, int degrees, long ends) {}

  /**
   * The lightest guesses of a class with independent signatures, each at the pivot of its reduced
   * one.
   */
  private static final class Basis {
    final long[] reduced;
    final @Nullable Link[] guesses;

    Basis(int probes) {
      reduced = new long[probes];
      guesses = new Link[probes];
    }

    /** Of two guesses that meet at a pivot, the lighter stays and the other goes on. */
    void add(Link guess, long signature) {
      Link moving = guess;
      for (long rest = signature; rest != 0; ) {
        int pivot = Long.numberOfTrailingZeros(rest);
        Link there = guesses[pivot];
        long sum = rest ^ reduced[pivot];
        if (there == null || moving.weight() < there.weight()) {
          guesses[pivot] = moving;
          reduced[pivot] = rest;
          if (there == null) {
            return;
          }
          moving = there;
        }
        rest = sum;
      }
    }
  }

  private final Graph graph;
  private final int[] bad;
  private final boolean directed;
  private final Signatures signatures = new Signatures();
  private final List<Link> guesses = new ArrayList<>();

  /**
   * The graph has a good vertex.
   *
   * @throws LimitException at once if the list does not {@link #fits fit}
   */
  public ShortList(Graph graph, int[] bad, boolean directed, Context context) {
    this.graph = graph;
    this.bad = bad.clone();
    this.directed = directed;
    if (!fits(bad.length, directed)) {
      throw new LimitException(
          String.format(
                  Locale.ROOT,
                  "the short list for p = %d has %.2g guesses, ",
                  bad.length,
                  size(bad.length, directed))
              + (bad.length > MOST_BAD
                  ? "and its limit is p = " + MOST_BAD
                  : "which do not fit in the heap; allow more with JAVA_OPTS=-Xmx"));
    }
    // Each vertex begins as a chain whose other end is itself.
    for (List<Link> level = List.of(new Link(null, (byte) 0, (byte) 0, 0, 0, 0xFEDCBA9876543210L));
        !level.isEmpty();
        level = next(level, context)) {
      guesses.addAll(level);
    }
  }

  /** The number of guesses, whatever the weights: a basis for each class with t ends. */
  public static double size(int p, boolean directed) {
    double size = 1;
    for (int t = 2; t <= p; t += 2) {
      size +=
          BigIntegerMath.binomial(p, t).doubleValue()
              * (directed ? BigIntegerMath.binomial(t, t / 2).doubleValue() : 1)
              * Math.pow(2, p - t / 2.0 - 1);
    }
    return size;
  }

  public static boolean fits(int p, boolean directed) {
    return p <= MOST_BAD
        && size(p, directed) * BYTES_PER_GUESS < (double) Runtime.getRuntime().maxMemory();
  }

  /** Each is spelt out when it is asked for. A directed chain is in the order of its arcs. */
  public List<BadChains> guesses() {
    return Lists.transform(guesses, this::chains);
  }

  private List<Link> next(List<Link> level, Context context) {
    Map<Integer, Basis> classes = new LinkedHashMap<>();
    for (Link guess : level) {
      if (context.budget().poll(20L * bad.length * bad.length)) {
        throw new OutOfTimeException("the short list");
      }
      for (int u = 0; u < bad.length; u++) {
        for (int v = directed ? 0 : u + 1; v < bad.length && isOpen(guess, u, OUT); v++) {
          if (u != v && isOpen(guess, v, IN) && otherEnd(guess.ends(), u) != v) {
            Link longer = join(guess, u, v);
            int ends = endsOf(longer);
            // The odd factor spreads the keys, which differ in few bits.
            classes
                .computeIfAbsent(
                    longer.degrees() * 0x9E3779B1,
                    any -> new Basis(Signatures.probes(Integer.bitCount(ends))))
                .add(longer, signatures.of(ends, longer.ends()));
          }
        }
      }
    }
    return classes.values().stream()
        .flatMap(basis -> Arrays.stream(basis.guesses))
        .filter(Objects::nonNull)
        .toList();
  }

  private boolean isOpen(Link guess, int v, int arc) {
    int state = guess.degrees() >> (2 * v) & 3;
    return directed ? (state & arc) == 0 : state < 2;
  }

  private Link join(Link guess, int u, int v) {
    int a = otherEnd(guess.ends(), u);
    int b = otherEnd(guess.ends(), v);
    long ends =
        (guess.ends() & ~(15L << (4 * a)) & ~(15L << (4 * b)))
            | ((long) b << (4 * a))
            | ((long) a << (4 * b));
    return new Link(
        guess,
        (byte) u,
        (byte) v,
        guess.weight() + graph.weight(bad[u], bad[v]),
        guess.degrees() + ((directed ? OUT : 1) << (2 * u)) + (1 << (2 * v)),
        ends);
  }

  static int otherEnd(long ends, int v) {
    return (int) (ends >>> (4 * v)) & 15;
  }

  /** The vertices of degree 1, each as the lower of its two bits. */
  private int endsOf(Link guess) {
    return (directed ? guess.degrees() ^ (guess.degrees() >> 1) : guess.degrees()) & 0x55555555;
  }

  private BadChains chains(Link guess) {
    List<List<Integer>> chains = new ArrayList<>();
    IntStream.range(0, bad.length).forEach(v -> chains.add(Lists.newArrayList(v)));
    Deque<Link> edges = new ArrayDeque<>();
    for (Link edge = guess; edge.before() != null; edge = edge.before()) {
      edges.push(edge);
    }
    for (Link edge : edges) {
      List<Integer> head = take(chains, edge.from());
      List<Integer> tail = take(chains, edge.to());
      if (head.get(0) == edge.from()) {
        Collections.reverse(head);
      }
      head.addAll(tail.get(0) == edge.to() ? tail : Lists.reverse(tail));
      chains.add(head);
    }
    return new BadChains(
        chains.stream()
            .map(chain -> chain.stream().mapToInt(v -> bad[v]).toArray())
            .toArray(int[][]::new));
  }

  private static List<Integer> take(List<List<Integer>> chains, int v) {
    return chains.remove(Iterables.indexOf(chains, chain -> chain.contains(v)));
  }
}
