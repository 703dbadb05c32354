package org.nmtsp.core.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nmtsp.testkit.BruteForce;

class AssignmentTest {
  @Property(seed = "3", tries = 1000)
  void assignmentMatchesBruteForce(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long[][] cost =
        Stream.generate(() -> random.longs(6, 0, 7).toArray())
            .limit(1 + random.nextInt(6))
            .toArray(long[][]::new);
    ToLongFunction<int[]> total =
        columns -> IntStream.range(0, cost.length).mapToLong(row -> cost[row][columns[row]]).sum();
    LongSummaryStatistics all = new LongSummaryStatistics();
    BruteForce.permutations(
        IntStream.range(0, 6).toArray(), order -> all.accept(total.applyAsLong(order)));
    assertThat(Assignment.cheapest(cost)).doesNotHaveDuplicates();
    assertThat(total.applyAsLong(Assignment.cheapest(cost))).isEqualTo(all.getMin());
  }
}
