package org.nmtsp.cli.json;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Edge;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Route;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.JsonInput;
import org.nmtsp.core.io.tsplib.TourFile;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.core.verify.WalkCheck;

/** Reads a result of {@code solve --json}, or a TSPLIB tour. */
public final class ClaimsFile {

  private final String name;

  private ClaimsFile(String name) {
    this.name = name;
  }

  /** The document, if the source is JSON. */
  public static Optional<JsonNode> json(Source source) {
    return source.head().stripLeading().startsWith("{")
        ? Optional.of(JsonInput.tree(source))
        : Optional.empty();
  }

  /**
   * What a result claims.
   *
   * @throws Impossible if the document contradicts the instance or itself
   */
  public static Claims read(String name, JsonNode json, Instance instance) {
    ClaimsFile file = new ClaimsFile(name);
    int n = instance.graph().size();
    Claims claims = file.claims(json, n);
    Optional<BigDecimal> size = field(json, "n").map(node -> file.number(node, "n"));
    if (size.isPresent() && size.get().compareTo(BigDecimal.valueOf(n)) != 0) {
      throw new Impossible("n is " + size.get() + ", but the instance has " + n + " vertices");
    }
    // People follow the labels, not the numbers. A wrong number is the verifier's to name.
    if (!instance.labels().isEmpty()
        && claims.tour().length() == n
        && claims.tour().stream().filter(v -> v >= 0 && v < n).distinct().count() == n) {
      List<String> labels = file.labels(json, instance);
      file.requireLabels(json, "labels", labels);
      file.requireLabels(json, "tourLabels", Lists.transform(claims.tour().asList(), labels::get));
    }
    return claims;
  }

  /** Whether a result has other names than the instance for some of its places. */
  public static boolean renames(String name, JsonNode json, Instance instance) {
    return instance.labels().isEmpty()
        ? Stream.of("labels", "tourLabels", "walkLabels").anyMatch(json::hasNonNull)
        : !new ClaimsFile(name).labels(json, instance).equals(composed(instance.labels()));
  }

  /** What becomes of the claims that only the file has: its walk and its labels. */
  public static Verdict verifyRest(String name, JsonNode json, Instance instance, Route route) {
    ClaimsFile file = new ClaimsFile(name);
    Verdict labels =
        new Verdict(
            Optional.empty(),
            Optional.empty(),
            ImmutableList.of(),
            renames(name, json, instance)
                ? ImmutableList.of("the labels, which are not the instance's")
                : ImmutableList.of(),
            ImmutableList.of());
    if (!json.hasNonNull("walk")) {
      if (json.hasNonNull("walkLabels")) {
        throw new Impossible("it has 'walkLabels', but no 'walk' that they name");
      }
      return labels;
    }
    ImmutableIntArray walk =
        ImmutableIntArray.copyOf(
            file.array(json, "walk").stream().mapToInt(node -> file.vertex(node, "walk")));
    Verdict walked =
        WalkCheck.of(instance, route, file.claims(json, instance.graph().size()), walk);
    if (walked.valid() && !instance.labels().isEmpty()) {
      file.requireLabels(
          json, "walkLabels", Lists.transform(walk.asList(), file.labels(json, instance)::get));
    }
    return labels.and(walked);
  }

  /**
   * The instance's labels, but the result's own where it has a name that no place has. Release
   * 0.1.0 took some labels from another column, and left repeated ones without a number.
   */
  private List<String> labels(JsonNode json, Instance instance) {
    List<String> labels = new ArrayList<>(composed(instance.labels()));
    Set<String> known = Set.copyOf(labels);
    List<String> own =
        json.path("labels").isArray()
            ? composed(Lists.transform(array(json, "labels"), JsonNode::asText))
            : List.of();
    for (int v = 0; own.size() == labels.size() && v < own.size(); v++) {
      if (!known.contains(own.get(v))) {
        labels.set(v, own.get(v));
      }
    }
    return labels;
  }

  private void requireLabels(JsonNode json, String key, List<String> expected) {
    if (json.hasNonNull(key)
        && !composed(Lists.transform(array(json, key), JsonNode::asText))
            .equals(composed(expected))) {
      throw new Impossible("'" + key + "' does not match the instance's labels for those vertices");
    }
  }

  /** An editor may save an accent as a character of its own. */
  private static List<String> composed(List<String> labels) {
    return Lists.transform(labels, label -> Normalizer.normalize(label, Normalizer.Form.NFC));
  }

  /** The flags that the instance was read with. */
  public static Map<String, String> hints(JsonNode json) {
    return json.path("readWith").properties().stream()
        .collect(toImmutableMap(Map.Entry::getKey, hint -> hint.getValue().asText()));
  }

  public static Route route(String name, JsonNode json) {
    ClaimsFile file = new ClaimsFile(name);
    Route shape = file.flag(json, "open") ? Route.PATH : Route.TOUR;
    Route started =
        field(json, "start").map(node -> shape.from(file.vertex(node, "start"))).orElse(shape);
    Route route =
        field(json, "end")
            .map(node -> started.to(file.vertex(node, "end")))
            .orElse(started)
            .requiring(
                json.hasNonNull("required")
                    ? file.array(json, "required").stream().map(file::edge).toList()
                    : List.of());
    return file.flag(json, "maximize") ? route.maximized() : route;
  }

  private Edge edge(JsonNode pair) {
    if (!pair.isArray() || pair.size() != 2) {
      throw new InputException(name + ": 'required' has " + pair + " where two vertices belong");
    }
    return new Edge(vertex(pair.get(0), "required"), vertex(pair.get(1), "required"));
  }

  /**
   * Some vertices as a tour of n.
   *
   * @throws Impossible if they are none
   */
  public static Tour tour(ImmutableIntArray vertices, int n) {
    Optional<String> fault = TourFile.fault(vertices.toArray(), n);
    if (fault.isPresent()) {
      throw new Impossible(fault.get());
    }
    return Tour.of(vertices.toArray());
  }

  private ImmutableIntArray vertices(JsonNode json) {
    return ImmutableIntArray.copyOf(
        array(json, "tour").stream().mapToInt(vertex -> vertex(vertex, "tour")));
  }

  private Claims.Initial initial(JsonNode json, int n) {
    try {
      return new Claims.Initial(
          tour(vertices(json), n), field(json, "weight").map(node -> number(node, "weight")));
    } catch (Impossible e) {
      throw new Impossible("in 'initial', " + e.getMessage());
    }
  }

  private Claims claims(JsonNode json, int n) {
    if (json.path("formatVersion").asInt() > Json.FORMAT_VERSION) {
      throw new InputException(
          name + ": format version " + json.get("formatVersion") + " is newer than this nmtsp");
    }
    return new Claims(
        vertices(json),
        field(json, "weight").map(node -> number(node, "weight")),
        field(json, "lowerBound").map(node -> number(node, "lowerBound")),
        field(json, "gap").map(node -> number(node, "gap")),
        flag(json, "provenOptimal"),
        field(json, "guarantee").map(this::guarantee),
        field(json, "certificate")
            .map(
                node ->
                    new Certificate(
                        number(node.path("bound"), "bound"),
                        vertex(node.path("specialVertex"), "specialVertex"),
                        array(node, "potentials").stream()
                            .map(p -> number(p, "potentials"))
                            .collect(toImmutableList()))),
        flag(json, "boundBySearch"),
        field(json, "upperBound").map(node -> number(node, "upperBound")),
        field(json, "initial").map(node -> initial(node, n)));
  }

  private boolean flag(JsonNode json, String key) {
    if (json.hasNonNull(key) && !json.get(key).isBoolean()) {
      throw new InputException(
          name + ": '" + key + "' has '" + json.get(key) + "' where true or false belongs");
    }
    return json.path(key).booleanValue();
  }

  /** A false claim that {@link Claims} cannot hold, such as a ratio below 1 or a wrong label. */
  public static final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;

    Impossible(String message) {
      super(message);
    }
  }

  private Guarantee guarantee(JsonNode node) {
    BigDecimal ratio = number(node.path("ratio"), "ratio");
    BigDecimal additive = number(node.path("additive"), "additive");
    if (ratio.compareTo(BigDecimal.ONE) < 0 || additive.signum() < 0) {
      throw new Impossible("no run proves a ratio of " + ratio + " plus " + additive);
    }
    return new Guarantee(new Ratio(ratio), additive);
  }

  private static Optional<JsonNode> field(JsonNode json, String key) {
    return json.hasNonNull(key) ? Optional.of(json.get(key)) : Optional.empty();
  }

  private List<JsonNode> array(JsonNode json, String key) {
    if (!json.path(key).isArray()) {
      throw new InputException(
          name + ": '" + key + "' must be an array, as in a result of 'nmtsp solve --json'");
    }
    return ImmutableList.copyOf(json.get(key));
  }

  private int vertex(JsonNode node, String key) {
    if (!node.canConvertToExactIntegral() || !node.canConvertToInt()) {
      throw new InputException(name + ": '" + key + "' has " + node + " where a vertex belongs");
    }
    return node.intValue() - 1;
  }

  private BigDecimal number(JsonNode node, String key) {
    if (!node.isNumber()) {
      throw new InputException(name + ": '" + key + "' has '" + node + "' where a number belongs");
    }
    return node.decimalValue();
  }
}
