package org.nmtsp.io.json;

import static org.nmtsp.core.io.Findings.quote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Findings;
import org.nmtsp.io.table.SpareValues;

/** Accounts for the keys around the weights of a document, which are in lower case. */
final class SpareKeys {
  private static final Pattern FLEET =
      Pattern.compile(
          "(n|num|number|numberof)?(vehicles|salesmen|drivers|trucks)(count)?|vehiclecount|fleet(size)?|depots");
  private static final Pattern DEPOT = Pattern.compile("depot(s|index)?");
  private static final ImmutableMap<String, Findings.Condition> CONDITIONS =
      ImmutableMap.of(
          "(vehicle)?capacit(y|ies)|pickups?(and)?deliveries|shipments",
          Findings.Condition.TOURS,
          "timewindows?",
          Findings.Condition.TIME_WINDOWS,
          "(prize|profit|reward)s?",
          Findings.Condition.PRIZES,
          "starts|ends",
          Findings.Condition.ENDS);

  private final Findings findings;
  private final Map<String, JsonNode> spare = new LinkedHashMap<>();
  private final SpareValues ofPlaces = new SpareValues();
  private JsonNode depot = MissingNode.getInstance();
  private int startIndex = -1;

  SpareKeys(Findings findings) {
    this.findings = findings;
  }

  /** Takes every key beside a path through the document. */
  void around(JsonNode root, List<String> path) {
    JsonNode holder = root;
    for (String key : path) {
      String own = key.toLowerCase(Locale.ROOT);
      holder.forEachEntry(spare::putIfAbsent);
      spare.remove(own);
      holder = holder.path(own);
    }
  }

  void use(String key) {
    spare.remove(key);
  }

  /** A key of a place, which says nothing of the whole problem. */
  void mention(String key, JsonNode value) {
    if (!value.isNull()) {
      ofPlaces.add(key, value.isContainerNode() ? value.toString() : value.asText());
    }
  }

  /** A row of the matrix, whatever the labels are. */
  void startAt(int vertex) {
    startIndex = vertex;
  }

  /** Adds the keys that are left to the findings. Some ask for another problem. */
  void account() {
    spare.forEach(this::account);
    ofPlaces.account(findings);
  }

  private void account(String key, JsonNode value) {
    String plain = key.replaceAll("[^a-z]", "");
    Optional<Findings.Condition> condition =
        CONDITIONS.entrySet().stream()
            .filter(known -> plain.matches(known.getKey()) && !value.isNull())
            .map(Map.Entry::getValue)
            .findFirst();
    JsonNode single = value.isArray() && value.size() == 1 ? value.get(0) : value;
    Optional<String> fleet = fleet(key, value);
    if (fleet.isPresent()) {
      findings.meet(quote(fleet.get()), Findings.Condition.TOURS);
    } else if (condition.isPresent()) {
      findings.meet(quote(key), condition.get());
    } else if (DEPOT.matcher(plain).matches()
        && single.isTextual()
        && (value.isArray() || !plain.equals("depots"))) {
      depot = single;
    } else {
      findings.skip(key);
    }
  }

  /** The key at or below this one that counts several vehicles. */
  private static Optional<String> fleet(String key, JsonNode value) {
    if (FLEET.matcher(key.replaceAll("[^a-z]", "")).matches()
        && (value.isContainerNode() ? value.size() : value.asDouble()) > 1) {
      return Optional.of(key);
    }
    return value
        .propertyStream()
        .flatMap(inner -> fleet(inner.getKey(), inner.getValue()).stream())
        .findFirst()
        .map(inner -> key + "." + inner);
  }

  /** A depot is a label, or else an index from 0 as in OR-Tools. */
  Instance withDepot(Instance instance, Source source, Monitor monitor) {
    if (!depot.isTextual()) {
      return startIndex < 0 ? instance : instance.withDepot(startIndex);
    }
    int named = instance.labels().indexOf(depot.asText());
    Integer index = Ints.tryParse(depot.asText());
    int vertex = named >= 0 || index == null ? named : index;
    if (vertex < 0 || vertex >= instance.graph().size()) {
      monitor.note(
          "%s: the depot %s is none of the places, and is not used"
              .formatted(source.name(), quote(depot.asText())));
      return instance;
    }
    return instance.withDepot(vertex);
  }
}
