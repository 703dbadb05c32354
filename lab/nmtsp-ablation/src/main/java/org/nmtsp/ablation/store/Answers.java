package org.nmtsp.ablation.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSortedMap;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Result;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.core.io.JsonInput;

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

  /** A history keeps so many moments while the time grows by the factor e. */
  private static final int STEPS_PER_E = 4;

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
    return text(begin(status).put("message", message));
  }

  public static String of(Measurement measured) {
    return text(
        begin(TrialRow.Status.OK)
            .put("lower", measured.lower())
            .put("upper", measured.upper().orElse(null)));
  }

  /** The answer for a parameter that says nothing of a directed table. */
  public static String ofNothing() {
    return text(begin(TrialRow.Status.OK));
  }

  /** The answer of a run that has proved its tour optimal. */
  public static String ofOptimum(Result result) {
    ObjectNode json = begin(TrialRow.Status.OK).put("optimum", result.weight());
    putTour(json, result.tour());
    return text(json);
  }

  public static Optional<BigDecimal> optimum(JsonNode json) {
    return field(json, "optimum").map(JsonNode::decimalValue);
  }

  public static String of(Result result, double seconds, int warmUps) {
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
    json.put("cutShort", result.audit().cutShort())
        .put("decidedBy", result.decidedBy().toString())
        .put("smallCase", result.construction().smallCase().map(SmallCase::toString).orElse(null));
    result.oracles().forEach(json.putObject("oracles")::put);
    putHistory(json.putArray("history"), result.history());
    putFindings(json.putArray("unused"), result.audit().unused());
    putFindings(json.putArray("refuted"), result.audit().refuted());
    putFindings(json.putArray("fallbacks"), result.audit().fallbacks());
    putTour(json, result.tour());
    return text(json);
  }

  private static void putFindings(ArrayNode array, List<Audit.Finding> findings) {
    findings.forEach(
        finding ->
            array
                .addObject()
                .put("kind", finding.kind().toString())
                .put("id", finding.id())
                .put("reason", finding.reason()));
  }

  /** Of the gains within one step of the time, only the last is kept. */
  private static void putHistory(ArrayNode array, List<Milestone> gains) {
    Map<Long, Milestone> kept = new TreeMap<>();
    gains.forEach(
        gain -> kept.put(Math.round(STEPS_PER_E * Math.log(Math.max(1e-3, gain.seconds()))), gain));
    kept.values()
        .forEach(
            gain ->
                array
                    .addObject()
                    .put("seconds", micros(gain.seconds()))
                    .put("weight", gain.weight())
                    .put("bound", gain.bound())
                    .put("source", gain.source()));
  }

  private static void putTour(ObjectNode json, Tour tour) {
    ArrayNode vertices = json.putArray("tour");
    Arrays.stream(tour.toArray()).forEach(vertex -> vertices.add(vertex + 1));
  }

  private static ObjectNode begin(TrialRow.Status status) {
    return JSON.createObjectNode().put("status", status.toString());
  }

  private static BigDecimal micros(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(6, RoundingMode.HALF_UP);
  }

  public static Optional<TrialRow.Status> status(JsonNode json) {
    return Arrays.stream(TrialRow.Status.values())
        .filter(status -> status.toString().equals(json.path("status").asText()))
        .findFirst();
  }

  /** Whether an answer has a status, and nothing that a worker could not have written. */
  public static boolean isSound(JsonNode json) {
    boolean numeric =
        Stream.of("weight", "constructedWeight", "lowerBound", "lower", "upper", "optimum")
            .flatMap(name -> field(json, name).stream())
            .allMatch(JsonNode::isNumber);
    try {
      // The records check their own invariants.
      Outcomes.read(json, (kind, id) -> id);
      Outcomes.provenance(json);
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

  static Optional<JsonNode> field(JsonNode json, String name) {
    return json.hasNonNull(name) ? Optional.of(json.get(name)) : Optional.empty();
  }
}
