package org.nmtsp.spark;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.nmtsp.ablation.worker.WorkerProcess;
import org.nmtsp.api.Budget;
import org.nmtsp.api.spi.TrialExecutor;

/**
 * The warm worker JVMs of one Spark executor: as many as it has run tasks at a time. They end with
 * the executor. It is public only because another class loader makes it.
 */
public final class WorkerPool implements UnaryOperator<String> {
  private final Deque<WorkerProcess> idle = new ConcurrentLinkedDeque<>();
  private final Path bundle;
  private final Supplier<WorkerProcess> fresh;

  /** Takes the unpacked bundle, a worker's heap and a trial's time-out. */
  public WorkerPool(Path bundle, String memory, String timeout) throws IOException {
    this.bundle = bundle;
    String classPath =
        Joiner.on(File.pathSeparatorChar).join(Protocol.entries(bundle.resolve(Protocol.LIB)));
    List<Path> plugins = Protocol.entries(bundle.resolve(Protocol.PLUGINS));
    fresh = () -> new WorkerProcess(classPath, plugins, memory, Duration.parse(timeout));
  }

  /** Turns a line of the list of trials into its key, a tab and its answer. */
  @Override
  public String apply(String line) {
    List<String> fields = Splitter.on('\t').limit(3).splitToList(line);
    TrialExecutor.Trial trial =
        new TrialExecutor.Trial(
            fields.get(0),
            fields.get(2),
            Optional.of(fields.get(1)).filter(name -> !name.isEmpty()).map(bundle::resolve));
    WorkerProcess worker = Objects.requireNonNullElseGet(idle.poll(), fresh);
    try {
      return trial.key() + '\t' + worker.run(trial, Budget.unlimited()).orElseThrow();
    } finally {
      idle.push(worker);
    }
  }
}
