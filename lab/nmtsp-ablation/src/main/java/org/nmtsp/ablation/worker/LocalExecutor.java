package org.nmtsp.ablation.worker;

import com.google.auto.service.AutoService;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.nmtsp.api.Context;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.api.spi.TrialExecutor;
import org.nmtsp.core.concurrent.Parallel;

/** Runs trials in worker processes on this machine. */
@Id(value = "local", description = "Worker processes on this machine")
final class LocalExecutor implements TrialExecutor {
  @Inject
  LocalExecutor() {}

  @Override
  public void execute(Batch batch, BiConsumer<String, String> finished, Context context) {
    List<WorkerProcess> workers =
        Stream.generate(
                () ->
                    new WorkerProcess(
                        System.getProperty("java.class.path"),
                        batch.plugins(),
                        batch.memory(),
                        batch.timeout()))
            .limit(batch.jobs())
            .toList();
    try {
      Parallel.forEach(
          batch.jobs(),
          batch.trials().size(),
          (worker, index) -> {
            Trial trial = batch.trials().get(index);
            workers
                .get(worker)
                .run(trial, context.budget())
                .ifPresent(answer -> finished.accept(trial.key(), answer));
          });
    } finally {
      workers.forEach(WorkerProcess::close);
    }
  }

  /** Registers it. */
  @AutoService(Plugin.class)
  public static final class Registration implements Plugin {
    /** Called by the service loader. */
    public Registration() {}

    @Override
    public List<Class<? extends Extension>> extensions() {
      return List.of(LocalExecutor.class);
    }
  }
}
