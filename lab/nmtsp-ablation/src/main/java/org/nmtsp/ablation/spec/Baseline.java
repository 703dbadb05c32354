package org.nmtsp.ablation.spec;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the key {@code baseline}: one value for each axis that it names. */
final class Baseline {
  private static final String OPTIONS = "options";

  private Baseline() {}

  static ImmutableMap<String, String> read(Spec spec, Yaml mapping) {
    if (!mapping.isMapping()) {
      throw mapping.error(
          "the baseline gives axes their values, as in {algorithm: alg1, matcher: greedy}");
    }
    Map<String, Yaml> fields = new LinkedHashMap<>(mapping.fields(List.of()));
    Optional.ofNullable(fields.remove(OPTIONS)).map(Spec::options).ifPresent(fields::putAll);
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach(
        (axis, value) -> {
          if (!Axes.isOption(axis)
              && !Axes.BY_SPEC_KEY.containsValue(axis)
              && !spec.ownKinds().contains(axis)) {
            throw value.error(
                "the baseline has no axis '"
                    + axis
                    + "'; the valid ones are: "
                    + String.join(", ", Axes.BY_SPEC_KEY.values())
                    + ", and options as ID.KEY");
          }
          if (value.items().size() != 1) {
            throw value.error(
                "the baseline has a single value for '" + axis + "'; list the others outside it");
          }
          values.put(axis, spec.value(axis, value.items().get(0)));
        });
    List<String> algorithms = requireNonNull(spec.axes.get(Axes.ALGORITHM));
    if (!values.containsKey(Axes.ALGORITHM) && algorithms.size() > 1) {
      throw mapping.error("the baseline needs an 'algorithm', since the spec lists several");
    }
    values.putIfAbsent(Axes.ALGORITHM, algorithms.get(0));
    return ImmutableMap.copyOf(values);
  }
}
