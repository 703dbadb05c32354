package org.nmtsp.ablation.store;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Streams;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Audit;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;

/** Reads a line of the store into the parts of a row. What many rows have alike, they share. */
public final class Outcomes {
  private static final Interner<String> TEXTS = Interners.newWeakInterner();
  private static final Interner<Tour> TOURS = Interners.newWeakInterner();
  private static final Interner<ImmutableMap<String, String>> CALLS = Interners.newWeakInterner();

  private Outcomes() {}

  /**
   * What a trial found, unless it failed.
   *
   * @param names gives the spec's name for a kind and an id
   */
  public static Optional<TrialRow.Outcome> read(JsonNode json, BinaryOperator<String> names) {
    if (!json.hasNonNull("weight")) {
      return Optional.empty();
    }
    Optional<SearchReport> search = Answers.field(json, "search").map(Outcomes::search);
    // Without the field, only an incomplete search tells.
    boolean cutShort =
        json.path("cutShort").asBoolean(search.filter(report -> !report.complete()).isPresent());
    TrialRow.Outcome outcome =
        new TrialRow.Outcome(
            json.path("weight").decimalValue(),
            json.path("constructedWeight").decimalValue(),
            json.path("lowerBound").decimalValue(),
            Answers.field(json, "guarantee").map(Outcomes::guarantee),
            search,
            json.path("seconds").asDouble(),
            json.path("phaseSeconds").properties().stream()
                .collect(toImmutableMap(Map.Entry::getKey, phase -> phase.getValue().asDouble())),
            json.path("warmUps").asInt(),
            new Audit(
                cutShort,
                findings(json.path("unused"), names),
                findings(json.path("refuted"), names),
                findings(json.path("fallbacks"), names)),
            Answers.field(json, "oracles").map(called -> called(called, names)),
            Answers.field(json, "smallCase").map(label -> constant(SmallCase.class, label)),
            Answers.field(json, "tour").map(Outcomes::tour));
    return Optional.of(
        Answers.field(json, "decidedBy")
            .map(
                label ->
                    outcome.withCourse(
                        constant(DecidedBy.class, label),
                        Streams.stream(json.path("history"))
                            .map(Outcomes::milestone)
                            .collect(toImmutableList())))
            .orElse(outcome));
  }

  public static Optional<TrialRow.Provenance> provenance(JsonNode json) {
    return Answers.field(json, "provenance")
        .map(
            from ->
                new TrialRow.Provenance(
                    TEXTS.intern(from.path("build").asText()),
                    TEXTS.intern(from.path("jvm").asText()),
                    TEXTS.intern(from.path("cpu").asText()),
                    Instant.parse(from.path("date").asText())));
  }

  private static Guarantee guarantee(JsonNode claim) {
    return new Guarantee(
        new Ratio(claim.path("ratio").decimalValue()), claim.path("additive").decimalValue());
  }

  private static Milestone milestone(JsonNode gain) {
    return new Milestone(
        gain.path("seconds").asDouble(),
        gain.path("weight").decimalValue(),
        gain.path("bound").decimalValue(),
        TEXTS.intern(gain.path("source").asText()));
  }

  private static SearchReport search(JsonNode search) {
    return new SearchReport(
        constant(SearchMode.class, search.path("mode")),
        search.path("guesses").asLong(),
        search.path("skipped").asLong(),
        search.path("complete").asBoolean());
  }

  private static ImmutableMap<String, String> called(
      JsonNode called, BinaryOperator<String> names) {
    return CALLS.intern(
        called.properties().stream()
            .collect(
                toImmutableMap(
                    Map.Entry::getKey,
                    kind ->
                        Splitter.on(", ")
                            .splitToStream(kind.getValue().asText())
                            .map(id -> names.apply(kind.getKey(), id))
                            .collect(joining(", ")))));
  }

  private static ImmutableList<Audit.Finding> findings(
      JsonNode array, BinaryOperator<String> names) {
    return Streams.stream(array)
        .map(
            finding ->
                new Audit.Finding(
                    constant(Kind.class, finding.path("kind")),
                    TEXTS.intern(
                        names.apply(finding.path("kind").asText(), finding.path("id").asText())),
                    TEXTS.intern(finding.path("reason").asText())))
        .collect(toImmutableList());
  }

  private static Tour tour(JsonNode vertices) {
    int[] order = new int[vertices.size()];
    Arrays.setAll(order, position -> vertices.path(position).asInt() - 1);
    return TOURS.intern(Tour.of(order));
  }

  private static <E extends Enum<E>> E constant(Class<E> type, JsonNode label) {
    return Enum.valueOf(type, label.asText().toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
