package org.nmtsp.core.plugin;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Audit.Finding;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.core.graph.WorkingGraph;

/** Holds what plugins declare against the tours that the run has, and some that come cheaply. */
final class Refutations {
  private final Ledger ledger;
  private final Context context;

  Refutations(Ledger ledger, Context context) {
    this.ledger = ledger;
    this.context = context;
  }

  /** The extensions with a refuted answer, or else those that a refuted construction rests on. */
  ImmutableList<Finding> among(List<Catalog.Entry> entries, Graph graph, Construction built) {
    List<Catalog.Entry> claimants =
        entries.stream().filter(entry -> !ledger.claims(entry).isEmpty()).toList();
    ImmutableList<Finding> own =
        claimants.stream()
            .flatMap(entry -> ofOwnAnswers(entry).stream())
            .collect(toImmutableList());
    if (!own.isEmpty() || claimants.isEmpty()) {
      return own;
    }
    return built
        .guarantee()
        .flatMap(guarantee -> disproof(Testimony.ofTour(graph, guarantee, built.tour())))
        .map(disproof -> jointly(claimants, disproof))
        .orElse(ImmutableList.of());
  }

  private Optional<Finding> ofOwnAnswers(Catalog.Entry entry) {
    for (Testimony claim : ledger.claims(entry)) {
      Optional<String> disproof = disproof(claim);
      if (disproof.isPresent() && applies(entry.kind(), claim.graph())) {
        return Optional.of(new Finding(entry.kind(), entry.id(), "it claims " + disproof.get()));
      }
    }
    return Optional.empty();
  }

  private static ImmutableList<Finding> jointly(List<Catalog.Entry> claimants, String disproof) {
    String basis =
        claimants.size() == 1
            ? "on its word"
            : claimants.stream()
                .map(Catalog.Entry::toString)
                .collect(joining(" and ", "on the word of ", ", of which at least one is wrong,"));
    return claimants.stream()
        .map(entry -> new Finding(entry.kind(), entry.id(), basis + " the run had " + disproof))
        .collect(toImmutableList());
  }

  private Optional<String> disproof(Testimony claim) {
    Graph graph = claim.graph();
    long rival = claim.rival().applyAsLong(ledger.tours(graph.size()));
    return claim.isRefutedBy(rival)
        ? Optional.of(
            (claim.guarantee().equals(Guarantee.OPTIMAL) ? "the least weight" : claim.guarantee())
                + " for a "
                + claim.answer()
                + " of weight "
                + graph.toUnits(claim.weight()).toPlainString()
                + ", but the same graph of "
                + graph.size()
                + " vertices has one of weight "
                + graph.toUnits(rival).toPlainString())
        : Optional.empty();
  }

  /** These ratios speak of metric graphs only, and a caller may have passed another. */
  private boolean applies(Kind kind, Graph graph) {
    if (!kind.needsMetric()) {
      return true;
    }

    try {
      return WorkingGraph.of(graph).isMetric(context);
    } catch (OutOfTimeException e) {
      // Unchecked, it is safer to lose a guarantee than to print a false one.
      return true;
    }
  }
}
