package org.nmtsp.ablation;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSortedMap;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.core.io.JsonInput;

/**
 * A worker's answer as JSON, in both directions. It makes up the second half of a line of the
 * store.
 */
final class Answers {
  static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private Answers() {}

  /** The object on a line, if it holds a whole one. */
  static Optional<ObjectNode> parse(String line) {
    try {
      return JSON.readTree(line) instanceof ObjectNode object && JsonInput.isInRange(object)
          ? Optional.of(object)
          : Optional.empty();
    } catch (JsonProcessingException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  static String text(JsonNode json) {
    try {
      return JSON.writeValueAsString(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String failure(TrialRow.Status status, String message) {
    return text(begin(status).put("message", message));
  }

  static String of(Measurement measured) {
    return text(
        begin(TrialRow.Status.OK)
            .put("lower", measured.lower())
            .put("upper", measured.upper().orElse(null)));
  }

  static String of(Result result, double seconds, int warmUps) {
    ObjectNode json =
        begin(TrialRow.Status.OK)
            .put("weight", result.weight())
            .put("constructedWeight", result.constructedWeight())
            .put("lowerBound", result.lowerBound())
            .putNull("guarantee")
            .putNull("search");
    result
        .guarantee()
        .ifPresent(
            claim ->
                json.putObject("guarantee")
                    .put("ratio", claim.ratio().value())
                    .put("additive", claim.additive()));
    result
        .construction()
        .search()
        .ifPresent(
            search ->
                json.putObject("search")
                    .put("mode", search.mode().toString())
                    .put("guesses", search.guesses())
                    .put("skipped", search.skipped())
                    .put("complete", search.complete()));
    json.put("warmUps", warmUps).put("seconds", micros(seconds));
    ObjectNode phases = json.putObject("phaseSeconds");
    result.seconds().forEach((phase, spent) -> phases.put(phase, micros(spent)));
    return text(json);
  }

  private static ObjectNode begin(TrialRow.Status status) {
    return JSON.createObjectNode().put("status", status.toString());
  }

  private static BigDecimal micros(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(6, RoundingMode.HALF_UP);
  }

  static Optional<TrialRow.Status> status(JsonNode json) {
    return Arrays.stream(TrialRow.Status.values())
        .filter(status -> status.toString().equals(json.path("status").asText()))
        .findFirst();
  }

  /** Whether an answer has a status, and nothing that a worker could not have written. */
  static boolean isSound(JsonNode json) {
    boolean numeric =
        Stream.of("weight", "constructedWeight", "lowerBound", "lower", "upper")
            .flatMap(name -> field(json, name).stream())
            .allMatch(JsonNode::isNumber);
    try {
      // The records check their own invariants.
      outcome(json);
      measurement(json);
    } catch (IllegalArgumentException e) {
      return false;
    }
    return numeric && status(json).isPresent();
  }

  static Optional<Measurement> measurement(JsonNode json) {
    return field(json, "lower")
        .map(
            lower ->
                new Measurement(
                    lower.decimalValue(),
                    field(json, "upper").map(JsonNode::decimalValue),
                    Optional.empty()));
  }

  static Optional<TrialRow.Outcome> outcome(JsonNode json) {
    return field(json, "weight")
        .map(
            weight ->
                new TrialRow.Outcome(
                    weight.decimalValue(),
                    json.path("constructedWeight").decimalValue(),
                    json.path("lowerBound").decimalValue(),
                    field(json, "guarantee")
                        .map(
                            claim ->
                                new Guarantee(
                                    new Ratio(claim.path("ratio").decimalValue()),
                                    claim.path("additive").decimalValue())),
                    field(json, "search")
                        .map(
                            search ->
                                new SearchReport(
                                    SearchMode.valueOf(
                                        search.path("mode").asText().toUpperCase(Locale.ROOT)),
                                    search.path("guesses").asLong(),
                                    search.path("skipped").asLong(),
                                    search.path("complete").asBoolean())),
                    json.path("seconds").asDouble(),
                    json.path("phaseSeconds").properties().stream()
                        .collect(
                            toImmutableMap(
                                Map.Entry::getKey, phase -> phase.getValue().asDouble())),
                    json.path("warmUps").asInt()));
  }

  static ImmutableSortedMap<String, String> strings(JsonNode object) {
    return object.properties().stream()
        .collect(
            ImmutableSortedMap.toImmutableSortedMap(
                Comparator.naturalOrder(), Map.Entry::getKey, field -> field.getValue().asText()));
  }

  private static Optional<JsonNode> field(JsonNode json, String name) {
    return json.hasNonNull(name) ? Optional.of(json.get(name)) : Optional.empty();
  }
}
