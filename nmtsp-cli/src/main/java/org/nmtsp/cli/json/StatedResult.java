package org.nmtsp.cli.json;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Milestone;

/**
 * The fields of a result's JSON that {@code verify} acts on, with vertices numbered from 1. It
 * names every other field as not verifiable, so a field belongs here only with its check.
 */
record StatedResult(
    Optional<Integer> n,
    Optional<Boolean> directed,
    boolean open,
    Optional<Integer> start,
    Optional<Integer> end,
    boolean maximize,
    List<List<Integer>> required,
    Optional<List<Integer>> tour,
    Optional<List<Integer>> skipped,
    Optional<List<Integer>> walk,
    Optional<List<Integer>> stops,
    Optional<List<String>> labels,
    Optional<List<String>> tourLabels,
    Optional<List<String>> skippedLabels,
    Optional<List<String>> walkLabels,
    Optional<BigDecimal> weight,
    Optional<BigDecimal> travel,
    Optional<BigDecimal> penalty,
    Optional<BigDecimal> lowerBound,
    Optional<BigDecimal> upperBound,
    Optional<BigDecimal> gap,
    boolean provenOptimal,
    boolean boundBySearch,
    Optional<Guarantee> guarantee,
    Optional<Potentials> certificate,
    Optional<Initial> initial,
    List<Milestone> history) {

  record Initial(List<Integer> tour, Optional<BigDecimal> weight) {}

  public record Potentials(BigDecimal bound, Integer specialVertex, List<BigDecimal> potentials) {
    static Potentials of(Certificate shown) {
      return new Potentials(shown.bound(), shown.specialVertex() + 1, shown.potentials());
    }

    Certificate certificate() {
      return new Certificate(bound, specialVertex - 1, ImmutableList.copyOf(potentials));
    }
  }

  static ImmutableIntArray zeroBased(List<Integer> vertices) {
    return ImmutableIntArray.copyOf(vertices.stream().mapToInt(v -> v - 1));
  }
}
