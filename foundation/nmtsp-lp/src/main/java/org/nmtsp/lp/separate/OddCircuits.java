package org.nmtsp.lp.separate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.nmtsp.lp.separate.Dominoes.Domino;

/**
 * Finds domino-parity inequalities. One is violated if some edges and an odd number of dominoes add
 * up to 0 in the {@link CycleSpace} and weigh less than 1. On a planar support that is a shortest
 * odd cycle of the dual. This needs no planarity: it takes a lightest basis under slightly random
 * weights, and reads off the circuit that each other column closes.
 */
final class OddCircuits {
  private static final double HEAVIEST = 0.999;

  /** What each domino adds to a circuit's rank, so that ties go to the simpler cut. */
  private static final double PER_DOMINO = 2e-3;

  private static final int MOST_USES = 3;

  private final Support support;
  private final CycleSpace space;
  private final List<Domino> dominoes;
  private final SplittableRandom random;

  /** The columns are the edges and then the dominoes. */
  private final int edges;

  private final double[] weight;
  private final double[] rank;
  private final long[] hashes;

  /** By word and column: the basis columns that add up to it. */
  private final long[][] tableau;

  /** Whether a column's circuit has an odd number of dominoes. */
  private final boolean[] odd;

  private final int[] basis;
  private final int[] scratch;
  private final Map<Long, Circuit> found = new HashMap<>();

  private static final class Circuit {
    final int[] columns;
    final double rank;

    Circuit(int[] columns, double rank) {
      this.columns = columns;
      this.rank = rank;
    }
  }

  OddCircuits(Support support, CycleSpace space, List<Domino> dominoes, SplittableRandom random) {
    this.support = support;
    this.space = space;
    this.dominoes = dominoes;
    this.random = random;
    edges = support.x.length;
    int columns = edges + dominoes.size();
    weight = Arrays.copyOf(support.x, columns);
    rank = weight.clone();
    hashes = new long[columns];
    tableau = new long[space.words][columns];
    odd = new boolean[columns];
    basis = space.chords.clone();
    scratch = new int[columns + 1];
    int[] mark = new int[support.size];
    for (int c = 0; c < columns; c++) {
      long[] vector = c < edges ? space.vectors[c] : between(dominoes.get(c - edges), mark, c);
      for (int w = 0; w < space.words; w++) {
        tableau[w][c] = vector[w];
      }
      if (c >= edges) {
        odd[c] = true;
        weight[c] = Math.max(0, dominoes.get(c - edges).weight());
        rank[c] = Math.max(0, dominoes.get(c - edges).rank()) + PER_DOMINO;
      }
      // Circuits that differ only in weightless dominoes cut off the same, and count as one.
      hashes[c] = weight[c] > Support.TOLERANCE ? random.nextLong() : 0;
    }
  }

  private long[] between(Domino domino, int[] mark, int stamp) {
    long[] sum = new long[space.words];
    for (int v : domino.second().get()) {
      mark[v] = stamp;
    }
    for (int u : domino.first().get()) {
      for (int k = support.edges.start[u]; k < support.edges.start[u + 1]; k++) {
        if (mark[support.edges.neighbor[k]] == stamp) {
          space.add(support.edges.edge[k], sum);
        }
      }
    }
    return sum;
  }

  /** Changes to another light basis, and notes its light odd circuits. */
  void search(double noise) {
    long[] order = new long[rank.length];
    for (int c = 0; c < order.length; c++) {
      order[c] = LongHeap.entry(rank[c] * (1 + noise * random.nextDouble()), c);
    }
    Arrays.sort(order);
    long[] settled = new long[space.words];
    int left = space.dimension;
    for (int k = 0; k < order.length && left > 0; k++) {
      left -= enter(LongHeap.item(order[k]), settled) ? 1 : 0;
    }
    for (int c = 0; c < odd.length; c++) {
      if (odd[c]) {
        note(c);
      }
    }
  }

  /** Puts a column in the basis, unless it is a sum of those that are settled there. */
  private boolean enter(int c, long[] settled) {
    int place = -1;
    for (int w = 0; w < settled.length; w++) {
      for (long rest = tableau[w][c] & ~settled[w]; rest != 0; rest &= rest - 1) {
        int other = 64 * w + Long.numberOfTrailingZeros(rest);
        place = place < 0 || rank[basis[other]] > rank[basis[place]] ? other : place;
      }
    }
    if (place >= 0) {
      settled[place / 64] |= 1L << place;
      if (basis[place] != c) {
        pivot(c, place);
      }
    }
    return place >= 0;
  }

  private void pivot(int c, int place) {
    long[] line = tableau[place / 64];
    long bit = 1L << place;
    int[] touched = scratch;
    int count = 0;
    for (int d = 0; d < line.length; d++) {
      if ((line[d] & bit) != 0) {
        touched[count++] = d;
      }
    }
    for (int w = 0; w < tableau.length; w++) {
      long[] words = tableau[w];
      long change = w == place / 64 ? words[c] ^ bit : words[c];
      for (int k = 0; k < count && change != 0; k++) {
        words[touched[k]] ^= change;
      }
    }
    if (odd[c]) {
      for (int k = 0; k < count; k++) {
        odd[touched[k]] ^= true;
      }
    }
    basis[place] = c;
  }

  private void note(int c) {
    int[] columns = scratch;
    columns[0] = c;
    int count = 1;
    double sum = weight[c];
    for (int w = 0; w < tableau.length; w++) {
      for (long rest = tableau[w][c]; rest != 0; rest &= rest - 1) {
        columns[count] = basis[64 * w + Long.numberOfTrailingZeros(rest)];
        sum += weight[columns[count++]];
        if (sum > HEAVIEST) {
          return;
        }
      }
    }
    long hash = 0;
    double total = 0;
    int used = 0;
    for (int k = 0; k < count; k++) {
      hash ^= hashes[columns[k]];
      total += rank[columns[k]];
      used += columns[k] >= edges ? 1 : 0;
    }
    // Where all weigh nothing, the column tells the circuits apart.
    hash = hash == 0 ? c : hash;
    Circuit known = found.get(hash);
    if (used <= Roles.MOST_DOMINOES && (known == null || total < known.rank)) {
      found.put(hash, new Circuit(Arrays.copyOf(columns, count), total));
    }
  }

  /** The lightest circuits that do not lean on the same columns too often. */
  List<Draft> lightest(int most) {
    List<Circuit> circuits = new ArrayList<>(found.values());
    circuits.sort(Comparator.comparingDouble(circuit -> circuit.rank));
    int[] uses = new int[weight.length];
    List<Draft> drafts = new ArrayList<>();
    for (int k = 0; k < circuits.size() && drafts.size() < most; k++) {
      int[] columns = circuits.get(k).columns;
      boolean fresh = true;
      for (int c : columns) {
        fresh &= hashes[c] == 0 || uses[c] < MOST_USES;
      }
      if (fresh) {
        for (int c : columns) {
          uses[c]++;
        }
        drafts.add(draft(columns));
      }
    }
    return drafts;
  }

  private Draft draft(int[] columns) {
    long[] roles = new long[support.size];
    boolean[] given = new boolean[edges];
    int count = 0;
    for (int c : columns) {
      if (c < edges) {
        given[c] = true;
      } else {
        for (int v : dominoes.get(c - edges).first().get()) {
          roles[v] |= Roles.of(count, 1);
        }
        for (int v : dominoes.get(c - edges).second().get()) {
          roles[v] |= Roles.of(count, 2);
        }
        count++;
      }
    }
    space.addHandle(roles, given);
    return new Draft(support, count, roles);
  }
}
