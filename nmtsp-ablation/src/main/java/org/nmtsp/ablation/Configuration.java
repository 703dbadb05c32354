package org.nmtsp.ablation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.plugin.Wiring;

/**
 * One way to run an algorithm.
 *
 * @param values of every axis that it uses, defaults included, so that naming a default changes no
 *     key
 * @param versions of the extensions that it is made of
 */
record Configuration(
    ImmutableSortedMap<String, String> values, ImmutableSortedMap<String, String> versions) {
  /**
   * Every configuration of a spec. An axis is expanded only where the wiring asks for it, which may
   * depend on earlier ones: christofides asks for a matcher, and double-tree does not.
   */
  static List<Configuration> all(Spec spec) {
    Set<Configuration> found = new LinkedHashSet<>();
    expand(spec, new Versions(), Map.of(), found);
    return List.copyOf(found);
  }

  private static void expand(
      Spec spec, Versions versions, Map<String, String> decided, Set<Configuration> found) {
    Wiring wiring = new Wiring(spec.nmtsp.catalog(), Axes.settings(decided));
    Optional<String> open =
        Stream.of(Axes.ALGORITHM, Axes.TOLERANCE, Axes.IMPROVER)
            .filter(axis -> spec.axes.containsKey(axis) && !decided.containsKey(axis))
            .findFirst();
    if (open.isEmpty()) {
      Optional<NmtspException> failure = make(wiring, decided);
      // A default that fails is no fault while the spec has yet to replace it.
      open =
          wiring.asked().keySet().stream()
              .filter(axis -> spec.axes.containsKey(axis) && !decided.containsKey(axis))
              .findFirst();
      if (open.isEmpty() && failure.isPresent()) {
        throw new InputException(
            spec.root.file() + ": " + failure.get().getMessage(), failure.get());
      }
    }
    if (open.isPresent()) {
      for (String value : requireNonNull(spec.axes.get(open.get()))) {
        expand(
            spec,
            versions,
            ImmutableMap.<String, String>builder()
                .putAll(decided)
                .put(open.get(), value)
                .buildOrThrow(),
            found);
      }
      return;
    }
    Map<String, String> values =
        new HashMap<>(Map.of(Axes.TOLERANCE, "0", Axes.IMPROVER, Settings.NONE));
    values.putAll(wiring.asked());
    values.putAll(decided);
    found.add(new Configuration(ImmutableSortedMap.copyOf(values), versions.of(wiring.made())));
  }

  private static Optional<NmtspException> make(Wiring wiring, Map<String, String> decided) {
    try {
      wiring.chosen(TspAlgorithm.class);
      if (!decided.getOrDefault(Axes.IMPROVER, Settings.NONE).equals(Settings.NONE)) {
        wiring.chosen(TourImprover.class);
      }
      return Optional.empty();
    } catch (NmtspException e) {
      return Optional.of(e);
    }
  }
}
