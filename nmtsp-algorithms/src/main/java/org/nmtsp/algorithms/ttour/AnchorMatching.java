package org.nmtsp.algorithms.ttour;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.tree.Costs;
import org.nmtsp.core.tree.Edges;
import org.nmtsp.core.tree.Matchings;
import org.nmtsp.core.tree.SpanningTree;

/**
 * Step 5 in one group: its minimum spanning tree, and a matching that gives each end an anchor and
 * makes every degree even. The nodes are the ends, then a port for each vertex that may be an
 * anchor, and then the spare nodes that leave each vertex as many nodes as its degree, modulo 2.
 *
 * <p>An oracle takes a complete graph, so an end can also be matched to a node that is no port.
 * Such a pair costs more than a detour over unused ports, which replaces it.
 */
final class AnchorMatching {
  private final MatrixGraph graph;
  private final Edges tree;
  private final int[] vertexOf;
  private final int firstPort;
  private final int firstSpare;

  AnchorMatching(MatrixGraph graph, Groups.Group group, Set<Integer> taken) {
    this.graph = graph;
    tree = SpanningTree.of(Costs.plain(graph), group.members().toArray()).edges();
    int[] degree = tree.degrees(graph.size());
    int[] ports = group.members().stream().filter(v -> !taken.contains(v)).toArray();
    int[] spares =
        group.members().stream().filter(v -> taken.contains(v) == (degree[v] % 2 == 1)).toArray();
    vertexOf = Ints.concat(group.ends().toArray(), ports, spares);
    firstPort = group.ends().length();
    firstSpare = firstPort + ports.length;
  }

  /** It runs {@code whenCapped} if 64 bits hid from the oracle what its choice really weighs. */
  Joins solve(MatchingOracle matcher, Runnable whenCapped, Context context) {
    // An oracle may add up four weights for each node.
    long most = Long.MAX_VALUE / 4 / vertexOf.length;
    MatrixGraph nodes =
        MatrixGraph.tabulateSymmetric(
            vertexOf.length, graph.scale(), (i, j) -> Math.min(most, cost(i, j)));
    int[] mate = matcher.match(nodes, context);
    Joins joins = read(mate);
    long matched = Matchings.edges(IntStream.range(0, mate.length).toArray(), mate).weight(nodes);
    if (joins.limbs().weight(graph) + joins.matching().weight(graph) > matched) {
      whenCapped.run();
    }
    return joins;
  }

  private long cost(int i, int j) {
    return isDetour(Math.min(i, j), Math.max(i, j))
        ? 3 * graph.maxWeight() + 1
        : graph.weight(vertexOf[i], vertexOf[j]);
  }

  private boolean isDetour(int low, int high) {
    return low < firstPort && (high < firstPort || high >= firstSpare);
  }

  private Joins read(int[] mate) {
    BitSet unused = new BitSet();
    IntStream.range(firstPort, firstSpare)
        .filter(port -> mate[port] >= firstPort)
        .forEach(unused::set);
    Joins joins = new Joins(tree, new Edges(), new Edges());
    for (int i = 0; i < mate.length; i++) {
      int j = mate[i];
      if (j < i) {
        continue;
      }
      int u = vertexOf[i];
      int v = vertexOf[j];
      if (isDetour(i, j)) {
        u = anchor(u, unused, joins);
        v = j < firstPort ? anchor(v, unused, joins) : v;
      }
      if (u != v) {
        (i < firstPort && !isDetour(i, j) ? joins.limbs() : joins.matching()).add(u, v);
      }
    }
    return joins;
  }

  /** Gives an end the nearest unused port as its anchor. */
  private int anchor(int end, BitSet unused, Joins joins) {
    int port =
        unused.stream()
            .boxed()
            .min(Comparator.comparingLong(node -> graph.weight(end, vertexOf[node])))
            .orElseThrow();
    unused.clear(port);
    joins.limbs().add(end, vertexOf[port]);
    return vertexOf[port];
  }
}
