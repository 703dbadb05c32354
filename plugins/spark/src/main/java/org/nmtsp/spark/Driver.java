package org.nmtsp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * The main class of the driver's JVM. Each trial is a task, whose answer is printed when it
 * arrives. Jobs overlap, so a slow trial holds up no other, and only a few are in memory at a time.
 */
final class Driver {
  private static final int TASKS_IN_A_JOB = 1000;
  private static final int POLL_MILLIS = 50;
  private static final int NOTE_SECONDS = 20;

  /** A busy machine needs a good part of this to start Spark, however short the wait is set. */
  private static final int START_SECONDS = 120;

  private final PrintStream out =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
  private final Path folder;
  private final TrialTask task;
  private final int wait;
  private final AtomicInteger unanswered = new AtomicInteger();

  /** The exit code, from the first thread that has a reason to end the driver. */
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();

  private volatile boolean started;
  private volatile long lastServed = System.nanoTime();

  private Driver(Path folder, TrialTask task, int wait) {
    this.folder = folder;
    this.task = task;
    this.wait = wait;
  }

  /**
   * Takes the folder, a worker's heap, a trial's time-out and the seconds to wait for an executor.
   */
  public static void main(String[] args) throws InterruptedException {
    System.setOut(System.err);
    Driver driver =
        new Driver(Path.of(args[0]), new TrialTask(args[1], args[2]), Integer.parseInt(args[3]));
    background(driver::awaitEndOfInput);
    // The lowest priority runs after Spark's own hooks, which still use the folder.
    ShutdownHookManager.get().addShutdownHook(() -> Protocol.delete(driver.folder), 0);
    background(driver::drive);
    int code = driver.supervise();
    // Spark's shutdown hook gives the executors back. It can hang if the master is gone.
    background(() -> driver.haltLater(code));
    System.exit(code);
  }

  private static void background(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  /** The input ends when nmtsp does, however it does. */
  private void awaitEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
      exit.complete(0);
    } catch (IOException e) {
      exit.complete(1);
    }
  }

  private void haltLater(int code) {
    new CompletableFuture<>()
        .completeOnTimeout(code, Protocol.STOP_SECONDS, TimeUnit.SECONDS)
        .join();
    Protocol.delete(folder);
    Runtime.getRuntime().halt(code);
  }

  /** Spark waits for resources for ever, and says so only in its log. */
  private int supervise() throws InterruptedException {
    boolean noted = false;
    while (!exit.isDone()) {
      boolean running = started;
      long idle = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastServed);
      int allowed = running ? wait : Math.max(wait, START_SECONDS);
      String lack =
          running
              ? "Spark has no executor; the cluster may have no workers, or none with free cores"
                  + " and memory"
              : "Spark is slow to start, or its master does not answer";
      if (idle >= allowed) {
        fail(lack + "; gave up after " + allowed + " s (--option spark.wait=SECONDS allows more)");
      } else if (idle >= NOTE_SECONDS && !noted) {
        out.println(Protocol.NOTE + lack + "; waiting up to " + allowed + " s");
      }
      noted = idle >= NOTE_SECONDS;
      Thread.sleep(POLL_MILLIS);
    }
    return exit.join();
  }

  private void fail(String message) {
    out.println(Protocol.ERROR + message);
    exit.complete(1);
  }

  /** Scala throws checked exceptions without declaring them, and a wrong Spark fails to link. */
  private void drive() {
    try (BufferedReader trials = Files.newBufferedReader(folder.resolve(Protocol.TRIALS), UTF_8)) {
      JavaSparkContext spark = new JavaSparkContext(configuration());
      spark.addJar(Protocol.pluginJar().toUri().toString());
      spark.sc().addArchive(folder.resolve(Protocol.BUNDLE).toUri().toString());
      lastServed = System.nanoTime();
      started = true;
      runAll(spark, trials.lines().iterator());
      exit.complete(0);
    } catch (Throwable e) {
      fail(
          "Spark failed: "
              + String.valueOf(e.getMessage() == null || e instanceof Error ? e : e.getMessage())
                  .lines()
                  .findFirst()
                  .orElse("")
              + " (NMTSP_DEBUG=1 shows its log)");
    }
  }

  private SparkConf configuration() throws IOException {
    Properties given = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve(Protocol.PROPERTIES), UTF_8)) {
      given.load(in);
    }
    SparkConf conf = new SparkConf().setAppName("nmtsp").set("spark.ui.enabled", "false");
    if (System.getenv("NMTSP_DEBUG") == null) {
      // Or each trial would add several lines to the driver's log.
      conf.set("spark.log.level", "WARN");
    }
    if (given.getProperty("spark.master").matches("local(\\[.*)?")) {
      conf.set("spark.driver.host", "127.0.0.1");
    }
    given.stringPropertyNames().forEach(key -> conf.set(key, given.getProperty(key)));
    return conf;
  }

  private void runAll(JavaSparkContext spark, Iterator<String> trials) throws InterruptedException {
    List<FutureAction<BoxedUnit>> jobs = new ArrayList<>();
    while (trials.hasNext() || !jobs.isEmpty()) {
      if (trials.hasNext()
          && unanswered.get() < Math.max(TASKS_IN_A_JOB, 2 * spark.defaultParallelism())) {
        jobs.add(submit(spark, trials));
      } else {
        Thread.sleep(POLL_MILLIS);
      }
      jobs.removeIf(Driver::succeeded);
      // The driver counts as one of the executors.
      if (spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1) {
        lastServed = System.nanoTime();
      }
    }
  }

  private static boolean succeeded(FutureAction<BoxedUnit> job) {
    // The result of a job that failed throws its exception.
    return job.isCompleted() && job.value().get().get() != null;
  }

  private FutureAction<BoxedUnit> submit(JavaSparkContext spark, Iterator<String> trials) {
    List<String> part = new ArrayList<>();
    while (trials.hasNext() && part.size() < TASKS_IN_A_JOB) {
      part.add(trials.next());
    }
    unanswered.addAndGet(part.size());
    List<Object> partitions =
        IntStream.range(0, part.size()).<Object>mapToObj(index -> index).toList();
    return spark
        .sc()
        .submitJob(
            spark.parallelize(part, part.size()).rdd(),
            task,
            CollectionConverters.asScala(partitions).toSeq(),
            (partition, answer) -> {
              out.println(Protocol.ANSWER + answer + Protocol.END);
              unanswered.decrementAndGet();
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
  }
}
