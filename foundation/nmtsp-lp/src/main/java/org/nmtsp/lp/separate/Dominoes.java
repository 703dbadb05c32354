package org.nmtsp.lp.separate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Collects light dominoes of a support. A domino is two disjoint sets A and B, and weighs x(δ(A ∪
 * B)) + x(A : B) - 3, which is 0 at the least. Of those whose edges between the halves are the same
 * in the {@link CycleSpace}, only the lightest matters.
 */
final class Dominoes {
  private static final double HEAVIEST = 0.8;

  /** What a node adds to a domino's weight when ties are broken: small cuts make sparse rows. */
  private static final double PER_NODE = 1e-4;

  /** What an edge between different roles of the guide counts as adding to a boundary. */
  private static final double LATE = 2;

  /** One domino, whose halves are listed only if it is used. */
  record Domino(double weight, int size, Supplier<int[]> first, Supplier<int[]> second) {
    double rank() {
      return weight + PER_NODE * size;
    }
  }

  private final Support support;
  private final CycleSpace space;
  private final Map<Long, Domino> lightest = new HashMap<>();

  Dominoes(Support support, CycleSpace space) {
    this.support = support;
    this.space = space;
  }

  List<Domino> lightest(int most) {
    List<Domino> all = new ArrayList<>(lightest.values());
    all.sort(Comparator.comparingDouble(Domino::rank));
    return all.subList(0, Math.min(most, all.size()));
  }

  private boolean isWanted(long label, double weight, int size) {
    if (weight > HEAVIEST) {
      return false;
    }
    Domino known = lightest.get(label);
    return known == null || weight + PER_NODE * size < known.rank() - 1e-9;
  }

  /** Takes the dominoes of a cut, given by the nodes' roles. */
  void takeFrom(int dominoes, long[] roles) {
    double[] weights = new double[dominoes];
    long[] labels = new long[dominoes];
    for (int e = 0; e < support.x.length; e++) {
      long a = roles[support.edges.from[e]];
      long b = roles[support.edges.to[e]];
      for (long rest = Roles.differing(a, b); rest != 0; rest &= rest - 1) {
        int j = Long.numberOfTrailingZeros(rest);
        weights[j] += support.x[e];
        labels[j] ^= ((a & b) >>> j & 1) == 0 ? 0 : space.labels[e];
      }
    }
    int[] sizes = Cut.partSizes(dominoes, roles);
    for (int j = 0; j < dominoes; j++) {
      int domino = j;
      int size = support.size - sizes[3 * j];
      boolean proper = sizes[3 * j] > 0 && sizes[3 * j + 1] > 0 && sizes[3 * j + 2] > 0;
      if (proper && isWanted(labels[j], weights[j] - 3, size)) {
        lightest.put(
            labels[j],
            new Domino(
                weights[j] - 3, size, () -> half(roles, domino, 1), () -> half(roles, domino, 2)));
      }
    }
  }

  private static int[] half(long[] roles, int domino, int half) {
    return IntStream.range(0, roles.length)
        .filter(v -> Roles.part(roles[v], domino) == half)
        .toArray();
  }

  /**
   * Contracts the support, at each step an edge whose ends together have about the least boundary.
   * Any two neighbouring clusters on the way are a domino.
   *
   * @param guide clusters of different roles in it merge last
   */
  void contract(double noise, long[] guide, SplittableRandom random) {
    Contraction graph = new Contraction(support, space.labels);
    long[] roles = Arrays.copyOf(guide, 2 * support.size);
    long[] entries = new long[support.x.length];
    LongHeap heap = new LongHeap();
    int[] changed = IntStream.range(0, entries.length).toArray();
    for (int left = support.size; left > 2; left--) {
      for (int e : changed) {
        offer(graph, e);
        double late = roles[graph.from[e]] == roles[graph.to[e]] ? 0 : LATE;
        entries[e] =
            LongHeap.entry(1 + graph.unionBoundary(e) + late + noise * random.nextDouble(), e);
        heap.push(entries[e]);
      }
      long entry = heap.pop();
      while (graph.isGone(LongHeap.item(entry)) || entries[LongHeap.item(entry)] != entry) {
        entry = heap.pop();
      }
      int a = graph.from[LongHeap.item(entry)];
      int b = graph.to[LongHeap.item(entry)];
      int merged = graph.merge(a, b);
      roles[merged] = roles[graph.size[a] > graph.size[b] ? a : b];
      changed = graph.edgesAt(merged);
    }
  }

  private void offer(Contraction graph, int e) {
    int a = graph.from[e];
    int b = graph.to[e];
    double weight = graph.unionBoundary(e) + graph.x[e] - 3;
    int size =
        Math.min(
            graph.size[a] + graph.size[b], support.size - Math.max(graph.size[a], graph.size[b]));
    if (isWanted(graph.label[e], weight, size)) {
      lightest.put(
          graph.label[e], new Domino(weight, size, () -> graph.members(a), () -> graph.members(b)));
    }
  }
}
