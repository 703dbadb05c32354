package org.nmtsp.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import org.nmtsp.api.Measurement;

/**
 * How far a graph is from metric.
 *
 * @param parameters each parameter that was measured in time, by id
 * @param unmeasured the ids of the others
 */
public record Analysis(
    int n, ImmutableMap<String, Measurement> parameters, ImmutableList<String> unmeasured) {
  public Optional<Measurement> parameter(String id) {
    return Optional.ofNullable(parameters.get(id));
  }
}
