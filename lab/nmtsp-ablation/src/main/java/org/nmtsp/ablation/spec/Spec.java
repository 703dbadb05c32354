package org.nmtsp.ablation.spec;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Streams;
import com.google.common.io.CharStreams;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;

/** What an ablation's YAML file asks for, checked whole. Its paths count from its own folder. */
public final class Spec {
  private static final ImmutableList<String> KEYS =
      ImmutableList.<String>builder()
          .add(
              "version",
              "title",
              "plugins",
              "instances",
              "best",
              "reference",
              "reference-time-limit",
              "baseline",
              "configurations",
              "controls",
              "solvers")
          .addAll(Axes.BY_SPEC_KEY.keySet())
          .add(
              "oracles",
              "options",
              "seeds",
              "columns",
              "time-limit",
              "threads",
              "timeout",
              "memory",
              "jobs",
              "warm-up")
          .build();
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})\\.\\.(\\d{1,18})");
  private static final int MOST_SEEDS = 1_000_000;

  private static final BigDecimal REFERENCE_SECONDS = BigDecimal.valueOf(60);

  public final String title;

  /** The file's text, or nothing if it cannot be read twice. */
  public final String text;

  public final Path folder;

  /** The seconds for proving each instance's optimum, if the spec asks for that. */
  public final Optional<BigDecimal> referenceLimit;

  final Solvers solvers;

  public final ImmutableList<Path> plugins;
  public final Nmtsp nmtsp;

  /** The values of each axis that the spec names, and of "algorithm" in any case. */
  final Map<String, List<String>> axes = new LinkedHashMap<>();

  /** One value for each axis that the key "baseline" names. */
  final Optional<ImmutableMap<String, String>> baseline;

  /** The same for each name under "configurations". */
  final Map<String, Map<String, String>> configurations;

  final boolean controls;

  /** The parameters that the spec lists, or plants with several values. */
  final ImmutableSet<String> studied;

  /** The instances that it gives more than once. */
  final List<String> repeated;

  public final List<Long> seeds;

  /** The ids of the parameters to measure on each instance. */
  final List<String> columns;

  /** A lone time limit. A trial that it cuts short is left out, unlike under a list of limits. */
  final Optional<BigDecimal> cap;

  public final int threads;
  public final Duration timeout;
  public final String memory;
  public final int jobs;
  public final boolean warmUp;
  public final List<Subject> subjects;
  final Yaml root;
  private final Map<String, Yaml> fields;

  public Spec(Path file, List<Path> morePlugins) {
    root = Yaml.read(Sources.of(file));
    fields = root.fields(KEYS);
    folder = requireNonNull(file.toAbsolutePath().getParent());
    text = textOf(file);
    field("version").ifPresent(version -> version.whole(1, 1));
    title = field("title").map(Yaml::text).orElse(MoreFiles.getNameWithoutExtension(file));
    plugins =
        Stream.concat(
                morePlugins.stream(),
                field("plugins").stream()
                    .flatMap(list -> list.items().stream())
                    .map(item -> item.path(folder)))
            .map(Path::toAbsolutePath)
            .collect(toImmutableList());
    nmtsp = Nmtsp.withPlugins(plugins);
    solvers = new Solvers(field("solvers"), nmtsp.catalog());
    readAxes();
    baseline = field("baseline").map(mapping -> Choices.baseline(this, mapping));
    configurations =
        field("configurations")
            .map(mapping -> Choices.configurations(this, mapping))
            .orElse(Map.of());
    controls = field("controls").map(Yaml::truth).orElse(false);
    referenceLimit = referenceLimit();
    seeds = seeds(fields.get("seeds"));
    columns =
        field("columns")
            .map(
                list ->
                    list.items().stream()
                        .map(id -> id.blame(() -> nmtsp.catalog().get(Kind.PARAMETER, id.text()))))
            .orElse(nmtsp.catalog().all(Kind.PARAMETER).stream())
            .map(Catalog.Entry::id)
            .distinct()
            .toList();
    cap =
        field(Axes.TIME_LIMIT)
            .filter(limit -> !limit.isList())
            .map(Yaml::positive)
            .map(BigDecimal::stripTrailingZeros);
    threads = field("threads").map(value -> (int) value.whole(1, 1024)).orElse(1);
    jobs = field("jobs").map(value -> (int) value.whole(1, 1024)).orElse(1);

    timeout =
        Duration.ofMillis(
            (long)
                (1000
                    * Math.min(
                        1e9,
                        field("timeout")
                            .map(value -> value.positive().doubleValue())
                            .orElse(600 + 2 * longestLimit()))));
    memory =
        matching(
                "memory",
                "(?i)([2-9]\\d|[1-9]\\d{2,5})m|[1-9]\\d{0,3}g",
                "a heap size such as 512m or 4g")
            .orElse("2g");
    warmUp =
        matching("warm-up", "true|false", "true or false").map(Boolean::parseBoolean).orElse(true);
    Subjects listed =
        new Subjects(
            field("instances").orElseThrow(() -> root.error("the spec has no 'instances'")),
            field("best").map(best -> best.fields(List.of())).orElse(Map.of()),
            values(),
            folder,
            nmtsp);
    subjects = listed.all();
    repeated = List.copyOf(listed.repeated);
    studied =
        Streams.concat(
                listed.swept(),
                field("columns").isPresent() ? columns.stream() : Stream.empty(),
                values().getOrDefault("parameter", List.of()).stream())
            .collect(ImmutableSet.toImmutableSet());
  }

  private double longestLimit() {
    return Streams.concat(
            cap.map(BigDecimal::toString).stream(),
            values().getOrDefault(Axes.TIME_LIMIT, List.of()).stream(),
            configurations.values().stream().map(own -> own.getOrDefault(Axes.TIME_LIMIT, "0")))
        .mapToDouble(Double::parseDouble)
        .max()
        .orElse(0);
  }

  private static String textOf(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (Reader in = Sources.text(Sources.of(file))) {
      return CharStreams.toString(in);
    } catch (IOException e) {
      throw Sources.unreadable(file.toString(), e);
    }
  }

  private void readAxes() {
    axes.put(Axes.ALGORITHM, List.of(Settings.AUTO));
    if (!solvers.names().isEmpty() && field("configurations").isEmpty()) {
      axes.put(Axes.METRIC_ORACLE, solvers.names());
    }
    Axes.BY_SPEC_KEY.forEach((key, axis) -> field(key).ifPresent(list -> addAxis(axis, list)));
    field("oracles").map(kinds -> kinds.fields(ownKinds())).orElse(Map.of()).forEach(this::addAxis);
    field("options").map(Spec::options).orElse(Map.of()).forEach(this::addAxis);
    field(Axes.TIME_LIMIT).filter(Yaml::isList).ifPresent(list -> addAxis(Axes.TIME_LIMIT, list));
  }

  /** The axes that it names anywhere. */
  Set<String> namedAxes() {
    Set<String> named = new LinkedHashSet<>(values().keySet());
    configurations.values().forEach(own -> named.addAll(own.keySet()));
    return named;
  }

  /** The kinds of oracle that plugins bring. */
  public List<String> ownKinds() {
    return nmtsp.catalog().all(Kind.CUSTOM).stream().map(Catalog.Entry::slot).distinct().toList();
  }

  /** All values of each axis that it names, the baseline's first. */
  Map<String, List<String>> values() {
    Map<String, List<String>> all = new LinkedHashMap<>(axes);
    baseline
        .orElse(ImmutableMap.of())
        .forEach(
            (axis, value) ->
                all.put(
                    axis,
                    Stream.concat(Stream.of(value), axes.getOrDefault(axis, List.of()).stream())
                        .distinct()
                        .toList()));
    return all;
  }

  static Map<String, Yaml> options(Yaml mapping) {
    Map<String, Yaml> options = mapping.fields(List.of());
    options.forEach(
        (option, value) -> {
          if (!Axes.isOption(option)) {
            throw value.error("write the option '" + option + "' in full, as ID.KEY");
          }
        });
    return options;
  }

  private Optional<BigDecimal> referenceLimit() {
    Optional<Yaml> limit = field("reference-time-limit");
    if (matching("reference", "exact", "exact").isPresent()) {
      return Optional.of(limit.map(Yaml::positive).orElse(REFERENCE_SECONDS));
    }
    if (limit.isPresent()) {
      throw limit.get().error("'reference-time-limit' needs 'reference: exact'");
    }
    return Optional.empty();
  }

  Optional<Yaml> field(String key) {
    return Optional.ofNullable(fields.get(key));
  }

  private Optional<String> matching(String key, String pattern, String expected) {
    return field(key)
        .map(
            value ->
                Optional.of(value.text())
                    .filter(text -> text.matches(pattern))
                    .orElseThrow(
                        () ->
                            value.error("expected " + expected + ", not '" + value.text() + "'")));
  }

  private void addAxis(String axis, Yaml list) {
    axes.put(axis, list.someItems().stream().map(item -> value(axis, item)).distinct().toList());
  }

  /** A value of an axis, checked and in its normal spelling. */
  String value(String axis, Yaml item) {
    if (axis.equals(Axes.TIME_LIMIT)) {
      item.positive();
    }
    return item.blame(
        () -> {
          Wiring.validate(nmtsp.catalog(), Axes.settings(solvers.decide(axis, item.text())));
          return Axes.normal(axis, item.text());
        });
  }

  /** Whole numbers and ranges such as 1..10. Without a list, the one seed is 1. */
  static List<Long> seeds(@Nullable Yaml list) {
    if (list == null) {
      return List.of(1L);
    }
    List<LongStream> runs = new ArrayList<>();
    long count = 0;
    for (Yaml item : list.someItems()) {
      Matcher range = RANGE.matcher(item.text());
      boolean single = !range.matches();
      long first =
          single ? item.whole(Long.MIN_VALUE, Long.MAX_VALUE) : Long.parseLong(range.group(1));
      long last = single ? first : Long.parseLong(range.group(2));
      count += last - first + 1;
      if (first > last || count > MOST_SEEDS) {
        throw item.error(
            first > last
                ? "a range must rise"
                : "these seeds are past the limit: a list holds at most " + MOST_SEEDS + " seeds");
      }
      runs.add(LongStream.rangeClosed(first, last));
    }
    return runs.stream().flatMapToLong(run -> run).distinct().boxed().toList();
  }
}
