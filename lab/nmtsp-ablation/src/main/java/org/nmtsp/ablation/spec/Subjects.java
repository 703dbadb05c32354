package org.nmtsp.ablation.spec;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.points.PointGraph;
import org.nmtsp.core.run.Generation;

/**
 * The instances that a spec lists. Each is read once now, so that a bad one is found before
 * anything runs.
 */
final class Subjects {
  private static final ImmutableList<String> SWEEP =
      ImmutableList.of("generate", "n", "k", "seeds", "exact", "group", "family");
  private static final ImmutableList<String> OWN =
      ImmutableList.of("file", "best", "group", "family");
  private static final ImmutableList<String> FILE =
      Stream.concat(OWN.stream(), Arrays.stream(Hint.values()).map(Hint::toString))
          .collect(toImmutableList());

  /** The names of the instances that the spec gives more than once. */
  final Set<String> repeated = new LinkedHashSet<>();

  private final Nmtsp nmtsp;
  private final Path folder;
  private final Map<String, Yaml> bests;
  private final Map<String, List<String>> options;
  private final Map<String, Subject> byName = new LinkedHashMap<>();
  private final Groups groups = new Groups();
  private final SetMultimap<String, BigDecimal> planted = LinkedHashMultimap.create();

  /** Of the options, with their values, it takes those of generators and readers. */
  Subjects(
      Yaml list,
      Map<String, Yaml> bests,
      Map<String, List<String>> options,
      Path folder,
      Nmtsp nmtsp) {
    this.nmtsp = nmtsp;
    this.folder = folder;
    this.bests = bests;
    this.options = options;
    for (Yaml entry : list.someItems()) {
      if (!entry.isMapping()) {
        addFiles(entry, Map.of());
      } else if (entry.fields(List.of()).containsKey("generate")) {
        addSweep(entry, entry.fields(SWEEP));
      } else {
        Map<String, Yaml> fields = entry.fields(FILE);
        addFiles(
            Optional.ofNullable(fields.get("file"))
                .orElseThrow(() -> entry.error("an instance needs 'file' or 'generate'")),
            fields);
      }
    }
    bests.forEach(
        (name, value) -> {
          if (byName.containsKey(name + "#2")) {
            throw value.error(
                "the name '"
                    + name
                    + "' is ambiguous: it fits "
                    + source(name)
                    + " and "
                    + source(name + "#2")
                    + "; give the value beside its file, as {file: F, best: W}");
          }
          if (!byName.containsKey(name)) {
            throw value.error(
                "no instance is named '"
                    + name
                    + "'; the names are: "
                    + String.join(", ", Iterables.limit(byName.keySet(), 20)));
          }
        });
  }

  List<Subject> all() {
    return byName.values().stream().map(each -> each.inGroup(groups.of(each.group()))).toList();
  }

  /** The parameters that are planted with several values. */
  Stream<String> swept() {
    return planted.keySet().stream().filter(id -> planted.get(id).size() > 1);
  }

  /** Each choice of values for the options of some extensions. */
  private List<Map<String, String>> choices(List<Catalog.Entry> owners) {
    List<String> keys =
        owners.stream()
            .flatMap(
                owner -> owner.options().stream().map(option -> owner.id() + "." + option.key()))
            .filter(options::containsKey)
            .toList();
    return Lists.cartesianProduct(Lists.transform(keys, key -> requireNonNull(options.get(key))))
        .stream()
        .<Map<String, String>>map(values -> Maps.toMap(keys, key -> values.get(keys.indexOf(key))))
        .toList();
  }

  private String source(String name) {
    return requireNonNull(byName.get(name)).origin().file(folder).orElse("a generated instance");
  }

  private void addSweep(Yaml entry, Map<String, Yaml> fields) {
    if (!fields.containsKey("n")) {
      throw entry.error("a generator needs 'n'");
    }
    for (Yaml family : requireNonNull(fields.get("generate")).someItems()) {
      choices(List.of(family.blame(() -> nmtsp.catalog().get(Kind.GENERATOR, family.text()))))
          .forEach(chosen -> addDrawn(entry, fields, family.text(), chosen));
    }
  }

  private void addDrawn(
      Yaml entry, Map<String, Yaml> fields, String family, Map<String, String> chosen) {
    boolean exact = Optional.ofNullable(fields.get("exact")).map(Yaml::truth).orElse(false);
    Generation generation =
        entry.blame(() -> new Generation(nmtsp.catalog(), family, Axes.settings(chosen)));
    List<BigDecimal> ks =
        Optional.ofNullable(fields.get("k"))
            .map(
                list ->
                    list.someItems().stream()
                        .map(
                            item -> item.blame(() -> Axes.number(item.text()).stripTrailingZeros()))
                        .toList())
            .orElse(List.of(BigDecimal.valueOf(3)));
    for (List<Long> values :
        Lists.cartesianProduct(
            requireNonNull(fields.get("n")).someItems().stream()
                .map(item -> item.whole(0, PointGraph.MOST))
                .toList(),
            LongStream.range(0, ks.size()).boxed().toList(),
            Spec.seeds(fields.get("seeds")))) {
      int n = values.get(0).intValue();
      BigDecimal k = new BigDecimal(ks.get(values.get(1).intValue()).toPlainString());
      long seed = values.get(2);
      // Workers get the seed that met k, so that they need not search again.
      long drawn = exact ? entry.blame(() -> generation.exactSeed(n, k, seed)) : seed;
      Instance instance = entry.blame(() -> generation.draw(n, k, drawn));
      generation.parameter().ifPresent(id -> planted.put(id, k));
      add(
          instance.name() + "-s" + seed,
          instance,
          Origin.generated(family, n, k, drawn, chosen),
          generation.group(n, k.intValue(), seed),
          family(entry, fields, family),
          fields);
    }
  }

  private void addFiles(Yaml pattern, Map<String, Yaml> fields) {
    List<Path> files = Glob.expand(pattern, folder);
    String family =
        family(pattern, fields, Glob.isPattern(pattern, folder) ? pattern.text() : "files");
    Yaml best = fields.get("best");
    if (best != null && files.size() > 1) {
      throw best.error(
          "'best' needs a single file; for a glob, list the values under the top-level key 'best'");
    }
    for (Path file : files) {
      for (Map<String, String> chosen : choices(nmtsp.catalog().all(Kind.READER))) {
        Origin origin =
            new Origin(
                Optional.of(file.toAbsolutePath()),
                ImmutableSortedMap.<String, String>naturalOrder()
                    .putAll(chosen)
                    .putAll(
                        Maps.transformEntries(
                            Maps.filterKeys(fields, key -> !OWN.contains(key)),
                            (key, value) ->
                                Hint.isFile(requireNonNull(key))
                                    ? requireNonNull(value).path(folder).toString()
                                    : requireNonNull(value).text()))
                    .buildOrThrow());
        add(
            String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.[a-z]+)?(\\.gz)?$", ""),
            pattern.blame(() -> comparable(origin.load(nmtsp))),
            origin,
            origin.file(folder).orElseThrow(),
            family,
            fields);
      }
    }
  }

  private static String family(Yaml entry, Map<String, Yaml> fields, String usual) {
    String family = Optional.ofNullable(fields.get("family")).map(Yaml::text).orElse(usual);
    if (family.equals(Design.ALL)) {
      throw entry.error("'all' stands for all instances; give this entry another 'family'");
    }
    return family;
  }

  /** Refuses an instance on which a report's ratios and gaps would mean nothing. */
  private static Instance comparable(Instance instance) {
    if (instance.graph() instanceof MatrixGraph matrix && matrix.isShifted()) {
      throw new InputException(
          instance.name()
              + ": an ablation compares ratios, which negative weights do not allow; use"
              + " 'negative: zero' or 'negative: missing'");
    }
    if (!instance.required().isEmpty()) {
      throw new InputException(
          instance.name()
              + ": an ablation compares plain tours, but this instance has fixed edges; remove"
              + " them, or use 'nmtsp solve'");
    }
    return instance;
  }

  /**
   * A different instance with a name that is taken gets a number. The same one again is dropped.
   */
  private void add(
      String plain,
      Instance instance,
      Origin origin,
      String usualGroup,
      String family,
      Map<String, Yaml> fields) {
    String stem =
        plain
            + Maps.filterKeys(origin.options(), key -> requireNonNull(options.get(key)).size() > 1)
                .entrySet()
                .stream()
                .map(option -> "," + option)
                .collect(Collectors.joining());
    String hash = Subject.hash(instance);
    String group = Optional.ofNullable(fields.get("group")).map(Yaml::text).orElse(usualGroup);
    for (int copy = 1; ; copy++) {
      String name = copy == 1 ? stem : stem + "#" + copy;
      Optional<BigDecimal> best =
          Optional.ofNullable(fields.getOrDefault("best", bests.get(name))).map(Yaml::positive);
      Subject other =
          byName.putIfAbsent(
              name, new Subject(name, instance.graph().size(), hash, origin, best, group, family));
      if (other == null) {
        groups.add(group, instance.graph());
        return;
      }
      if (other.hash().equals(hash)) {
        repeated.add(name);
        return;
      }
    }
  }
}
