package org.nmtsp.ablation.store;

import static org.nmtsp.ablation.TrialRow.Status.OK;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSortedMap;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Result;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.JsonInput;
import org.nmtsp.core.io.JsonRecords;

/**
 * A worker's answer as JSON, in both directions. It makes up the second half of a line of the
 * store.
 */
public final class Answers {
  public static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private Answers() {}

  /** The object on a line, if it holds a whole one. */
  public static Optional<ObjectNode> parse(String line) {
    try {
      return JSON.readTree(line) instanceof ObjectNode object && JsonInput.isInRange(object)
          ? Optional.of(object)
          : Optional.empty();
    } catch (JsonProcessingException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  public static String text(JsonNode json) {
    try {
      return JSON.writeValueAsString(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String failure(TrialRow.Status status, String message) {
    return Json.precise(Json.object("status", status, "message", message));
  }

  public static String of(Measurement measured) {
    return Json.precise(
        Json.object("status", OK, "lower", measured.lower(), "upper", measured.upper()));
  }

  /** The answer for a parameter that says nothing of a directed table. */
  public static String ofNothing() {
    return Json.precise(Json.object("status", OK));
  }

  /** The answer of a run that has proved its tour optimal. */
  public static String ofOptimum(Result result) {
    return Json.precise(
        Json.object("status", OK, "optimum", result.weight(), "tour", result.tour()));
  }

  public static Optional<BigDecimal> optimum(JsonNode json) {
    return field(json, "optimum").map(JsonNode::decimalValue);
  }

  public static String of(Result result, double seconds, int warmUps) {
    return Json.precise(Solved.of(result, seconds, warmUps));
  }

  /**
   * What a trial found, unless it failed.
   *
   * @param names gives the spec's name for a kind and an id
   */
  public static Optional<TrialRow.Outcome> outcome(JsonNode json, BinaryOperator<String> names) {
    try {
      return json.hasNonNull("weight")
          ? Optional.of(JsonRecords.read(json, Solved.class).outcome(names))
          : Optional.empty();
    } catch (JsonMappingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static Optional<TrialRow.Provenance> provenance(JsonNode json) {
    return field(json, "provenance")
        .map(
            from ->
                new TrialRow.Provenance(
                    Solved.shared(from.path("build").asText()),
                    Solved.shared(from.path("jvm").asText()),
                    Solved.shared(from.path("cpu").asText()),
                    Instant.parse(from.path("date").asText())));
  }

  public static Optional<TrialRow.Status> status(JsonNode json) {
    return Arrays.stream(TrialRow.Status.values())
        .filter(status -> status.toString().equals(json.path("status").asText()))
        .findFirst();
  }

  /** Whether an answer has a status, and nothing that a worker could not have written. */
  public static boolean isSound(JsonNode json) {
    boolean numeric =
        Stream.of("lower", "upper", "optimum")
            .flatMap(name -> field(json, name).stream())
            .allMatch(JsonNode::isNumber);
    try {
      // The records check their own invariants.
      outcome(json, (kind, id) -> id);
      provenance(json);
      measurement(json);
    } catch (IllegalArgumentException | DateTimeException e) {
      return false;
    }
    return numeric && status(json).isPresent();
  }

  public static Optional<Measurement> measurement(JsonNode json) {
    return field(json, "lower")
        .map(
            lower ->
                new Measurement(
                    lower.decimalValue(),
                    field(json, "upper").map(JsonNode::decimalValue),
                    Optional.empty()));
  }

  public static ImmutableSortedMap<String, String> strings(JsonNode object) {
    return object.properties().stream()
        .collect(
            ImmutableSortedMap.toImmutableSortedMap(
                Comparator.naturalOrder(), Map.Entry::getKey, field -> field.getValue().asText()));
  }

  private static Optional<JsonNode> field(JsonNode json, String name) {
    return json.hasNonNull(name) ? Optional.of(json.get(name)) : Optional.empty();
  }
}
