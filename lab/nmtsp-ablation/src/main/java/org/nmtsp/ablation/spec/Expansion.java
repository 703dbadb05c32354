package org.nmtsp.ablation.spec;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.PrizeOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;

/**
 * The configurations that some axes span. An axis is expanded only where the wiring asks for it,
 * which may depend on earlier ones: christofides asks for a matcher, and double-tree does not.
 */
final class Expansion {
  private final Spec spec;
  private final Versions versions;
  private final Map<String, List<String>> axes;
  private final Set<Configuration> found = new LinkedHashSet<>();

  private Expansion(Spec spec, Versions versions, Map<String, List<String>> axes) {
    this.spec = spec;
    this.versions = versions;
    this.axes = axes;
  }

  static List<Configuration> of(Spec spec, Versions versions, Map<String, List<String>> axes) {
    Expansion expansion = new Expansion(spec, versions, axes);
    expansion.expand(Map.of());
    return List.copyOf(expansion.found);
  }

  private void expand(Map<String, String> decided) {
    Wiring wiring = new Wiring(spec.nmtsp.catalog(), Axes.settings(decided));
    Optional<String> open =
        firstOpen(List.of(Axes.ALGORITHM, Axes.TOLERANCE, Axes.IMPROVER, Axes.TIME_LIMIT), decided);
    if (open.isEmpty()) {
      Optional<NmtspException> failure = make(wiring, decided);
      // An algorithm for both kinds of table asks for this oracle only when it meets a directed
      // one.
      if (failure.isEmpty()
          && spec.values().containsKey(Kind.DIRECTED_ORACLE.toString())
          && wiring.chosen(TspAlgorithm.class).takesArcs()) {
        wiring.chosen(DirectedTspOracle.class);
      }
      // So it is with penalties.
      if (failure.isEmpty()
          && spec.values().containsKey(Kind.PRIZE_ORACLE.toString())
          && wiring.chosen(TspAlgorithm.class).takesPenalties()) {
        wiring.chosen(PrizeOracle.class);
      }
      // A default that fails is no fault while the spec has yet to replace it.
      open = firstOpen(wiring.asked().keySet(), decided);
      if (open.isEmpty() && failure.isPresent()) {
        throw new InputException(
            spec.root.file() + ": " + failure.get().getMessage(), failure.get());
      }
    }
    if (open.isPresent()) {
      for (String value : requireNonNull(axes.get(open.get()))) {
        Map<String, String> more = new LinkedHashMap<>(decided);
        more.putAll(spec.solvers.decide(open.get(), value));
        expand(more);
      }
      return;
    }
    Map<String, String> values =
        new HashMap<>(Map.of(Axes.TOLERANCE, "0", Axes.IMPROVER, Settings.NONE));
    values.putAll(wiring.asked());
    values.putAll(decided);
    found.add(
        new Configuration(ImmutableSortedMap.copyOf(values), versions.of(wiring.made(), values)));
  }

  private Optional<String> firstOpen(Collection<String> names, Map<String, String> decided) {
    return names.stream()
        .filter(axis -> axes.containsKey(axis) && !decided.containsKey(axis))
        .findFirst();
  }

  /** As in solve, only the default algorithm improves its tour unasked. */
  private static boolean improves(Map<String, String> decided) {
    String improver = decided.get(Axes.IMPROVER);
    return improver == null
        ? Settings.AUTO.equals(decided.get(Axes.ALGORITHM))
        : !improver.equals(Settings.NONE);
  }

  private static Optional<NmtspException> make(Wiring wiring, Map<String, String> decided) {
    try {
      wiring.chosen(TspAlgorithm.class);
      if (Settings.AUTO.equals(decided.get(Axes.ALGORITHM))) {
        makeWhatAutoMayCall(wiring);
      }
      if (improves(decided)) {
        wiring.chosen(TourImprover.class);
      }
      return Optional.empty();
    } catch (NmtspException e) {
      return Optional.of(e);
    }
  }

  private static void makeWhatAutoMayCall(Wiring wiring) {
    wiring.chosen(ExactTspOracle.class);
    for (Catalog.Entry bidder : wiring.bidders()) {
      try {
        wiring.named(TspAlgorithm.class, bidder.id());
      } catch (NmtspException e) {
        // Auto goes on without a plugin that cannot be made.
        if (bidder.isBuiltIn()) {
          throw e;
        }
      }
    }
  }
}
