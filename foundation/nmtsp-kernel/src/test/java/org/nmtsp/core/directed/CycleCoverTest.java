package org.nmtsp.core.directed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.testkit.TinyGraphs;

class CycleCoverTest {
  /** By weak duality, feasible duals whose sum is a cover's weight prove that none is lighter. */
  @Property(seed = "1", tries = 200)
  void itsDualsProveTheCoverCheapest(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(2, 60);
    Graph graph = TinyGraphs.directed(n, random.nextBoolean() ? n : 0, random);
    CycleCover cover = new CycleCover(n, graph::weight, Context.create());
    assertThat(cover.successor).containsExactlyInAnyOrder(IntStream.range(0, n).toArray());
    assertThat(IntStream.range(0, n).filter(u -> cover.successor[u] == u)).isEmpty();
    assertThat(IntStream.range(0, n).mapToLong(v -> cover.ofTail[v] + cover.ofHead[v]).sum())
        .isEqualTo(cover.sum(graph::weight));
    assertThat(
            IntStream.range(0, n * n)
                .filter(i -> i / n != i % n)
                .filter(
                    i -> graph.weight(i / n, i % n) < cover.ofTail[i / n] + cover.ofHead[i % n]))
        .isEmpty();
  }

  @Property(seed = "2", tries = 50)
  void twoCyclesArePatchedByTheCheapestExchange(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int first = random.nextInt(2, 8);
    int n = first + random.nextInt(2, 8);
    long[][] w = new long[n][];
    int[] next =
        IntStream.range(0, n).map(u -> u + 1 == first ? 0 : u + 1 == n ? first : u + 1).toArray();
    for (int u = 0; u < n; u++) {
      w[u] = random.longs(n, 1, 1000).toArray();
      w[u][u] = 0;
      w[u][next[u]] = 0;
    }
    Graph graph = TinyGraphs.of(w);
    Tour patched = Patching.of(new CycleCover(n, graph::weight, Context.create()));
    assertThat(patched.weight(graph))
        .isEqualTo(
            IntStream.range(0, first)
                .boxed()
                .flatMapToLong(
                    u -> IntStream.range(first, n).mapToLong(v -> w[u][next[v]] + w[v][next[u]]))
                .min()
                .orElseThrow());
  }
}
