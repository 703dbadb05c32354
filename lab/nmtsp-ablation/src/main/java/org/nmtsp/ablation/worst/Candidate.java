package org.nmtsp.ablation.worst;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;

/**
 * A graph, what the configuration made of it, and the best tour known.
 *
 * @param built the algorithm's own tour and guarantee, before any audit
 * @param found the tour after any improver
 * @param lowerBound what the run claimed that no tour can beat
 */
record Candidate(MatrixGraph graph, Construction built, Tour found, long lowerBound, Tour best) {
  /** A refutation counts for more than any ratio. */
  static final Comparator<Candidate> BY_HARM =
      Comparator.comparing(Candidate::refutes).thenComparingDouble(Candidate::ratio);

  /** The same, against another tour if that is lighter. */
  Candidate against(Tour rival) {
    return rival.weight(graph) < best.weight(graph)
        ? new Candidate(graph, built, found, lowerBound, rival)
        : this;
  }

  double ratio() {
    return (double) found.weight(graph) / (double) best.weight(graph);
  }

  boolean refutes() {
    return lowerBound > best.weight(graph) || brokenGuarantee().isPresent();
  }

  Optional<Guarantee> brokenGuarantee() {
    BigDecimal weight = graph.toUnits(built.tour().weight(graph));
    return built
        .guarantee()
        .filter(claim -> weight.compareTo(claim.limit(graph.toUnits(best.weight(graph)))) > 0);
  }
}
