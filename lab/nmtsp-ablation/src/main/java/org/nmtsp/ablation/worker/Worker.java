package org.nmtsp.ablation.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Origin;
import org.nmtsp.ablation.spec.Subject;
import org.nmtsp.ablation.store.Answers;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.plugin.Culprits;
import org.nmtsp.core.plugin.Wiring;

/**
 * The main class of a {@link WorkerProcess}. It reads a request from each line, and answers in one.
 */
public final class Worker {
  /** Marks the worker's own lines among whatever else the JVM prints. */
  static final String ANSWER = "nmtsp-answer ";

  /** Says, on both streams, that the JVM has started and the plugins are loaded. */
  static final String READY = "nmtsp-ready";

  /** Says that a run begins, which restarts the time-out. */
  static final String RUNNING = "nmtsp-running";

  private final Nmtsp nmtsp;
  private final PrintStream out;
  private final Set<Map<String, String>> warm = new HashSet<>();
  private @Nullable Origin origin;
  private @Nullable Instance instance;

  private Worker(Nmtsp nmtsp, PrintStream out) {
    this.nmtsp = nmtsp;
    this.out = out;
  }

  /** Takes the plugin paths. */
  public static void main(String[] args) throws InterruptedException {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    System.setOut(System.err);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.setIn(InputStream.nullInputStream());
    BlockingQueue<String> requests = new LinkedBlockingQueue<>();
    // The input ends when the parent does, however it does. Then even a trial that never returns
    // must go.
    Thread listener =
        new Thread(
            () -> {
              try {
                in.lines().forEach(requests::add);
              } finally {
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                Runtime.getRuntime().halt(0);
              }
            });
    listener.setDaemon(true);
    listener.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> reportExit(out)));
    Worker worker = new Worker(Nmtsp.withPlugins(Arrays.stream(args).map(Path::of).toList()), out);
    System.err.println("\n" + READY);
    out.println("\n" + READY);
    while (true) {
      out.println("\n" + ANSWER + worker.answer(Answers.parse(requests.take()).orElseThrow()));
    }
  }

  /** A plugin that ends the JVM fails its trial under its own name. */
  private static void reportExit(PrintStream out) {
    Culprits.ofExit(thread -> true)
        .ifPresent(
            line -> out.println("\n" + ANSWER + Answers.failure(TrialRow.Status.CRASHED, line)));
  }

  private String answer(ObjectNode request) {
    try {
      Instance loaded = load(request);
      Map<String, String> config = Answers.strings(request.path("config"));
      if (config.containsKey(Axes.REFERENCE)) {
        return prove(loaded, request);
      }
      String parameter = config.get(Axes.MEASURE);
      if (parameter != null
          && !new Wiring(nmtsp.catalog(), Axes.settings(Maps.filterKeys(config, Axes::isOption)))
              .named(Parameter.class, parameter)
              .traits()
              .directed()
          && Graphs.mostAsymmetricPair(loaded.graph()).isPresent()) {
        return Answers.ofNothing();
      }
      if (parameter != null && loaded.graph().size() > WeightTable.MAX_VERTICES) {
        return Answers.ofNothing();
      }
      return parameter == null
          ? solve(loaded, config, request)
          : Answers.of(
              nmtsp.measure(
                  loaded.graph(),
                  parameter,
                  Axes.settings(Maps.filterKeys(config, Axes::isOption)),
                  begin(request)));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Answers.failure(
          TrialRow.Status.ERROR,
          e instanceof NmtspException ? String.valueOf(e.getMessage()) : e.toString());
    }
  }

  private Instance load(ObjectNode request) {
    Origin wanted =
        new Origin(
            Optional.ofNullable(request.path("file").textValue()).map(Path::of),
            Answers.strings(request.path("origin")));
    if (instance == null || !wanted.equals(origin)) {
      instance = null;
      Instance loaded = wanted.load(nmtsp);
      if (!Subject.hash(loaded).equals(request.path("instanceHash").asText())) {
        throw new InputException("the instance has changed since the ablation began");
      }
      instance = loaded;
      origin = wanted;
    }
    return instance;
  }

  /**
   * What the exact algorithm refuses, such as a directed table, the default one may still prove.
   */
  private String prove(Instance loaded, ObjectNode request) {
    Context context = begin(request);
    Result result;
    try {
      result = nmtsp.solve(loaded, Settings.defaults().withAlgorithm("exact"), context);
    } catch (InputException | LimitException e) {
      result = nmtsp.solve(loaded, Settings.defaults(), context);
    }
    return result.provenOptimal() && result.audit().refuted().isEmpty()
        ? Answers.ofOptimum(result)
        : Answers.failure(
            TrialRow.Status.TIMEOUT,
            "it is from "
                + result.lowerBound().toPlainString()
                + " to "
                + result.weight().toPlainString()
                + (context.expired()
                    ? "; the spec's 'reference-time-limit' allows more time"
                    : ", and a proof is out of reach"));
  }

  private String solve(Instance loaded, Map<String, String> config, ObjectNode request) {
    WarmUp rule = WarmUp.NONE;
    if (request.path("warmUp").asBoolean()) {
      rule = warm.add(config) ? WarmUp.FIRST : WarmUp.LATER;
    }
    Settings settings = Axes.settings(config);
    double spent = 0;
    for (int warmUps = 0; ; warmUps++) {
      long compiled = WarmUp.compiled();
      Context context = begin(request);
      long start = System.nanoTime();
      Result result = nmtsp.solve(loaded, settings, context);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (rule.keeps(seconds, warmUps, spent, WarmUp.compiled() > compiled)) {
        return Answers.of(result, seconds, warmUps);
      }
      spent += seconds;
    }
  }

  private Context begin(ObjectNode request) {
    out.println("\n" + RUNNING);
    Budget budget =
        request.hasNonNull("timeLimit")
            ? Budget.of(
                Duration.ofNanos((long) (1e9 * Math.min(1e9, request.get("timeLimit").asDouble()))))
            : Budget.unlimited();
    return Context.create()
        .withSeed(request.path("seed").asLong())
        .withThreads(request.path("threads").asInt(1))
        .withBudget(budget);
  }
}
