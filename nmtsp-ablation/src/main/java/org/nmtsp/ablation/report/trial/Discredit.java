package org.nmtsp.ablation.report.trial;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.core.plugin.Catalog;

/** The extensions that made a false claim somewhere in a study, whose word proves nothing in it. */
final class Discredit {
  private final Set<Claimant> claimants = new HashSet<>();

  /** Where a claim rests on several extensions, the plugins among them are taken to be at fault. */
  Discredit(Collection<Refutation> refutations) {
    List<Catalog.Entry> builtIn =
        refutations.isEmpty()
            ? List.of()
            : Catalog.discover(Catalog.class.getClassLoader(), List.of()).all().stream()
                .filter(Catalog.Entry::isBuiltIn)
                .toList();
    for (Refutation refutation : refutations) {
      List<Claimant> plugins =
          refutation.claimants().stream()
              .filter(
                  suspect ->
                      builtIn.stream()
                          .noneMatch(
                              e -> e.kind() == suspect.kind() && e.id().equals(suspect.id())))
              .toList();
      claimants.addAll(plugins.isEmpty() ? refutation.claimants() : plugins);
    }
  }

  /** What a trial inherits, if it rests on any of them. */
  Optional<Refutation> of(TrialRow row) {
    List<Claimant> used =
        claimants.isEmpty() || row.outcome().isEmpty()
            ? List.of()
            : Claimant.calledOrNamed(row).filter(claimants::contains).toList();
    return used.isEmpty() ? Optional.empty() : Optional.of(new Refutation(used, Optional.empty()));
  }
}
