package org.nmtsp.core.directed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.bound.Ascent;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.testkit.TinyGraphs;

class TwinGraphTest {
  /** Arcs that cost a whole toll stand for missing pairs, and drive the duals far apart. */
  @Property(seed = "1", tries = 300)
  void theFirstOneTreeHasTheAssignmentBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(2, 40);
    long toll = 1 + 1000L * n;
    int open = random.nextInt(1, n + 1);
    int[] allowed = TinyGraphs.shuffled(n, random);
    long[][] w = new long[n][];
    for (int i = 0; i < n; i++) {
      w[allowed[i]] =
          IntStream.range(0, n)
              .mapToLong(v -> random.nextInt(n) < open ? random.nextInt(1001) : toll)
              .toArray();
      w[allowed[i]][allowed[(i + 1) % n]] = random.nextInt(900, 1001);
    }
    TwinGraph twins = new TwinGraph(n, 0, (u, v) -> w[u][v], toll, random.nextInt(n));
    Context context = Context.create();
    Ascent ascent = Ascent.of(twins, context);
    ascent.step(context);
    assertThat(ascent.best().orElseThrow().bound() - n * toll)
        .isGreaterThanOrEqualTo(twins.assignment(context).sum((u, v) -> w[u][v]));
  }

  @Property(seed = "2", tries = 100)
  void itsTreesAreThoseOfItsMatrix(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(2, 20);
    Graph table = TinyGraphs.directed(n, n, random);
    TwinGraph twins = new TwinGraph(n, 0, table::weight, 5000L * n, random.nextInt(n));
    long most = OneTree.precisionFor(twins) * (random.nextBoolean() ? twins.maxWeight() : 100);
    long[] potentials = random.longs(2L * n, -most, most).toArray();
    int special = random.nextInt(2 * n);
    OneTree ofMatrix = new OneTree(MatrixGraph.of(twins), potentials, special);
    assertThat(OneTree.precisionFor(MatrixGraph.of(twins))).isEqualTo(OneTree.precisionFor(twins));
    assertThat(new OneTree(twins, potentials, special).value()).isEqualTo(ofMatrix.value());
  }

  /** Heights cancel along a tour, so they leave the Held-Karp bound as it is. */
  @Test
  void aSlopeDoesNotWeakenTheBound() {
    Graph flat = Family.EUCLIDEAN.generate(300, 0, 1).graph();
    Graph sloped =
        MatrixGraph.tabulate(
            300, 0, (u, v) -> 2 * flat.weight(u, v) + flat.weight(0, v) - flat.weight(0, u));
    Context context = Context.create();
    TwinGraph twins = TwinGraph.ofArcs(sloped, context).orElseThrow();
    assertThat((double) (OneTree.heldKarp(twins, context).bound() - 300 * twins.toll()))
        .isGreaterThan(0.998 * 2 * (double) OneTree.heldKarp(flat, context).bound());
  }
}
