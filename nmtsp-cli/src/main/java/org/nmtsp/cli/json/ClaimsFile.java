package org.nmtsp.cli.json;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.stream.Collectors.joining;
import static org.nmtsp.cli.json.StatedResult.zeroBased;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.api.Edge;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Network;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.claim.Claim;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearSymmetry;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.JsonInput;
import org.nmtsp.core.io.JsonRecords;
import org.nmtsp.core.repair.Repairs;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.core.verify.WalkCheck;

/** A result of {@code solve --json}, whose claims need not be true. */
public final class ClaimsFile {
  private final String name;
  private final JsonNode json;
  private final Supplier<StatedResult> stated = Suppliers.memoize(this::bind);

  private ClaimsFile(Source source) {
    name = source.name();
    json = JsonInput.tree(source);
  }

  /** The result, if the source is JSON. */
  public static Optional<ClaimsFile> of(Source source) {
    return source.head().stripLeading().startsWith("{")
        ? Optional.of(new ClaimsFile(source))
        : Optional.empty();
  }

  private StatedResult bind() {
    if (json.path("formatVersion").asInt() > Json.FORMAT_VERSION) {
      throw new InputException(
          name + ": format version " + json.get("formatVersion") + " is newer than this nmtsp");
    }
    try {
      return JsonRecords.read(json, StatedResult.class);
    } catch (JsonMappingException e) {
      String path =
          e.getPath().stream()
              .map(step -> Objects.toString(step.getFieldName(), String.valueOf(step.getIndex())))
              .collect(joining("/"));
      if (path.startsWith("guarantee") && e.getCause() instanceof IllegalArgumentException) {
        throw new Impossible("no run proves the guarantee " + json.get("guarantee"));
      }
      throw misfit(path);
    }
  }

  private InputException misfit(String path) {
    JsonNode value = json.at("/" + path);
    return new InputException(
        name
            + ": '"
            + path
            + (value.isMissingNode()
                ? "' is missing"
                : "' is " + Ascii.truncate(value.toString(), 60, "..."))
            + ", unlike in a result of 'nmtsp solve --json'");
  }

  public String name() {
    return name;
  }

  /**
   * The instance as it was solved. Releases up to 0.3.0 took a nearly symmetric table as directed,
   * and rounded shortest paths as they did any table. Their results have a walk but no stops.
   */
  public Instance asSolved(Instance read) {
    Instance instance =
        json.hasNonNull("walk") && !json.has("stops")
            ? read.withGraph(WeightTable.roundedByCell(read.graph()))
            : read;
    return json.path("directed").asBoolean() && NearSymmetry.isEvened(instance.graph())
        ? instance.withGraph(NearSymmetry.directed(MatrixGraph.of(instance.graph())))
        : instance;
  }

  /** The flags that the instance was read with. */
  public Map<String, String> hints() {
    return json.path("readWith").properties().stream()
        .collect(toImmutableMap(Map.Entry::getKey, hint -> hint.getValue().asText()));
  }

  /**
   * The problem that it says it solved.
   *
   * @throws Impossible if it states what no run does
   */
  public Route route() {
    StatedResult result = stated.get();
    Route shape = result.open() ? Route.PATH : Route.TOUR;
    Route started = result.start().map(v -> shape.from(v - 1)).orElse(shape);
    Route route =
        result
            .end()
            .map(v -> started.to(v - 1))
            .orElse(started)
            .requiring(result.required().stream().map(this::edge).toList());
    return result.maximize() ? route.maximized() : route;
  }

  private Edge edge(List<Integer> pair) {
    if (pair.size() != 2) {
      throw new InputException(name + ": 'required' has " + pair + " where two vertices belong");
    }
    return new Edge(pair.get(0) - 1, pair.get(1) - 1);
  }

  /**
   * What the verifier is to check.
   *
   * @throws Impossible if the document contradicts the instance or itself
   */
  public Claims claims(Instance instance) {
    StatedResult result = stated.get();
    int n = instance.graph().size();
    ImmutableIntArray tour = zeroBased(result.tour().orElseThrow(() -> misfit("tour")));
    if (result.n().orElse(n) != n) {
      throw new Impossible("n is " + json.get("n") + ", but the instance has " + n + " vertices");
    }
    // People follow the labels, not the numbers. A wrong number is the verifier's to name.
    if (!instance.labels().isEmpty() && fault(tour, instance).isEmpty()) {
      List<String> labels = labels(instance);
      requireLabels("labels", result.labels(), labels);
      requireLabels("tourLabels", result.tourLabels(), Lists.transform(tour.asList(), labels::get));
    }
    return new Claims(
        tour,
        result.weight(),
        result.lowerBound(),
        result.gap(),
        result.provenOptimal(),
        result.guarantee(),
        result.certificate().map(StatedResult.Potentials::certificate),
        result.boundBySearch(),
        result.upperBound(),
        result
            .initial()
            .map(
                start ->
                    new Claims.Initial(
                        tour("in 'initial', ", zeroBased(start.tour()), instance),
                        start.weight())));
  }

  /**
   * Its tour.
   *
   * @throws Impossible if it has none of this instance
   */
  public Tour tour(Instance instance) {
    return tour("", claims(instance).tour(), instance);
  }

  private static Tour tour(String where, ImmutableIntArray vertices, Instance instance) {
    Optional<String> fault = fault(vertices, instance);
    if (fault.isPresent()) {
      throw new Impossible(where + fault.get());
    }
    return Tour.through(instance.graph().size(), vertices.toArray());
  }

  private static Optional<String> fault(ImmutableIntArray vertices, Instance instance) {
    return Claim.whyNoTour(
        vertices.toArray(), instance.graph().size(), instance.penalties().keySet());
  }

  /** The skipped places, and the two parts of the weight, only restate the tour. */
  private void requireSkipped(Instance instance, Tour tour) {
    StatedResult result = stated.get();
    List<Integer> skipped = Ints.asList(tour.skipped());
    if (result.skipped().filter(own -> !zeroBased(own).asList().equals(skipped)).isPresent()) {
      throw new Impossible("'skipped' is not the list of the places that the tour leaves out");
    }
    if (!instance.labels().isEmpty()) {
      requireLabels(
          "skippedLabels", result.skippedLabels(), Lists.transform(skipped, labels(instance)::get));
    }
    BigDecimal penalty = Route.TOUR.on(instance).penalty(tour);
    if (result.penalty().filter(own -> own.compareTo(penalty) != 0).isPresent()) {
      throw new Impossible(
          "'penalty' is "
              + json.get("penalty")
              + ", but the skipped places cost "
              + penalty.toPlainString());
    }
    if (result
        .travel()
        .flatMap(own -> result.weight().filter(weight -> own.add(penalty).compareTo(weight) != 0))
        .isPresent()) {
      throw new Impossible(
          "the tour weighs what 'travel' and the penalties add up to, and 'weight' is not that");
    }
  }

  /** What becomes of the claims that only the file has. */
  public Verdict verifyRest(Nmtsp nmtsp, Instance instance, Route route, Settings settings) {
    StatedResult result = stated.get();
    if (result
        .directed()
        .filter(said -> said != Repairs.asymmetry(instance).isPresent())
        .isPresent()) {
      throw new Impossible("'directed' is " + json.get("directed") + ", which the instance belies");
    }
    if (result.stops().isPresent()
        && !result
            .stops()
            .map(StatedResult::zeroBased)
            .equals(instance.network().map(Network::stops))) {
      throw new Impossible("'stops' are not the places that --stops lists, in their order");
    }
    Claims claims = claims(instance);
    if (fault(claims.tour(), instance).isEmpty()) {
      requireSkipped(instance, tour(instance));
    }
    Verdict labels =
        renames(instance)
            ? Verdict.ofUnchecked("the labels, which are not the instance's")
            : Verdict.NONE;
    Verdict history =
        HistoryCheck.of(result.history(), claims, route, !json.path("refuted").isEmpty());
    Verdict parameters = StatedParameters.verify(nmtsp, instance, json, settings);
    if (result.walk().isEmpty()) {
      if (result.walkLabels().isPresent()) {
        throw new Impossible("it has 'walkLabels', but no 'walk' that they name");
      }
      return labels.and(history).and(parameters);
    }
    ImmutableIntArray walk = zeroBased(result.walk().get());
    Verdict walked = WalkCheck.of(instance, route, claims, walk);
    if (walked.valid() && !instance.labels().isEmpty()) {
      List<String> names = labels(instance);
      // Only a result in which every place is a stop can be of a release with other labels.
      boolean own = instance.network().filter(Network::isEveryPlace).isPresent();
      requireLabels(
          "walkLabels",
          result.walkLabels(),
          Lists.transform(walk.asList(), own ? names::get : instance.map()::label));
    }
    return labels.and(history).and(walked).and(parameters);
  }

  /**
   * The fields that tell of the run, and that the instance therefore cannot confirm: all that no
   * check covers in full.
   */
  public List<String> descriptive(Nmtsp nmtsp) {
    Set<String> covered = new HashSet<>(StatedParameters.fields(nmtsp, json));
    Collections.addAll(covered, "formatVersion", "readWith");
    Arrays.stream(StatedResult.class.getRecordComponents())
        .map(RecordComponent::getName)
        .forEach(covered::add);
    // A history can be refuted, but its earlier tours are gone.
    covered.remove("history");
    return Stream.concat(
            json.propertyStream().map(Map.Entry::getKey).filter(key -> !covered.contains(key)),
            json.path("initial").has("used") ? Stream.of("initial.used") : Stream.of())
        .toList();
  }

  /** Whether it has other names than the instance for some of its places. */
  public boolean renames(Instance instance) {
    return instance.labels().isEmpty()
        ? Stream.of("labels", "tourLabels", "skippedLabels", "walkLabels")
            .anyMatch(json::hasNonNull)
        : !labels(instance).equals(composed(instance.labels()));
  }

  /**
   * The instance's labels, but the result's own where it has a name that no place has. Release
   * 0.1.0 took some labels from another column, and left repeated ones without a number.
   */
  private List<String> labels(Instance instance) {
    List<String> labels = new ArrayList<>(composed(instance.labels()));
    Set<String> known = Set.copyOf(labels);
    List<String> own = composed(stated.get().labels().orElse(List.of()));
    for (int v = 0; own.size() == labels.size() && v < own.size(); v++) {
      if (!known.contains(own.get(v))) {
        labels.set(v, own.get(v));
      }
    }
    return labels;
  }

  private static void requireLabels(String key, Optional<List<String>> own, List<String> expected) {
    if (own.isPresent() && !composed(own.get()).equals(composed(expected))) {
      throw new Impossible("'" + key + "' does not match the instance's labels for those vertices");
    }
  }

  /** An editor may save an accent as a character of its own. */
  private static List<String> composed(List<String> labels) {
    return Lists.transform(labels, label -> Normalizer.normalize(label, Normalizer.Form.NFC));
  }

  /** A false claim that {@link Claims} cannot hold, such as a ratio below 1 or a wrong label. */
  public static final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;

    Impossible(String message) {
      super(message);
    }
  }
}
