package org.nmtsp.ablation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.Report;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Configuration;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.ablation.spec.Plan;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.ablation.spec.Spec;
import org.nmtsp.ablation.spec.Subject;
import org.nmtsp.ablation.store.Answers;
import org.nmtsp.ablation.store.Limits;
import org.nmtsp.ablation.store.Store;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.core.io.Outputs;
import org.nmtsp.core.plugin.Wiring;

/** A grid of trials, and the folder that holds those that have finished. */
public final class Ablation {

  private static final long MOST_TRIALS = 10_000_000;

  /** How long a proof may overrun its time limit before it is killed. */
  private static final Duration GRACE = Duration.ofMinutes(10);

  private final Spec spec;
  private final Plan plan;
  private final Folder folder;
  private final Limits limits;
  private final List<Job> grid = new ArrayList<>();
  private final ListMultimap<Subject, Job> measurements = LinkedListMultimap.create();
  private final Map<Subject, Job> references = new LinkedHashMap<>();

  /** A trial as {@code --dry-run} shows it. */
  public record Cell(
      String instance, ImmutableMap<String, String> axes, long seed, boolean finished) {}

  /**
   * Reads a spec and the folder's store. Nothing is run or written.
   *
   * @throws InputException with the line of the first mistake
   */
  public Ablation(Path specFile, List<Path> plugins, Path folder) {
    spec = new Spec(specFile, plugins);
    plan = new Plan(spec);
    limits = Limits.of(spec.timeout.toMillis() / 1e3, spec.memory);
    List<Configuration> configurations = plan.configurations();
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
    List<Configuration> columns = plan.measurements();
    for (Subject subject : spec.subjects) {
      columns.forEach(column -> measurements.put(subject, Job.of(spec, subject, column, 1)));
      plan.reference().ifPresent(proof -> references.put(subject, Job.of(spec, subject, proof, 1)));
      configurations.forEach(
          configuration ->
              spec.seeds.forEach(seed -> grid.add(Job.of(spec, subject, configuration, seed))));
    }
    Supplier<List<Path>> inputs =
        Suppliers.memoize(
            () -> Stream.concat(Stream.of(specFile), plan.inputs().stream()).toList());
    Stream.concat(Folder.files(folder).stream(), Report.files(folder).stream())
        .forEach(output -> Outputs.requireApart("the ablation", output, inputs));
    this.folder = Folder.open(folder);
  }

  public Design design() {
    return plan.design();
  }

  /** Whether nmtsp or one of the plugins has this executor. */
  public boolean hasExecutor(String id) {
    return spec.nmtsp.catalog().all(Kind.EXECUTOR).stream()
        .anyMatch(entry -> entry.id().equals(id));
  }

  public List<Cell> cells(Shard shard) {
    return Lists.transform(
        jobs(shard),
        job ->
            new Cell(
                job.subject().name(),
                plan.axes(job.configuration()),
                job.seed(),
                folder.trials().settles(job.key(), limits)));
  }

  private List<Job> jobs(Shard shard) {
    return part(grid, shard);
  }

  private static List<Job> part(List<Job> all, Shard shard) {
    return IntStream.range(0, all.size()).filter(shard::holds).mapToObj(all::get).toList();
  }

  /**
   * The shell command that repeats a trial.
   *
   * @param key the trial's key, or a start of it that no other has
   */
  public String solveCall(String key) {
    List<Job> fitting = grid.stream().filter(job -> job.key().startsWith(key)).toList();
    if (fitting.isEmpty()) {
      throw new InputException(
          "no trial of this spec has the key '"
              + key
              + "'; a key changes with the instance, the settings and the code that it runs");
    }
    if (fitting.stream().map(Job::key).distinct().count() > 1) {
      throw new InputException("several keys start with '" + key + "'; give more of it");
    }
    return SolveCall.of(spec, fitting.get(0));
  }

  /** Takes in the stores of other folders, which stay as they are. */
  public void merge(List<Path> others) {
    folder.merge(others);
  }

  /** Forgets the trials that failed, so that they run again. */
  public void dropFailures() {
    folder.stores().forEach(Store::dropFailures);
  }

  /** Runs what the store lacks of a shard, with the executor that the settings choose. */
  public void run(Shard shard, Settings settings, Context context) {
    TrialExecutor executor = new Wiring(spec.nmtsp.catalog(), settings).chosen(TrialExecutor.class);
    folder.create();
    Runner runner = new Runner(spec, plan.build(), folder, executor, context);
    // Proofs have their own workers, so that they neither slow down nor warm up a timed trial.
    spec.referenceLimit.ifPresent(
        limit -> {
          double seconds = Math.min(1e9, limit.doubleValue());
          runner.run(
              "the optima",
              part(List.copyOf(references.values()), shard),
              Limits.of(seconds, spec.memory),
              GRACE.plusSeconds((long) seconds));
        });
    runner.run("the ablation", inRunningOrder(jobs(shard)), limits, spec.timeout);
  }

  /**
   * The measurements, and then the trials by their keys. Those are hashes, so a machine that speeds
   * up or slows down favours no configuration and no instance.
   */
  private List<Job> inRunningOrder(List<Job> jobs) {
    return Stream.concat(
            jobs.stream()
                .map(Job::subject)
                .distinct()
                .flatMap(subject -> measurements.get(subject).stream()),
            jobs.stream().sorted(Comparator.comparing(Job::key)))
        .toList();
  }

  /**
   * The finished trials of the whole grid, in its order. The store may hold others, of earlier
   * specs.
   */
  public List<TrialRow> rows() {
    folder.stores().forEach(Store::refresh);
    Map<Subject, Facts> facts =
        Maps.toMap(
            spec.subjects,
            subject ->
                new Facts(
                    parametersOf(subject), subject.origin().file(spec.folder), optimumOf(subject)));
    return grid.stream()
        .flatMap(
            job ->
                folder
                    .trials()
                    .get(job.key())
                    .map(json -> row(job, json, requireNonNull(facts.get(job.subject()))))
                    .stream())
        .toList();
  }

  /** What the rows of an instance share. */
  private record Facts(
      ImmutableMap<String, Measurement> parameters,
      Optional<String> file,
      Optional<BigDecimal> optimum) {}

  private TrialRow row(Job job, ObjectNode json, Facts facts) {
    return new TrialRow(
        job.key(),
        job.subject().name(),
        job.subject().n(),
        plan.axes(job.configuration()),
        job.seed(),
        Answers.status(json).orElseThrow(),
        json.path("message").asText(),
        Answers.outcome(json, job.configuration()::name),
        job.subject().best(),
        facts.parameters(),
        facts.file(),
        facts.optimum(),
        Answers.provenance(json),
        job.subject().group(),
        job.subject().origin().options());
  }

  private Optional<BigDecimal> optimumOf(Subject subject) {
    return Optional.ofNullable(references.get(subject))
        .flatMap(job -> folder.references().get(job.key()))
        .flatMap(Answers::optimum);
  }

  private ImmutableMap<String, Measurement> parametersOf(Subject subject) {
    ImmutableMap.Builder<String, Measurement> found = ImmutableMap.builder();
    for (Job column : measurements.get(subject)) {
      folder
          .parameters()
          .get(column.key())
          .flatMap(Answers::measurement)
          .ifPresent(
              value ->
                  found.put(
                      requireNonNull(column.configuration().values().get(Axes.MEASURE)), value));
    }
    return found.buildOrThrow();
  }
}
