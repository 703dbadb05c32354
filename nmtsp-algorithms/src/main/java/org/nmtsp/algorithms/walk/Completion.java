package org.nmtsp.algorithms.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.algorithms.search.Guess;
import org.nmtsp.algorithms.steps.anchors.AnchoredShortcut;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Kind;
import org.nmtsp.core.tree.Edges;

/** Step 6: a proper walk, and in each cluster that it enters the tree and a parity correction. */
final class Completion {
  private static final Audit.Finding REPLACED =
      new Audit.Finding(
          Kind.ALGORITHM,
          "walk",
          "a tree's own edges stand in for the matcher's, which were heavier or too many to find;"
              + " use an exact matcher on fewer points, or alg4 to compare matchers");

  final long walkWeight;
  final Guess.Candidate candidate;

  /** Present if the matcher's edges were not used everywhere. */
  final Optional<Audit.Finding> fallback;

  private final Edges chains = new Edges();
  private final Edges limbs = new Edges();
  private final Edges slots = new Edges();
  private final Edges bridges = new Edges();

  Completion(Moves moves, WalkSearch.Label walk, Terrain terrain, Context context) {
    Graph graph = moves.graph;
    walkWeight = walk.weight;
    BitSet entered = new BitSet();
    for (WalkSearch.Label at = walk; at.before != null; at = at.before) {
      addMove(moves, at.before.place(), at.used, at.place());
      if (at.place() >= moves.inside(0)) {
        entered.set(at.place() - moves.inside(0));
      }
    }
    Edges trees =
        Edges.union(entered.stream().mapToObj(moves.clusters::tree).toArray(Edges[]::new));
    int[] degree = Edges.union(limbs, bridges, trees).degrees(graph.size());
    List<Edges> corrections = new ArrayList<>();
    boolean replaced = false;
    for (int c : entered.stream().toArray()) {
      int[] odd =
          Arrays.stream(moves.clusters.members[c]).filter(v -> degree[v] % 2 == 1).toArray();
      Optional<Edges> matched = terrain.matching(odd, context);
      Edges own = joining(moves.clusters.tree(c), odd, graph.size());
      boolean lighter = matched.isEmpty() || own.weight(graph) < matched.get().weight(graph);
      corrections.add(lighter ? own : matched.orElseThrow());
      replaced |= lighter;
    }
    fallback = replaced ? Optional.of(REPLACED) : Optional.empty();
    Edges correction = Edges.union(corrections.toArray(Edges[]::new));
    candidate =
        new Guess.Candidate(
            AnchoredShortcut.tour(
                graph,
                v -> moves.clusters.clusterOf[v] < 0,
                chains,
                Edges.union(limbs, slots),
                Edges.union(bridges, trees, correction)),
            List.of(
                chains.asStep("chains"),
                slots.asStep("slots"),
                limbs.asStep("limbs"),
                bridges.asStep("between clusters"),
                trees.asStep("trees"),
                correction.asStep("parity repair")));
  }

  private void addMove(Moves moves, int from, int used, int to) {
    int[] bad =
        IntStream.of(from, to)
            .filter(place -> place < moves.inside(0))
            .map(place -> moves.bad[place / 2])
            .toArray();
    if (bad.length == 0) {
      bridges.addPath(moves.bridgeEnds(from - moves.inside(0), to - moves.inside(0)));
    } else if (used < 0) {
      chains.addPath(bad);
    } else {
      Arrays.stream(bad).forEach(b -> (bad.length == 2 ? slots : limbs).add(b, used));
    }
  }

  /** The edges of a tree that have an odd number of these vertices on each side. */
  private static Edges joining(Edges tree, int[] vertices, int n) {
    int[] degree = tree.degrees(n);
    // Once a vertex is a leaf, this is its one neighbour.
    int[] neighbors = new int[n];
    for (int e = 0; e < tree.size(); e++) {
      neighbors[tree.from(e)] ^= tree.to(e);
      neighbors[tree.to(e)] ^= tree.from(e);
    }
    boolean[] odd = new boolean[n];
    Arrays.stream(vertices).forEach(v -> odd[v] = true);
    Edges join = new Edges();
    for (int first = 0; first < n; first++) {
      for (int leaf = first; degree[leaf] == 1; leaf = neighbors[leaf]) {
        int above = neighbors[leaf];
        degree[leaf] = 0;
        degree[above]--;
        neighbors[above] ^= leaf;
        if (odd[leaf]) {
          join.add(leaf, above);
          odd[above] ^= true;
        }
      }
    }
    return join;
  }
}
