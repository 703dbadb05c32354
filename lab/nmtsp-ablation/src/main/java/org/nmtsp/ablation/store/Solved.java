package org.nmtsp.ablation.store;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Audit;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;

/**
 * The answer of a trial that found a tour, field by field as the store holds it. A field that an
 * earlier release did not write is an Optional, a list or a map.
 */
public record Solved(
    TrialRow.Status status,
    BigDecimal weight,
    BigDecimal constructedWeight,
    BigDecimal lowerBound,
    Optional<Guarantee> guarantee,
    Optional<SearchReport> search,
    int warmUps,
    double seconds,
    Map<String, Double> phaseSeconds,
    Optional<Boolean> cutShort,
    Optional<DecidedBy> decidedBy,
    Optional<SmallCase> smallCase,
    Optional<Map<String, String>> oracles,
    List<Milestone> history,
    List<Audit.Finding> unused,
    List<Audit.Finding> refuted,
    List<Audit.Finding> fallbacks,
    Optional<Tour> tour) {
  /** A history keeps so many moments while the time grows by the factor e. */
  private static final int STEPS_PER_E = 4;

  // What many rows have alike, they share.
  private static final Interner<String> TEXTS = Interners.newWeakInterner();
  private static final Interner<Tour> TOURS = Interners.newWeakInterner();
  private static final Interner<ImmutableMap<String, String>> CALLS = Interners.newWeakInterner();

  static Solved of(Result result, double seconds, int warmUps) {
    return new Solved(
        TrialRow.Status.OK,
        result.weight(),
        result.constructedWeight(),
        result.lowerBound(),
        result.guarantee(),
        result.construction().search(),
        warmUps,
        seconds,
        result.seconds(),
        Optional.of(result.audit().cutShort()),
        Optional.of(result.decidedBy()),
        result.construction().smallCase(),
        Optional.of(result.oracles()),
        thinned(result.history()),
        result.audit().unused(),
        result.audit().refuted(),
        result.audit().fallbacks(),
        // A stored tour is an order of all vertices.
        Optional.of(result.tour()).filter(tour -> tour.size() == tour.graphSize()));
  }

  /** Keeps the last gain within each step of the time, and the one that found the final tour. */
  private static List<Milestone> thinned(List<Milestone> gains) {
    Map<Long, Milestone> lasts = new HashMap<>();
    gains.forEach(
        gain ->
            lasts.put(Math.round(STEPS_PER_E * Math.log(Math.max(1e-3, gain.seconds()))), gain));
    Set<Milestone> kept = new HashSet<>(lasts.values());
    gains.stream()
        .filter(gain -> gain.weight().compareTo(gains.get(gains.size() - 1).weight()) == 0)
        .findFirst()
        .ifPresent(kept::add);
    return gains.stream().filter(kept::contains).toList();
  }

  /** The names give the spec's name for a kind and an id. */
  TrialRow.Outcome outcome(BinaryOperator<String> names) {
    // Without the field, only an incomplete search tells.
    boolean cut = cutShort.orElse(search.filter(report -> !report.complete()).isPresent());
    TrialRow.Outcome outcome =
        new TrialRow.Outcome(
            weight,
            constructedWeight,
            lowerBound,
            guarantee,
            search,
            seconds,
            ImmutableMap.copyOf(phaseSeconds),
            warmUps,
            new Audit(cut, named(unused, names), named(refuted, names), named(fallbacks, names)),
            oracles.map(called -> named(called, names)),
            smallCase,
            tour.map(TOURS::intern));
    ImmutableList<Milestone> gains =
        history.stream()
            .map(at -> new Milestone(at.seconds(), at.weight(), at.bound(), shared(at.source())))
            .collect(toImmutableList());
    return decidedBy.map(decider -> outcome.withCourse(decider, gains)).orElse(outcome);
  }

  static String shared(String text) {
    return TEXTS.intern(text);
  }

  private static ImmutableMap<String, String> named(
      Map<String, String> called, BinaryOperator<String> names) {
    return CALLS.intern(
        Maps.toMap(
            called.keySet(),
            kind ->
                Splitter.on(", ")
                    .splitToStream(called.getOrDefault(kind, ""))
                    .map(id -> names.apply(kind, id))
                    .collect(joining(", "))));
  }

  private static ImmutableList<Audit.Finding> named(
      List<Audit.Finding> findings, BinaryOperator<String> names) {
    return findings.stream()
        .map(
            found ->
                new Audit.Finding(
                    found.kind(),
                    shared(names.apply(found.kind().toString(), found.id())),
                    shared(found.reason())))
        .collect(toImmutableList());
  }
}
