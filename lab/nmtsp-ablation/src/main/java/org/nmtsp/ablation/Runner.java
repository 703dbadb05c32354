package org.nmtsp.ablation;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Spec;
import org.nmtsp.ablation.store.Answers;
import org.nmtsp.ablation.store.Limits;
import org.nmtsp.api.Context;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.spi.TrialExecutor;

/** Hands the jobs that a folder lacks to an executor, and stores the answers. */
final class Runner {
  private final Spec spec;
  private final String build;
  private final Folder folder;
  private final TrialExecutor executor;
  private final Context context;

  Runner(Spec spec, String build, Folder folder, TrialExecutor executor, Context context) {
    this.spec = spec;
    this.build = build;
    this.folder = folder;
    this.executor = executor;
    this.context = context;
  }

  /**
   * Runs some jobs in their order.
   *
   * @param task what the progress is of
   * @param limits a job that has failed for lack of less than these runs again
   * @param timeout after this long a job is killed
   */
  void run(String task, List<Job> jobs, Limits limits, Duration timeout) {
    Map<String, Job> missing = new LinkedHashMap<>();
    jobs.stream()
        .filter(job -> !folder.storeOf(job).settles(job.key(), limits))
        .forEach(job -> missing.putIfAbsent(job.key(), job));
    if (missing.isEmpty() || context.expired()) {
      return;
    }
    // A run whose workers cannot start leaves nothing, not even its spec.
    Supplier<String> specKey = Suppliers.memoize(() -> folder.keep(spec));
    AtomicInteger done = new AtomicInteger();
    executor.execute(
        new TrialExecutor.Batch(
            missing.values().stream().map(job -> job.asTrial(spec)).collect(toImmutableList()),
            spec.plugins,
            spec.jobs,
            spec.memory,
            timeout),
        (key, answer) -> {
          store(requireNonNull(missing.get(key)), answer, limits, specKey.get());
          context.monitor().progress(task, (double) done.incrementAndGet() / missing.size(), "");
        },
        context);
  }

  private void store(Job job, String answer, Limits limits, String specKey) {
    ObjectNode json =
        Answers.parse(answer)
            .filter(Answers::isSound)
            .orElseThrow(
                () ->
                    new PluginException("the executor returned no answer of a worker: " + answer));
    limits.blame(json);
    if (json.get("provenance") instanceof ObjectNode provenance) {
      provenance.put("build", build).put("spec", specKey);
    }
    folder.storeOf(job).add(job.key(), Answers.text(job.describe(spec).setAll(json)));
    if (json.has("message")) {
      lack(job)
          .ifPresent(
              lack ->
                  context
                      .monitor()
                      .note(
                          lack
                              + " on "
                              + job.subject().name()
                              + ": "
                              + json.get("message").asText()));
    }
  }

  /** What the failure of a job leaves open, unless a row of its own will show it. */
  private static Optional<String> lack(Job job) {
    Map<String, String> values = job.configuration().values();
    return values.containsKey(Axes.REFERENCE)
        ? Optional.of("no optimum was proved")
        : Optional.ofNullable(values.get(Axes.MEASURE))
            .map(id -> "parameter '" + id + "' has no value");
  }
}
