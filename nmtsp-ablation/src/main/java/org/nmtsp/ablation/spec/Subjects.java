package org.nmtsp.ablation.spec;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.run.Generation;

/**
 * The instances that a spec lists. Each is read once now, so that a bad one is found before
 * anything runs.
 */
final class Subjects {
  private static final ImmutableList<String> SWEEP =
      ImmutableList.of("generate", "n", "k", "seeds", "exact");
  private static final ImmutableList<String> FILE =
      Stream.concat(Stream.of("file", "best"), Arrays.stream(Hint.values()).map(Hint::toString))
          .collect(toImmutableList());
  private static final Pattern GLOB = Pattern.compile("[*?\\[{]");

  private final Nmtsp nmtsp;
  private final Path folder;
  private final Map<String, Yaml> bests;
  private final Map<String, Subject> byName = new LinkedHashMap<>();

  private Subjects(Nmtsp nmtsp, Path folder, Map<String, Yaml> bests) {
    this.nmtsp = nmtsp;
    this.folder = folder;
    this.bests = bests;
  }

  static List<Subject> read(Yaml list, Map<String, Yaml> bests, Path folder, Nmtsp nmtsp) {
    Subjects subjects = new Subjects(nmtsp, folder, bests);
    for (Yaml entry : list.someItems()) {
      if (!entry.isMapping()) {
        subjects.addFiles(entry, Map.of());
      } else if (entry.fields(List.of()).containsKey("generate")) {
        subjects.addSweep(entry, entry.fields(SWEEP));
      } else {
        Map<String, Yaml> fields = entry.fields(FILE);
        subjects.addFiles(
            Optional.ofNullable(fields.get("file"))
                .orElseThrow(() -> entry.error("an instance needs 'file' or 'generate'")),
            fields);
      }
    }
    bests.forEach(
        (name, value) -> {
          if (subjects.byName.containsKey(name + "#2")) {
            throw value.error(
                "the name '"
                    + name
                    + "' is ambiguous: it fits "
                    + subjects.source(name)
                    + " and "
                    + subjects.source(name + "#2")
                    + "; give the value beside its file, as {file: F, best: W}");
          }
          if (!subjects.byName.containsKey(name)) {
            throw value.error(
                "no instance is named '"
                    + name
                    + "'; the names are: "
                    + String.join(", ", Iterables.limit(subjects.byName.keySet(), 20)));
          }
        });
    return List.copyOf(subjects.byName.values());
  }

  private String source(String name) {
    return requireNonNull(byName.get(name)).file(folder).orElse("a generated instance");
  }

  private void addSweep(Yaml entry, Map<String, Yaml> fields) {
    Yaml name = requireNonNull(fields.get("generate"));
    if (!fields.containsKey("n")) {
      throw entry.error("a generator needs 'n'");
    }
    boolean exact = Optional.ofNullable(fields.get("exact")).map(Yaml::truth).orElse(false);
    for (Yaml each : name.someItems()) {
      String family = each.text();
      Generation generation =
          each.blame(() -> new Generation(nmtsp.catalog(), family, Settings.defaults()));
      for (List<Long> values :
          Lists.cartesianProduct(
              numbers(fields.get("n"), 1, WeightTable.MAX_VERTICES),
              numbers(fields.get("k"), 3, WeightTable.MAX_VERTICES),
              Spec.seeds(fields.get("seeds")))) {
        int n = values.get(0).intValue();
        int k = values.get(1).intValue();
        long seed = values.get(2);
        // Workers get the seed that met k, so that they need not search again.
        long drawn = exact ? entry.blame(() -> generation.exactSeed(n, k, seed)) : seed;
        Instance instance = entry.blame(() -> generation.draw(n, k, drawn));
        add(instance.name() + "-s" + seed, instance, Origin.generated(family, n, k, drawn), null);
      }
    }
  }

  private static List<Long> numbers(@Nullable Yaml list, long absent, long most) {
    return list == null
        ? List.of(absent)
        : list.someItems().stream().map(item -> item.whole(0, most)).toList();
  }

  private void addFiles(Yaml pattern, Map<String, Yaml> fields) {
    List<Path> files = expand(pattern);
    Yaml best = fields.get("best");
    if (best != null && files.size() > 1) {
      throw best.error(
          "'best' needs a single file; for a glob, list the values under the top-level key 'best'");
    }
    for (Path file : files) {
      Origin origin =
          new Origin(
              Optional.of(file.toAbsolutePath()),
              ImmutableSortedMap.copyOf(
                  Maps.transformValues(
                      Maps.filterKeys(fields, key -> !key.equals("file") && !key.equals("best")),
                      Yaml::text)));
      add(
          String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.[a-z]+)?(\\.gz)?$", ""),
          pattern.blame(() -> comparable(origin.load(nmtsp))),
          origin,
          best);
    }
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

  private List<Path> expand(Yaml pattern) {
    String text = pattern.text();
    Matcher special = GLOB.matcher(text);
    try {
      if (!special.find() || new File(folder.toFile(), text).exists()) {
        return List.of(folder.resolve(text));
      }
      int cut = text.lastIndexOf('/', special.start()) + 1;
      Path base = folder.resolve(text.substring(0, cut));
      String glob = text.substring(cut);
      PathMatcher matcher =
          base.getFileSystem()
              .getPathMatcher("glob:" + glob.replace("**/", glob.contains("{") ? "**/" : "{**/,}"));
      try (Stream<Path> walk =
          Files.walk(
              base,
              glob.contains("**") ? Integer.MAX_VALUE : CharMatcher.is('/').countIn(glob) + 1,
              FileVisitOption.FOLLOW_LINKS)) {
        List<Path> files =
            walk.filter(path -> Files.isRegularFile(path) && matcher.matches(base.relativize(path)))
                .sorted()
                .toList();
        if (files.isEmpty()) {
          throw pattern.error("no file matches '" + text + "'");
        }
        return files;
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw pattern.error("no file matches '" + text + "': " + e);
    }
  }

  /**
   * A different instance with a name that is taken gets a number. The same one again is dropped.
   */
  private void add(String stem, Instance instance, Origin origin, @Nullable Yaml best) {
    for (int copy = 1; ; copy++) {
      String name = copy == 1 ? stem : stem + "#" + copy;
      Subject subject =
          Subject.of(
              name,
              instance.graph(),
              origin,
              Optional.ofNullable(best != null ? best : bests.get(name)).map(Yaml::positive));
      Subject other = byName.putIfAbsent(name, subject);
      if (other == null || other.hash().equals(subject.hash())) {
        return;
      }
    }
  }
}
