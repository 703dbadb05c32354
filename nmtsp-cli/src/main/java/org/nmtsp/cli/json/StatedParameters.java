package org.nmtsp.cli.json;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.reduce.TableReduction;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.verify.Verdict;

/** The parameters that a result states, with their witnesses. */
final class StatedParameters {
  private StatedParameters() {}

  /** The keys of numbers that are a parameter's id, here or where the result was made. */
  private static Stream<String> ids(Nmtsp nmtsp, JsonNode result) {
    List<String> known = Lists.transform(nmtsp.catalog().all(Kind.PARAMETER), Catalog.Entry::id);
    return result
        .propertyStream()
        .filter(field -> field.getValue().isNumber())
        .map(Map.Entry::getKey)
        .filter(id -> result.path("witnesses").has(id) || known.contains(id));
  }

  /** The fields that {@link #verify} acts on. */
  static List<String> fields(Nmtsp nmtsp, JsonNode result) {
    List<String> ids = ids(nmtsp, result).toList();
    boolean allStated =
        result
            .path("witnesses")
            .propertyStream()
            .allMatch(witness -> ids.contains(witness.getKey()));
    return allStated ? Stream.concat(ids.stream(), Stream.of("witnesses")).toList() : ids;
  }

  private static Measurement stated(JsonNode result, String id) {
    Measurement value = Measurement.exactly(number(result.get(id)));
    for (Map.Entry<String, JsonNode> part : result.path("witnesses").path(id).properties()) {
      value =
          value.withWitness(
              part.getKey(),
              Streams.stream(part.getValue()).map(StatedParameters::number).toList());
    }
    return value;
  }

  static Verdict verify(Nmtsp nmtsp, Instance instance, JsonNode result, Settings settings) {
    Map<String, Measurement> stated =
        Maps.toMap(ids(nmtsp, result).toList(), id -> stated(result, id));
    Verdict verdict =
        nmtsp.verifyParameters(
            instance, stated, settings.withTolerance(number(result.path("tolerance"))));
    if (verdict.valid() || result.has("witnesses") || !result.has(Lift.FACT)) {
      return verdict;
    }
    // Earlier releases recorded the lift, and not the tolerance that it came from.
    Verdict lifted =
        nmtsp.verifyParameters(
            instance,
            stated,
            settings.withTolerance(
                Excess.of(TableReduction.workingTable(instance, Monitor.SILENT), Context.create())
                    .toleranceThatAdds(number(result.path(Lift.FACT)))));
    return new Verdict(
        lifted.weight(),
        lifted.bound(),
        lifted.checked(),
        Stream.concat(
                lifted.unchecked().stream(),
                lifted.faults().stream()
                    .map(fault -> fault + "; but the result does not record its tolerance"))
            .collect(toImmutableList()),
        ImmutableList.of());
  }

  private static BigDecimal number(JsonNode node) {
    BigDecimal value = node.decimalValue();
    if (Math.abs((long) value.scale()) > 400) {
      throw new InputException("the result has a number that is out of range: " + value);
    }
    return value;
  }
}
