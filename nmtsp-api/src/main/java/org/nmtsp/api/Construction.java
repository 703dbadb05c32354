package org.nmtsp.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * An algorithm's own tour, and what the run proved of it.
 *
 * @param explanation a sentence on how the tour was made
 * @param facts numbers that the algorithm established, such as {@code p}
 * @param badVertices the vertices that it treated as bad
 * @param steps the stages of the winning guess
 * @param smallCase present if something else answered in place of the algorithm
 */
public record Construction(
    Tour tour,
    Optional<Guarantee> guarantee,
    String explanation,
    Optional<SearchReport> search,
    ImmutableMap<String, BigDecimal> facts,
    ImmutableIntArray badVertices,
    ImmutableList<Step> steps,
    Optional<SmallCase> smallCase,
    Workings workings) {
  /** A construction that shows no workings. */
  public Construction(
      Tour tour,
      Optional<Guarantee> guarantee,
      String explanation,
      Optional<SearchReport> search,
      ImmutableMap<String, BigDecimal> facts,
      ImmutableIntArray badVertices,
      ImmutableList<Step> steps,
      Optional<SmallCase> smallCase) {
    this(tour, guarantee, explanation, search, facts, badVertices, steps, smallCase, Workings.NONE);
  }

  /** A construction that is no small case. */
  public Construction(
      Tour tour,
      Optional<Guarantee> guarantee,
      String explanation,
      Optional<SearchReport> search,
      ImmutableMap<String, BigDecimal> facts,
      ImmutableIntArray badVertices,
      ImmutableList<Step> steps) {
    this(tour, guarantee, explanation, search, facts, badVertices, steps, Optional.empty());
  }

  /** A tour with the ratio that was proved for it, if any. */
  public static Construction of(Tour tour, Optional<Ratio> ratio, String explanation) {
    return new Construction(
        tour,
        ratio.map(Guarantee::of),
        explanation,
        Optional.empty(),
        ImmutableMap.of(),
        ImmutableIntArray.of(),
        ImmutableList.of());
  }

  public Construction withGuarantee(Optional<Guarantee> value) {
    return new Construction(
        tour, value, explanation, search, facts, badVertices, steps, smallCase, workings);
  }

  public Construction withExplanation(String value) {
    return new Construction(
        tour, guarantee, value, search, facts, badVertices, steps, smallCase, workings);
  }

  public Construction withSearch(SearchReport value) {
    return new Construction(
        tour,
        guarantee,
        explanation,
        Optional.of(value),
        facts,
        badVertices,
        steps,
        smallCase,
        workings);
  }

  public Construction withFact(String name, BigDecimal value) {
    ImmutableMap<String, BigDecimal> more =
        ImmutableMap.<String, BigDecimal>builder()
            .putAll(facts)
            .put(name, value)
            .buildKeepingLast();
    return new Construction(
        tour, guarantee, explanation, search, more, badVertices, steps, smallCase, workings);
  }

  /** The same, stating a parameter's exact value and its witness, which {@code verify} checks. */
  public Construction withParameter(String id, Measurement measured) {
    return withFact(id, measured.value().orElseThrow())
        .withWorkings(
            new Workings(
                workings.guess(),
                workings.inequalities(),
                workings.ofGivenTour(),
                ImmutableMap.<String, Measurement>builder()
                    .putAll(workings.parameters())
                    .put(id, measured)
                    .buildKeepingLast()));
  }

  public Construction withBadVertices(ImmutableIntArray value) {
    return new Construction(
        tour, guarantee, explanation, search, facts, value, steps, smallCase, workings);
  }

  public Construction withSteps(List<Step> value) {
    return new Construction(
        tour,
        guarantee,
        explanation,
        search,
        facts,
        badVertices,
        ImmutableList.copyOf(value),
        smallCase,
        workings);
  }

  public Construction withSmallCase(SmallCase value) {
    return new Construction(
        tour,
        guarantee,
        explanation,
        search,
        facts,
        badVertices,
        steps,
        Optional.of(value),
        workings);
  }

  public Construction withWorkings(Workings value) {
    return new Construction(
        tour, guarantee, explanation, search, facts, badVertices, steps, smallCase, value);
  }

  public Construction withTour(Tour value) {
    return new Construction(
        value, guarantee, explanation, search, facts, badVertices, steps, smallCase, workings);
  }
}
