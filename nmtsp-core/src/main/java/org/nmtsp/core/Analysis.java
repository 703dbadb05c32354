package org.nmtsp.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Outlook;
import org.nmtsp.core.triangle.Excess;

/**
 * How far a graph is from metric. σ, τ, the violations and the levels describe the graph as it is.
 * The other parameters and the outlooks hold after the lift, if there is a tolerance.
 *
 * @param parameters each parameter that was measured in time, by id
 * @param unmeasured the ids of the others
 * @param levels from no tolerance up to the one that leaves a metric graph, as far as time allowed
 * @param directed whether the table is asymmetric; it then has only the parameters and algorithms
 *     that take arcs
 * @param descriptions of each parameter, by id
 * @param outlooks what each algorithm could prove, by id
 */
public record Analysis(
    int n,
    BigDecimal tolerance,
    ImmutableMap<String, Measurement> parameters,
    ImmutableList<String> unmeasured,
    ImmutableList<Excess.Violation> worstViolations,
    ImmutableList<Level> levels,
    ImmutableMap<String, Outlook> outlooks,
    boolean directed,
    ImmutableMap<String, String> descriptions) {
  /** The analysis of a symmetric table, without descriptions. */
  public Analysis(
      int n,
      BigDecimal tolerance,
      ImmutableMap<String, Measurement> parameters,
      ImmutableList<String> unmeasured,
      ImmutableList<Excess.Violation> worstViolations,
      ImmutableList<Level> levels,
      ImmutableMap<String, Outlook> outlooks) {
    this(
        n,
        tolerance,
        parameters,
        unmeasured,
        worstViolations,
        levels,
        outlooks,
        false,
        ImmutableMap.of());
  }

  /** What a tolerance leaves of p and q, and the σ that its lift adds to every tour. */
  public record Level(BigDecimal tolerance, BigDecimal sigma, int p, Measurement q) {}

  public Optional<Measurement> parameter(String id) {
    return Optional.ofNullable(parameters.get(id));
  }

  /** Whether everything was measured, if only between bounds. */
  public boolean complete() {
    return unmeasured.isEmpty()
        && (directed || (!levels.isEmpty() && levels.get(levels.size() - 1).p() == 0));
  }
}
