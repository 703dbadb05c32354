package org.nmtsp.exact.violating;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Budget;

/** The exact search for a minimum hitting set. */
final class BranchAndReduce {
  private static final int ROOT_PASSES = 200;
  private static final int NODE_PASSES = 8;
  private static final int PAIR_WEIGHT = 2;

  /** The subproblems on the path from the root are limited in number and in edges. */
  private static final int MAX_DEPTH = 600;

  private static final int MAX_HELD_EDGES = 1 << 22;
  private final Budget effort;
  private int depth;
  private int heldEdges;

  /** Once set, a search that finds nothing has proved nothing. */
  private boolean gaveUp;

  BranchAndReduce(Budget effort) {
    this.effort = effort;
  }

  /** A lower bound without branching. */
  static int rootBound(Hypergraph graph, Budget effort) {
    PackingBound bound = new PackingBound(graph);
    int lower = 0;
    for (int pass = 0; pass < ROOT_PASSES && !effort.expired(); pass++) {
      bound.improve(effort);
      lower = Math.max(lower, bound.lower());
    }
    return lower;
  }

  /**
   * A hitting set no larger than a known one, and minimum if the effort suffices. Each component's
   * limit rises by one at a time, so that a search cut short has still proved lower bounds.
   */
  BitSet minimise(Hypergraph graph, BitSet known, IntConsumer proved) {
    BitSet result = (BitSet) known.clone();
    List<Hypergraph> parts = requireNonNull(graph.restrict(new byte[graph.size()])).components();
    Budget roots = effort.part(0.2);
    int[] lower = parts.stream().mapToInt(part -> rootBound(part, roots)).toArray();
    BitSet lone = (BitSet) known.clone();
    for (int i = 0; i < lower.length; i++) {
      Hypergraph part = parts.get(i);
      Arrays.stream(part.names).forEach(lone::clear);
      long upper = Arrays.stream(part.names).filter(known::get).count();
      while (lower[i] < upper && !gaveUp) {
        BitSet set = solve(part, new byte[part.size()], lower[i]);
        if (set != null) {
          Arrays.stream(part.names).forEach(result::clear);
          result.or(set);
          break;
        }
        if (!gaveUp) {
          lower[i]++;
          proved.accept(Arrays.stream(lower).sum());
        }
      }
    }
    proved.accept(Arrays.stream(lower).sum());
    result.andNot(lone);
    return result;
  }

  /** The names of a hitting set of at most {@code limit} vertices that obeys the fates, if any. */
  private @Nullable BitSet solve(Hypergraph graph, byte[] fate, int limit) {
    gaveUp |= effort.expired() || depth >= MAX_DEPTH || heldEdges > MAX_HELD_EDGES;
    if (gaveUp) {
      return null;
    }
    effort.book(32 + 3L * graph.edgeCount() + (long) graph.size() * graph.words());
    Hypergraph rest = graph.restrict(fate);
    int taken = 0;
    for (byte f : fate) {
      taken += f & Hypergraph.TAKEN;
    }
    if (rest == null || taken > limit) {
      return null;
    }
    depth++;
    heldEdges += rest.edgeCount();
    BitSet set = rest.edgeCount() == 0 ? new BitSet() : search(rest, limit - taken);
    depth--;
    heldEdges -= rest.edgeCount();
    if (set != null) {
      for (int v = 0; v < fate.length; v++) {
        if (fate[v] == Hypergraph.TAKEN) {
          set.set(graph.names[v]);
        }
      }
    }
    return set;
  }

  private @Nullable BitSet search(Hypergraph graph, int limit) {
    byte[] fate = new byte[graph.size()];
    if (!graph.keepDominated(fate) && isRefuted(graph, limit, fate)) {
      return null;
    }
    if (hasDecision(fate)) {
      return solve(graph, fate, limit);
    }
    List<Hypergraph> parts = graph.components();
    if (parts.size() > 1) {
      return solveApart(parts, limit);
    }
    int v = branchVertex(graph);
    fate[v] = Hypergraph.TAKEN;
    BitSet set = solve(graph, fate, limit);
    if (set != null) {
      return set;
    }
    Arrays.fill(fate, Hypergraph.FREE);
    fate[v] = Hypergraph.KEPT;
    return solve(graph, fate, limit);
  }

  private static boolean hasDecision(byte[] fate) {
    for (byte f : fate) {
      if (f != Hypergraph.FREE) {
        return true;
      }
    }
    return false;
  }

  /** Whether the bound excludes the limit. If not, it marks the fates that the bound forces. */
  private boolean isRefuted(Hypergraph graph, int limit, byte[] fate) {
    PackingBound bound = new PackingBound(graph);
    for (int pass = 1; pass <= NODE_PASSES && !effort.expired(); pass++) {
      bound.improve(effort);
      if (bound.slack(limit) < 0) {
        return true;
      }
      // Branching is cheaper than more passes while the bound is far off.
      if (bound.slack(limit) * pass > (long) NODE_PASSES * PackingBound.ONE / 2) {
        break;
      }
    }
    if (!effort.expired()) {
      bound.fix(limit, fate);
    }
    return false;
  }

  /**
   * Solves all parts but the largest to their minimum, and gives that one what is left of the
   * limit.
   */
  private @Nullable BitSet solveApart(List<Hypergraph> parts, int limit) {
    BitSet union = new BitSet();
    for (int i = 0; i < parts.size(); i++) {
      Hypergraph part = parts.get(i);
      int later = parts.size() - 1 - i;
      int room = limit - union.cardinality() - later;
      BitSet set = null;
      for (int k = later == 0 ? room : 1; k <= room && set == null && !gaveUp; k++) {
        set = solve(part, new byte[part.size()], k);
      }
      if (set == null) {
        return null;
      }
      union.or(set);
    }
    return union;
  }

  private static int branchVertex(Hypergraph graph) {
    long[] score = new long[graph.size()];
    int[] corners = graph.corners;
    for (int i = 0; i < corners.length; i += 3) {
      int weight = corners[i + 2] == Hypergraph.NONE ? PAIR_WEIGHT : 1;
      for (int j = i; j < i + 3 && corners[j] != Hypergraph.NONE; j++) {
        score[corners[j]] += weight;
      }
    }
    int best = 0;
    for (int v = 0; v < score.length; v++) {
      // A vertex that the relaxation has all but decided changes the bound in one branch only.
      score[v] *=
          PackingBound.ONE / 4 + Math.min(graph.shares[v], PackingBound.ONE - graph.shares[v]);
      if (score[v] > score[best]) {
        best = v;
      }
    }
    return best;
  }
}
