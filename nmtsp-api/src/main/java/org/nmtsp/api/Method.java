package org.nmtsp.api;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.stream.Stream;

/**
 * How a result came about, in a plain sentence each. The wording may change.
 *
 * @param tour what found the tour
 * @param bound what proved the bound
 * @param guarantee what gives the guarantee
 * @param byBound whether the guarantee is the weight over the bound, and not an algorithm's theorem
 */
public record Method(String tour, String bound, String guarantee, boolean byBound) {
  /** The sentences that are not empty. */
  public ImmutableList<String> lines() {
    return Stream.of(tour, bound, guarantee)
        .filter(line -> !line.isEmpty())
        .collect(toImmutableList());
  }
}
