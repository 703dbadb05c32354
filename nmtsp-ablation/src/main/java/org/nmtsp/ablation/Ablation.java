package org.nmtsp.ablation;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.core.plugin.Wiring;

/** A grid of trials, and the folder that holds those that have finished. */
public final class Ablation {
  private static final String TRIALS = "trials.jsonl";
  private static final String PARAMETERS = "parameters.jsonl";
  private static final long MOST_TRIALS = 10_000_000;

  private final Spec spec;
  private final Path folder;
  private final List<Job> grid = new ArrayList<>();
  private final ListMultimap<Subject, Job> measurements = LinkedListMultimap.create();
  private final Map<Configuration, ImmutableMap<String, String>> sharedAxes = new HashMap<>();
  private final Store trials;
  private final Store parameters;

  /** A trial as {@code --dry-run} shows it. */
  public record Cell(
      String instance, ImmutableMap<String, String> axes, long seed, boolean finished) {}

  /**
   * Reads a spec and the folder's store. Nothing is run or written.
   *
   * @throws InputException with the line of the first mistake
   */
  public Ablation(Path specFile, List<Path> plugins, Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": is a file, not a directory");
    }
    this.folder = folder;
    spec = new Spec(specFile, plugins);
    List<Configuration> configurations = Configuration.all(spec);
    double size = (double) spec.subjects.size() * configurations.size() * spec.seeds.size();
    if (size > MOST_TRIALS) {
      throw new LimitException(
          String.format(
              Locale.ROOT,
              "%s: %,.0f trials are past the limit of %,d; split the spec",
              specFile,
              size,
              MOST_TRIALS));
    }
    Versions versions = new Versions();
    List<Configuration> columns =
        spec.columns.stream()
            .map(
                id ->
                    new Configuration(
                        ImmutableSortedMap.of(Job.MEASURE, id),
                        versions.of(List.of(spec.nmtsp.catalog().get(Kind.PARAMETER, id)))))
            .toList();
    for (Subject subject : spec.subjects) {
      columns.forEach(column -> measurements.put(subject, Job.of(spec, subject, column, 1)));
      configurations.forEach(
          configuration ->
              spec.seeds.forEach(seed -> grid.add(Job.of(spec, subject, configuration, seed))));
    }
    trials = new Store(folder.resolve(TRIALS));
    parameters = new Store(folder.resolve(PARAMETERS));
  }

  public Design design() {
    return Design.titled(spec.title);
  }

  /** Whether nmtsp or one of the plugins has this executor. */
  public boolean hasExecutor(String id) {
    return spec.nmtsp.catalog().all(Kind.EXECUTOR).stream()
        .anyMatch(entry -> entry.id().equals(id));
  }

  public List<Cell> cells(Shard shard) {
    return Lists.transform(
        jobs(shard),
        job -> new Cell(job.subject().name(), axes(job), job.seed(), trials.has(job.key())));
  }

  private List<Job> jobs(Shard shard) {
    return IntStream.range(0, grid.size()).filter(shard::holds).mapToObj(grid::get).toList();
  }

  /** The axes of the spec that a job uses. A map for each row would fill a large grid's heap. */
  private ImmutableMap<String, String> axes(Job job) {
    return sharedAxes.computeIfAbsent(job.configuration(), this::axesOf);
  }

  private ImmutableMap<String, String> axesOf(Configuration configuration) {
    Map<String, String> values = configuration.values();
    return Maps.toMap(
        Sets.filter(spec.axes.keySet(), values::containsKey),
        axis -> requireNonNull(values.get(axis)));
  }

  /** Takes in the stores of other folders, which stay as they are. */
  public void merge(List<Path> others) {
    for (Path other : others) {
      if (!Files.exists(other.resolve(TRIALS))) {
        throw new InputException(other + ": has no " + TRIALS + " to merge");
      }
    }
    for (Path other : others) {
      createFolder();
      trials.addAll(new Store(other.resolve(TRIALS)));
      parameters.addAll(new Store(other.resolve(PARAMETERS)));
    }
  }

  /** Forgets the trials that failed, so that they run again. */
  public void dropFailures() {
    trials.dropFailures();
    parameters.dropFailures();
  }

  /** Runs what the store lacks of a shard, with the executor that the settings choose. */
  public void run(Shard shard, Settings settings, Context context) {
    TrialExecutor executor = new Wiring(spec.nmtsp.catalog(), settings).chosen(TrialExecutor.class);
    List<Job> jobs = jobs(shard);
    Map<String, Job> missing = new LinkedHashMap<>();
    for (List<Job> ofSubject :
        jobs.stream()
            .collect(
                groupingBy(job -> job.subject().name(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      measurements.get(ofSubject.get(0).subject()).stream()
          .filter(column -> !parameters.has(column.key()))
          .forEach(column -> missing.putIfAbsent(column.key(), column));
      // Keys are hashes, so this order is random: a JVM that is still speeding up favours no
      // configuration.
      ofSubject.stream()
          .filter(job -> !trials.has(job.key()))
          .sorted(Comparator.comparing(Job::key))
          .forEach(job -> missing.putIfAbsent(job.key(), job));
    }
    createFolder();
    trials.create();
    AtomicInteger done = new AtomicInteger();
    if (!missing.isEmpty()) {
      executor.execute(
          new TrialExecutor.Batch(
              missing.values().stream().map(job -> job.asTrial(spec)).collect(toImmutableList()),
              spec.plugins,
              spec.jobs,
              spec.memory,
              spec.timeout),
          (key, answer) -> {
            record(requireNonNull(missing.get(key)), answer, context.monitor());
            context
                .monitor()
                .progress("the ablation", (double) done.incrementAndGet() / missing.size(), "");
          },
          context);
    }
  }

  private void record(Job job, String answer, Monitor monitor) {
    ObjectNode json =
        Answers.parse(answer)
            .filter(Answers::isSound)
            .orElseThrow(
                () ->
                    new PluginException("the executor returned no answer of a worker: " + answer));
    String parameter = job.configuration().values().get(Job.MEASURE);
    (parameter == null ? trials : parameters)
        .add(job.key(), Answers.text(job.describe(spec).setAll(json)));
    if (parameter != null && json.has("message")) {
      monitor.note(
          "parameter '"
              + parameter
              + "' has no value on "
              + job.subject().name()
              + ": "
              + json.get("message").asText());
    }
  }

  private void createFolder() {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be created: " + e, e);
    }
  }

  /**
   * The finished trials of the whole grid, in its order. The store may hold others, of earlier
   * specs.
   */
  public List<TrialRow> rows() {
    trials.refresh();
    parameters.refresh();
    Map<Subject, ImmutableMap<String, Measurement>> measured =
        Maps.toMap(spec.subjects, this::parametersOf);
    return grid.stream()
        .flatMap(
            job ->
                trials.get(job.key()).stream()
                    .map(
                        json ->
                            new TrialRow(
                                job.key(),
                                job.subject().name(),
                                job.subject().n(),
                                axes(job),
                                job.seed(),
                                Answers.status(json).orElseThrow(),
                                json.path("message").asText(),
                                Answers.outcome(json),
                                job.subject().best(),
                                requireNonNull(measured.get(job.subject())))))
        .toList();
  }

  private ImmutableMap<String, Measurement> parametersOf(Subject subject) {
    ImmutableMap.Builder<String, Measurement> found = ImmutableMap.builder();
    for (Job column : measurements.get(subject)) {
      parameters
          .get(column.key())
          .flatMap(Answers::measurement)
          .ifPresent(
              value ->
                  found.put(
                      requireNonNull(column.configuration().values().get(Job.MEASURE)), value));
    }
    return found.buildOrThrow();
  }
}
