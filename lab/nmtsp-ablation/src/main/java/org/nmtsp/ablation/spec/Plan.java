package org.nmtsp.ablation.spec;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmtsp.ablation.spec.Design.Named;
import org.nmtsp.ablation.spec.Design.Question;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.plugin.PluginPath;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.render.chart.Digits;

/**
 * The configurations of a spec: its grid, its baseline with each change, or those that it names.
 */
public final class Plan {
  private final Spec spec;
  private final Versions versions;
  private final Set<String> axisNames;
  private final Map<Configuration, ImmutableMap<String, String>> axes = new LinkedHashMap<>();
  private final Map<Configuration, String> givenNames = new HashMap<>();

  /** What each configuration is compared with, unless it is part of a grid. */
  private final Map<Configuration, Configuration> references = new HashMap<>();

  /** For each control, the configurations that have a real extension in its place. */
  private final SetMultimap<Configuration, Configuration> controls = LinkedHashMultimap.create();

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
    Map<String, String> controlIds = Controls.of(spec);
    Set<String> named = Sets.union(spec.namedAxes(), controlIds.keySet());
    axisNames = new LinkedHashSet<>(Axes.BY_SPEC_KEY.values());
    axisNames.retainAll(named);
    axisNames.addAll(named);
    baseline = spec.baseline.map(this::only);
    if (baseline.isPresent()) {
      addChanges(spec.baseline.orElseThrow(), baseline.get());
    } else if (!spec.configurations.isEmpty()) {
      addNamed();
    } else {
      Expansion.of(spec, versions, spec.axes).forEach(this::add);
    }
    List<Configuration> asked = configurations();
    controlIds.forEach((axis, id) -> addControls(axis, id, asked));
    noteWhatIsIdle();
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

  /**
   * A list in the spec multiplies each named configuration that leaves its axis open. The reference
   * is the first name's, with the same values from those lists.
   */
  private void addNamed() {
    List<Configuration> first = new ArrayList<>();
    spec.configurations.forEach(
        (name, given) -> {
          Map<String, List<String>> values = new HashMap<>(spec.axes);
          given.forEach((axis, value) -> values.put(axis, List.of(value)));
          List<Configuration> found = Expansion.of(spec, versions, values);
          for (Configuration each : found) {
            requireNew(name, each);
            add(each);
            Map<String, String> listed =
                Maps.filterKeys(
                    axes(each), axis -> values.getOrDefault(axis, List.of()).size() > 1);
            givenNames.put(
                each,
                listed.isEmpty()
                    ? name
                    : name + " with " + String.join(", ", Names.settings(listed)));
            first.stream()
                .min(
                    Comparator.comparingInt(
                        other -> Questions.differences(listed, axes(other)).size()))
                .ifPresent(reference -> references.put(each, reference));
          }
          given.keySet().stream()
              .filter(axis -> found.stream().allMatch(each -> each.label(axis).isEmpty()))
              .forEach(
                  axis ->
                      notes.add(
                          "'" + axis + "' has no effect in the configuration '" + name + "'"));
          if (first.isEmpty()) {
            first.addAll(found);
          }
        });
  }

  private void requireNew(String name, Configuration configuration) {
    if (givenNames.containsKey(configuration)) {
      throw requireNonNull(spec.field("configurations").orElseThrow().fields(List.of()).get(name))
          .error(
              "'%s' runs the same as '%s': they differ only in defaults, or in what the algorithm does not use"
                  .formatted(name, givenNames.get(configuration)));
    }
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
  }

  /**
   * A change is run with each listed value of the options that it asks for and the baseline does
   * not.
   */
  private void addChange(Map<String, String> given, Configuration base, String axis, String value) {
    Map<String, List<String>> plain = new HashMap<>(Maps.transformValues(given, List::of));
    plain.put(axis, List.of(value));
    Map<String, List<String>> idle =
        Maps.filterKeys(
            spec.axes,
            other -> Axes.tunes(other) && !other.equals(axis) && base.label(other).isEmpty());
    Map<String, List<String>> swept = new HashMap<>(plain);
    swept.putAll(idle);
    Set<Configuration> found = new LinkedHashSet<>(Expansion.of(spec, versions, swept));
    try {
      found.addAll(Expansion.of(spec, versions, plain));
    } catch (InputException expected) {
      // It needs one of those options, so it runs only with their listed values.
    }
    found.remove(base);
    for (Configuration changed : found) {
      add(changed);
      references.put(changed, base);
    }
  }

  /** The control stands in for the baseline's extension if there is one, or else for each other. */
  private void addControls(String axis, String id, List<Configuration> asked) {
    Predicate<Configuration> fills =
        each ->
            each.label(axis)
                .filter(own -> !own.equals(Settings.NONE) && !own.equals(id))
                .isPresent();
    for (Configuration rival : baseline.filter(fills).map(List::of).orElse(asked)) {
      if (fills.test(rival)) {
        Map<String, String> values = new HashMap<>(axes(rival));
        values.put(axis, id);
        Configuration control = only(values);
        // The reference stays one, even if it is as bad as a control.
        if (isGrid() || !control.equals(asked.get(0))) {
          add(control);
          controls.put(control, rival);
        }
      }
    }
  }

  private boolean isGrid() {
    return baseline.isEmpty() && spec.configurations.isEmpty();
  }

  private void noteWhatIsIdle() {
    spec.values()
        .forEach(
            (axis, values) ->
                values.stream()
                    .filter(
                        value ->
                            !isUsed(axis, value)
                                && (!axis.equals(Axes.ALGORITHM)
                                    || spec.field("algorithms").isPresent()))
                    .forEach(value -> notes.add(idle(axis, value))));
    spec.solvers.names().stream()
        .filter(solver -> !isUsed(Axes.METRIC_ORACLE, solver))
        .forEach(solver -> notes.add("no configuration uses the solver '" + solver + "'"));
    if (spec.controls && controls.isEmpty()) {
      notes.add(
          "'controls' has no effect: no configuration compares any of "
              + String.join(", ", Controls.slots(spec)));
    } else if (spec.controls) {
      spec.axes.keySet().stream()
          .filter(axis -> Axes.choosesAnExtension(axis) && !Controls.slots(spec).contains(axis))
          .forEach(
              axis ->
                  notes.add(
                      "'"
                          + axis
                          + "' gets no control, as nothing of that kind is deliberately bad"));
    }
    if (!spec.repeated.isEmpty()) {
      notes.add(
          "the spec gives the same instance several times, and it is run once: "
              + Digits.some(spec.repeated));
    }
  }

  private String idle(String axis, String value) {
    if (spec.baseline.filter(given -> value.equals(given.get(axis))).isPresent()) {
      return "the baseline's " + axis + "=" + value + " has no effect: no configuration uses it";
    }
    return axis
        + "="
        + value
        + (baseline.isPresent()
            ? " cannot affect the baseline, which does not ask for '" + axis + "', so it is not run"
            : " has no effect: no configuration asks for '" + axis + "'");
  }

  private boolean isUsed(String axis, String value) {
    return Streams.concat(
            axes.values().stream(),
            spec.subjects.stream().map(subject -> subject.origin().options()),
            spec.columns.stream().map(this::optionsOf))
        .anyMatch(used -> value.equals(used.get(axis)));
  }

  /** A column has one value, so it is measured with the first value of each option. */
  private ImmutableMap<String, String> optionsOf(String parameter) {
    return ImmutableMap.copyOf(
        Maps.transformValues(
            Maps.filterKeys(spec.values(), axis -> axis.startsWith(parameter + ".")),
            values -> values.get(0)));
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
                    ImmutableSortedMap.<String, String>naturalOrder()
                        .putAll(optionsOf(id))
                        .put(Axes.MEASURE, id)
                        .buildOrThrow(),
                    versions.of(
                        List.of(spec.nmtsp.catalog().get(Kind.PARAMETER, id)), optionsOf(id))))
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

  /** Each with a name that no other has. */
  private Map<Configuration, Named> named() {
    Map<Configuration, Named> named = new LinkedHashMap<>();
    Multiset<String> taken = HashMultiset.create();
    for (Configuration each :
        ImmutableList.sortedCopyOf(Comparator.comparing(controls::containsKey), axes.keySet())) {
      String name = givenNames.getOrDefault(each, Names.of(axes(each), each.search()));
      int earlier = taken.add(name, 1);
      named.put(
          each,
          new Named(
              earlier == 0 ? name : name + "#" + (earlier + 1),
              axes(each),
              each.search(),
              givenNames.containsKey(each),
              controls.containsKey(each)));
    }
    return named;
  }

  private List<Question> questions(Map<Configuration, Named> named) {
    List<Question> questions = new ArrayList<>();
    if (isGrid()) {
      questions.addAll(
          Questions.inGrid(named.values().stream().filter(each -> !each.control()).toList()));
    }
    named.forEach(
        (each, own) ->
            (own.control() ? controls.get(each).stream() : Stream.ofNullable(references.get(each)))
                .forEach(
                    against ->
                        questions.add(new Question(own, requireNonNull(named.get(against))))));
    return questions;
  }

  public Design design() {
    Map<Configuration, Named> named = named();
    return new Design(
        spec.title,
        spec.text,
        List.copyOf(named.values()),
        questions(named),
        isGrid(),
        spec.subjects.stream().collect(toImmutableMap(Subject::name, Subject::family)),
        List.copyOf(notes),
        spec.timeout,
        spec.referenceLimit.isPresent(),
        spec.studied,
        Maps.toMap(
            spec.columns,
            id ->
                new Wiring(spec.nmtsp.catalog(), Axes.settings(optionsOf(id)))
                    .named(Parameter.class, id)
                    .traits()));
  }

  /** The files that the trials read: instances, plugins, and what options name. */
  public List<Path> inputs() {
    return Streams.concat(
            spec.subjects.stream().flatMap(subject -> subject.origin().file().stream()),
            spec.subjects.stream()
                .flatMap(
                    subject ->
                        Maps.filterKeys(subject.origin().arguments(), Hint::isFile)
                            .values()
                            .stream())
                .map(Path::of),
            PluginPath.files(spec.plugins).stream(),
            axes.keySet().stream()
                .flatMap(each -> Configuration.files(each.values(), spec.folder).all().stream()))
        .toList();
  }
}
