package org.nmtsp.cli.json;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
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
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.verify.Verdict;

/** The parameters that a result states, with their witnesses. */
public final class StatedParameters {
  private StatedParameters() {}

  /** Checks each number whose key is a parameter's id, here or where the result was made. */
  public static Verdict verify(Nmtsp nmtsp, Instance instance, JsonNode result, Settings settings) {
    Map<String, Measurement> stated = new LinkedHashMap<>();
    JsonNode witnesses = result.path("witnesses");
    result
        .properties()
        .forEach(
            field -> {
              String id = field.getKey();
              if (field.getValue().isNumber()
                  && (witnesses.has(id)
                      || nmtsp.catalog().all(Kind.PARAMETER).stream()
                          .anyMatch(entry -> entry.id().equals(id)))) {
                Measurement value = Measurement.exactly(number(field.getValue()));
                for (Map.Entry<String, JsonNode> part : witnesses.path(id).properties()) {
                  value =
                      value.withWitness(
                          part.getKey(),
                          Streams.stream(part.getValue()).map(StatedParameters::number).toList());
                }
                stated.put(id, value);
              }
            });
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
                Excess.of(Reduction.workingTable(instance, Monitor.SILENT), Context.create())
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
