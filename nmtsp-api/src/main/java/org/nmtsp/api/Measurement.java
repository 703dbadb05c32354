package org.nmtsp.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The value of a parameter, or bounds on it where time ran out.
 *
 * @param upper empty if the value may be infinite
 * @param violatingSet vertices whose removal leaves a metric graph, if the parameter has such a
 *     witness
 * @param witness any named lists of numbers from which the parameter can check its value
 */
public record Measurement(
    BigDecimal lower,
    Optional<BigDecimal> upper,
    Optional<ImmutableIntArray> violatingSet,
    ImmutableMap<String, ImmutableList<BigDecimal>> witness) {
  /** A measurement without a witness of its own. */
  public Measurement(
      BigDecimal lower, Optional<BigDecimal> upper, Optional<ImmutableIntArray> violatingSet) {
    this(lower, upper, violatingSet, ImmutableMap.of());
  }

  public Measurement {
    checkArgument(upper.isEmpty() || lower.compareTo(upper.get()) <= 0, "lower exceeds upper");
  }

  public static Measurement exactly(BigDecimal value) {
    return new Measurement(value, Optional.of(value), Optional.empty());
  }

  public static Measurement exactly(long value) {
    return exactly(BigDecimal.valueOf(value));
  }

  public static Measurement between(long lower, long upper) {
    return new Measurement(
        BigDecimal.valueOf(lower), Optional.of(BigDecimal.valueOf(upper)), Optional.empty());
  }

  public Measurement withViolatingSet(int... vertices) {
    return new Measurement(lower, upper, Optional.of(ImmutableIntArray.copyOf(vertices)), witness);
  }

  /** The same, with one more part of its witness. */
  public Measurement withWitness(String name, List<BigDecimal> numbers) {
    return new Measurement(
        lower,
        upper,
        violatingSet,
        ImmutableMap.<String, ImmutableList<BigDecimal>>builder()
            .putAll(witness)
            .put(name, ImmutableList.copyOf(numbers))
            .buildKeepingLast());
  }

  /** The value, if the bounds meet. */
  public Optional<BigDecimal> value() {
    return upper.filter(bound -> bound.compareTo(lower) == 0);
  }
}
