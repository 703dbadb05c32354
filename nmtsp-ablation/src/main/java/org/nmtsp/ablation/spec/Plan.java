package org.nmtsp.ablation.spec;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.api.Kind;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.plugin.PluginPath;

/** The configurations of a spec: its full grid, or its baseline and one change at a time. */
public final class Plan {
  private final Spec spec;
  private final Versions versions;
  private final Set<String> axisNames;
  private final Map<Configuration, ImmutableMap<String, String>> axes = new LinkedHashMap<>();
  private final List<Design.Change> changes = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Optional<Configuration> baseline;

  /**
   * Makes each configuration once, to learn what it uses.
   *
   * @throws InputException if one cannot be made
   */
  public Plan(Spec spec) {
    this.spec = spec;
    versions = new Versions(spec);
    Optional<ImmutableMap<String, String>> given =
        spec.field("baseline").map(mapping -> Baseline.read(spec, mapping));
    Set<String> named = Sets.union(spec.axes.keySet(), given.orElse(ImmutableMap.of()).keySet());
    axisNames = new LinkedHashSet<>(Axes.BY_SPEC_KEY.values());
    axisNames.retainAll(named);
    axisNames.addAll(named);
    baseline = given.map(this::only);
    if (given.isPresent()) {
      addChanges(given.get(), baseline.orElseThrow());
    } else {
      Expansion.of(spec, versions, spec.axes).forEach(this::add);
    }
    for (String solver : spec.solvers.names()) {
      if (!isUsed(Axes.METRIC_ORACLE, solver)) {
        notes.add("no configuration uses the solver '" + solver + "'");
      }
    }
  }

  private Configuration only(Map<String, String> values) {
    return Expansion.of(spec, versions, Maps.transformValues(values, value -> List.of(value)))
        .get(0);
  }

  private void add(Configuration configuration) {
    ImmutableMap.Builder<String, String> used = ImmutableMap.builder();
    axisNames.forEach(axis -> configuration.label(axis).ifPresent(value -> used.put(axis, value)));
    axes.put(configuration, used.buildOrThrow());
  }

  private void addChanges(Map<String, String> given, Configuration base) {
    add(base);
    spec.axes.forEach(
        (axis, listed) -> {
          // Without a list of algorithms, the axis holds a default that nobody asked for.
          if (!axis.equals(Axes.ALGORITHM) || spec.field("algorithms").isPresent()) {
            listed.stream()
                .filter(value -> !value.equals(given.get(axis)))
                .forEach(value -> addChange(given, base, axis, value));
          }
        });
    given.forEach(
        (axis, value) -> {
          if (!isUsed(axis, value)) {
            notes.add(
                "the baseline's "
                    + axis
                    + "="
                    + value
                    + " has no effect: no configuration uses it");
          }
        });
  }

  private void addChange(Map<String, String> given, Configuration base, String axis, String value) {
    Map<String, String> values = new HashMap<>(given);
    values.put(axis, value);
    Configuration changed = only(values);
    if (!changed.equals(base)) {
      add(changed);
      changes.add(new Design.Change(axis, value, axes(changed)));
    } else if (!base.label(axis).equals(Optional.of(value))) {
      notes.add(
          axis
              + "="
              + value
              + " cannot affect the baseline, which does not ask for '"
              + axis
              + "', so it is not run");
    }
  }

  private boolean isUsed(String axis, String value) {
    return axes.values().stream().anyMatch(used -> value.equals(used.get(axis)));
  }

  /** In the spec's order, after the baseline if there is one. */
  public List<Configuration> configurations() {
    return List.copyOf(axes.keySet());
  }

  /** The axes of the spec that a configuration uses. All its rows share this map. */
  public ImmutableMap<String, String> axes(Configuration configuration) {
    return requireNonNull(axes.get(configuration));
  }

  /** A configuration for each parameter that is measured on the instances. */
  public List<Configuration> measurements() {
    return spec.columns.stream()
        .map(
            id ->
                new Configuration(
                    ImmutableSortedMap.of(Axes.MEASURE, id),
                    versions.of(List.of(spec.nmtsp.catalog().get(Kind.PARAMETER, id)), Map.of())))
        .toList();
  }

  /** The configuration that proves an instance's optimum, if the spec asks for it. */
  public Optional<Configuration> reference() {
    return spec.referenceLimit.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Configuration(
                ImmutableSortedMap.of(Axes.REFERENCE, "exact"), versions.of(List.of(), Map.of())));
  }

  /** The version of nmtsp, and the hash of its code. */
  public String build() {
    return Nmtsp.version() + "+" + versions.build();
  }

  public Design design() {
    return new Design(
        spec.title,
        spec.text,
        baseline.map(this::axes),
        ImmutableList.copyOf(changes),
        ImmutableList.copyOf(notes),
        Optional.of(spec.timeout),
        spec.referenceLimit.isPresent());
  }

  /** The files that the trials read: instances, plugins, and what options name. */
  public List<Path> inputs() {
    return Streams.concat(
            spec.subjects.stream().flatMap(subject -> subject.origin().file().stream()),
            PluginPath.files(spec.plugins).stream(),
            axes.keySet().stream()
                .flatMap(each -> Configuration.files(each.values(), spec.folder).all().stream()))
        .toList();
  }
}
