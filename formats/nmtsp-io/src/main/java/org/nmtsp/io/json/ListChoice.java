package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.io.table.Records;

/** Finds the listing to read in a document without a matrix, and never guesses between two. */
final class ListChoice {
  private static final Pattern WEIGHTS =
      Pattern.compile(
          "(?i).*(dist|matrix|cost|duration|weights|edges|links|arcs|roads|neighbo|adjacen|connection).*");
  private static final Pattern PLACES =
      Pattern.compile("(?i)nodes|vertices|cities|places|locations|points|stops");
  private static final Pattern POSITIONS =
      Pattern.compile("(?i)coord(inate)?s|locations|points|positions");

  /** What a listing holds. Weights that a document gives come before those of its coordinates. */
  private enum Content {
    WEIGHTS,
    PLACES,
    UNKNOWN
  }

  private record Found(String name, JsonNode node, boolean keyed, Records records) {
    Content content() {
      if (keyed) {
        return Content.WEIGHTS;
      }
      boolean ends = Records.namesEnds(records.keys());
      return Records.namesAxes(records.keys())
          ? Content.PLACES
          : ends ? Content.WEIGHTS : Content.UNKNOWN;
    }

    String title() {
      return name.isEmpty() ? "JSON" : "the JSON's " + quote(name);
    }

    boolean isCalled(String wanted) {
      return ("." + name).toLowerCase(Locale.ROOT).endsWith("." + wanted.toLowerCase(Locale.ROOT));
    }
  }

  private final Source source;
  private final JsonNode root;
  private final Findings findings;
  private final List<Found> found = new ArrayList<>();

  /** The keys outside all listings that hold a place or may hold weights. */
  private final List<String> strays = new ArrayList<>();

  ListChoice(Source source, JsonNode root, Findings findings) {
    this.source = root.path("directed").asBoolean() ? Hint.DIRECTED.orElse(source, "yes") : source;
    this.findings = findings;
    this.root = root;
    search("", "", root);
  }

  private void search(String name, String key, JsonNode node) {
    Optional<Listing> listing = Listing.of(node);
    if (listing.isPresent()) {
      boolean keyed = listing.get() == Listing.KEYED_MATRIX;
      found.add(new Found(name, node, keyed, listing.get().records(source.name(), node)));
    } else if (POSITIONS.matcher(key).matches()
        && Nodes.holdsOnly(node, row -> row.isArray() && row.size() == 2)) {
      List<String> names = Nodes.texts(Nodes.first(root, "labels", "names"));
      found.add(
          new Found(
              name,
              node,
              false,
              ObjectRecords.ofRows(source.name(), names, Records.POSITION, node)));
    } else if (!key.equals("schema")) {
      boolean place =
          key.toLowerCase(Locale.ROOT).contains("depot") && node.isArray() && node.size() == 2;
      if (!name.isEmpty()
          && (place || holdsWeights(key, node) || (node.isObject() && isPlace(node)))) {
        strays.add(name);
      }
      node.forEachEntry(
          (inner, value) ->
              search(
                  name.isEmpty() ? inner : Ascii.truncate(name, 100, "") + "." + inner,
                  inner,
                  value));
    }
  }

  private static boolean isPlace(JsonNode object) {
    return Listing.isRecord(object) && object.valueStream().noneMatch(value -> value.size() > 3);
  }

  private static boolean holdsWeights(String key, JsonNode node) {
    return !node.isEmpty() && WEIGHTS.matcher(key).matches();
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  Instance read(Monitor monitor) throws IOException {
    Optional<String> wanted = Hint.WEIGHT.of(source);
    List<Found> named = found.stream().filter(f -> wanted.filter(f::isCalled).isPresent()).toList();
    if (named.size() == 1) {
      Map<String, String> hints = new HashMap<>(source.hints());
      hints.remove(Hint.WEIGHT.toString());
      return read(Sources.withHints(source, hints), named.get(0), monitor);
    }
    Content best = Collections.min(Lists.transform(found, Found::content));
    List<Found> fitting = found.stream().filter(f -> f.content() == best).toList();
    if (fitting.size() > 1) {
      throw fault(
          "it holds %s lists; join them, or choose one with --weight ".formatted(fitting.size())
              + GridChoice.either(Lists.transform(fitting, Found::name)));
    }
    if (best == Content.PLACES) {
      requireAlone(fitting.get(0));
    }
    if (best == Content.UNKNOWN) {
      requireFlat(fitting.get(0));
    }
    return read(source, fitting.get(0), monitor);
  }

  /** Records whose keys say nothing may keep their substance in lists of their own. */
  private void requireFlat(Found list) {
    Optional<String> nested =
        list.node()
            .valueStream()
            .flatMap(JsonNode::propertyStream)
            .filter(entry -> entry.getValue().isArray())
            .map(Map.Entry::getKey)
            .findFirst();
    if (nested.isPresent() && Hint.LAYOUT.of(source).isEmpty()) {
      throw fault(
          ("the records of %s hold lists of their own in %s, which are not read; write one "
                  + "record for each pair or place")
              .formatted(list.title(), quote(nested.get())));
    }
  }

  /** Coordinates do not stand in for weights that were not understood, nor for all the places. */
  private void requireAlone(Found places) {
    List<String> others = new ArrayList<>(strays);
    found.stream()
        .filter(f -> f.content() != Content.PLACES && holdsWeights(f.name(), f.node()))
        .forEach(f -> others.add(f.name()));
    places
        .node()
        .valueStream()
        .flatMap(JsonNode::propertyStream)
        .filter(entry -> holdsWeights(entry.getKey(), entry.getValue()))
        .forEach(entry -> others.add(entry.getKey()));
    if (!others.isEmpty() && Hint.LAYOUT.of(source).isEmpty()) {
      throw fault(
          ("%s may hold weights or another place, in a form that is not read; to solve the "
                  + "coordinates in %s alone, give --layout xy or lat-lon")
              .formatted(quote(others.get(0)), places.title()));
    }
  }

  private Instance read(Source hinted, Found chosen, Monitor monitor) throws IOException {
    SpareKeys spare = new SpareKeys(findings);
    spare.around(
        Nodes.folded(root),
        chosen.name().isEmpty()
            ? List.of()
            : root.has(chosen.name())
                ? List.of(chosen.name())
                : Splitter.on('.').splitToList(chosen.name()));
    if (chosen.records().keys().containsAll(Records.POSITION)) {
      List.of("labels", "names").forEach(spare::use);
    }
    chosen.node().forEach(record -> ObjectRecords.forEachList("", record, spare::mention));
    if (root.path("directed").asBoolean()) {
      spare.use("directed");
    }
    spare.account();
    Instance instance =
        chosen.keyed()
            ? KeyedMatrix.read(hinted, chosen.title(), chosen.node(), findings, monitor)
            : chosen.records().read(inDegrees(hinted, chosen), chosen.title(), findings, monitor);
    if (instance.points().isEmpty()) {
      requireWhole(instance.graph().size());
    }
    return spare.withDepot(instance, source, monitor);
  }

  /** Esri's x and y are in the system that it names. */
  private Source inDegrees(Source hinted, Found chosen) {
    JsonNode system = root.findPath("spatialReference");
    if (system.isMissingNode()
        || chosen.content() != Content.PLACES
        || Hint.LAYOUT.of(hinted).isPresent()) {
      return hinted;
    }
    return GeoJson.inDegrees(
        hinted, "EPSG:" + Nodes.first(system, "latestWkid", "wkid", "wkt").asText());
  }

  /** Refuses pairs that contradict what the document says around them. */
  private void requireWhole(int n) {
    for (Map.Entry<String, JsonNode> entry : root.properties()) {
      JsonNode list = entry.getValue();
      if (PLACES.matcher(entry.getKey()).matches() && list.isArray() && list.size() > n) {
        throw fault(
            "%s has %s places, but only %s are in a pair, so no tour visits all"
                .formatted(quote(entry.getKey()), list.size(), n));
      }
    }
  }

  private InputException fault(String cause) {
    return new InputException(source.name() + ": " + cause);
  }
}
