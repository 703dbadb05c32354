package org.nmtsp.ablation.worst;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.nmtsp.api.Audit.Finding;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Result;
import org.nmtsp.api.Tour;

/**
 * The worst instance that a search found.
 *
 * @param result an ordinary run on it, with the search's seed and no time limit
 * @param parameter the id of the parameter that was limited
 * @param value that parameter on this graph, or an upper bound if it gave only bounds
 * @param refuted the extensions whose claims this instance disproves
 * @param trials the number of instances that the configuration ran on
 */
public record WorstCase(
    Graph graph,
    Result result,
    Tour optimalTour,
    String parameter,
    BigDecimal value,
    ImmutableList<Finding> refuted,
    long trials) {
  /** The run's guarantee, unless the optimum refutes something that it may rest on. */
  public Optional<Guarantee> guarantee() {
    return refuted.isEmpty() ? result.guarantee() : Optional.empty();
  }

  public BigDecimal optimum() {
    return graph.toUnits(optimalTour.weight(graph));
  }

  /** The weight over the optimum, rounded down, so that the true worst case is at least this. */
  public BigDecimal ratio() {
    return result.weight().divide(optimum(), 6, RoundingMode.FLOOR).stripTrailingZeros();
  }
}
