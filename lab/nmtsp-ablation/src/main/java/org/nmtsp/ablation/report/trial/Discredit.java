package org.nmtsp.ablation.report.trial;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.core.plugin.Catalog;

/** The extensions that made a false claim somewhere in a study, whose word proves nothing in it. */
final class Discredit {
  private static final Supplier<Catalog> CATALOG =
      Suppliers.memoize(() -> Catalog.discover(Catalog.class.getClassLoader(), List.of()));

  private final Set<Claimant> claimants = new HashSet<>();

  /** Where a claim rests on several extensions, the plugins among them are taken to be at fault. */
  Discredit(Collection<Refutation> refutations) {
    for (Refutation refutation : refutations) {
      List<Claimant> plugins = refutation.claimants().stream().filter(Discredit::isPlugin).toList();
      claimants.addAll(plugins.isEmpty() ? refutation.claimants() : plugins);
    }
  }

  private static boolean isPlugin(Claimant suspect) {
    return CATALOG.get().all(suspect.kind()).stream()
        .noneMatch(entry -> entry.isBuiltIn() && entry.id().equals(suspect.id()));
  }

  /** The axes of each configuration whose bounds the rows of some instance put in doubt. */
  static Set<Map<String, String>> configurations(Collection<List<TrialRow>> byInstance) {
    Set<Map<String, String>> axes = new HashSet<>();
    List<Refutation> refutations = new ArrayList<>();
    for (List<TrialRow> alike : byInstance) {
      Optional<BigDecimal> lightest = Reference.lightest(alike);
      for (TrialRow row : alike) {
        Optional<Refutation> found = Refutation.of(row, lightest);
        if (found.isPresent()) {
          refutations.add(found.get());
          axes.add(row.axes());
        }
      }
    }
    Discredit discredit = new Discredit(refutations);
    byInstance.stream()
        .flatMap(List::stream)
        .filter(row -> discredit.of(row).isPresent())
        .forEach(row -> axes.add(row.axes()));
    return axes;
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
