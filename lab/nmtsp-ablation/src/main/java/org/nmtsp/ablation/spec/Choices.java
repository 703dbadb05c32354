package org.nmtsp.ablation.spec;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the keys {@code baseline} and {@code configurations}, which give axes one value each. */
final class Choices {
  private static final String OPTIONS = "options";

  private Choices() {}

  static ImmutableMap<String, String> baseline(Spec spec, Yaml mapping) {
    Map<String, String> values = read(spec, mapping, "the baseline");
    List<String> algorithms = requireNonNull(spec.axes.get(Axes.ALGORITHM));
    if (!values.containsKey(Axes.ALGORITHM) && algorithms.size() > 1) {
      throw mapping.error("the baseline needs an 'algorithm', since the spec lists several");
    }
    values.putIfAbsent(Axes.ALGORITHM, algorithms.get(0));
    // A time limit has no default to fall back on.
    Optional.ofNullable(spec.axes.get(Axes.TIME_LIMIT))
        .ifPresent(limits -> values.putIfAbsent(Axes.TIME_LIMIT, limits.get(0)));
    return ImmutableMap.copyOf(values);
  }

  /** By the user's names, in their order. */
  static Map<String, Map<String, String>> configurations(Spec spec, Yaml mapping) {
    if (spec.field("baseline").isPresent()) {
      throw mapping.error(
          "give 'baseline' or 'configurations', not both; the first configuration is the"
              + " reference");
    }
    if (!mapping.isMapping() || mapping.fields(List.of()).isEmpty()) {
      throw mapping.error(
          "'configurations' maps names to settings, as in {old: {algorithm: alg1}, new: {algorithm:"
              + " alg2}}");
    }
    Map<String, Map<String, String>> all = new LinkedHashMap<>();
    mapping
        .fields(List.of())
        .forEach((name, own) -> all.put(name, read(spec, own, "the configuration '" + name + "'")));
    return all;
  }

  private static Map<String, String> read(Spec spec, Yaml mapping, String subject) {
    if (!mapping.isMapping()) {
      throw mapping.error(
          subject + " gives axes their values, as in {algorithm: alg1, matcher: greedy}");
    }
    Map<String, Yaml> fields = new LinkedHashMap<>(mapping.fields(List.of()));
    Optional.ofNullable(fields.remove(OPTIONS)).map(Spec::options).ifPresent(fields::putAll);
    List<String> valid = new ArrayList<>(Axes.BY_SPEC_KEY.values());
    valid.addAll(spec.ownKinds());
    valid.add(Axes.TIME_LIMIT);
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach(
        (axis, value) -> {
          if (!Axes.isOption(axis) && !valid.contains(axis)) {
            throw value.error(
                "%s has no axis '%s'; the valid ones are: %s, and options as ID.KEY"
                    .formatted(subject, axis, String.join(", ", valid)));
          }
          if (value.items().size() != 1) {
            throw value.error(
                subject + " has a single value for '" + axis + "'; list the others outside it");
          }
          values.put(axis, spec.value(axis, value.items().get(0)));
        });
    return values;
  }
}
