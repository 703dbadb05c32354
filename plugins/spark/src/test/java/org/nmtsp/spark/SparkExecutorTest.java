package org.nmtsp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nmtsp.spark.Cluster.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.spark.Cluster.Run;

/** Runs the packaged command line against real Spark processes. */
class SparkExecutorTest {
  private static final Path CLI =
      Cluster.ROOT.resolve("nmtsp-cli").resolve(System.getProperty("build.folder"));
  private static final String PLUGIN = Cluster.BUILD.resolve("nmtsp-spark.jar").toString();
  private static final String SMALL =
      "instances: {generate: campus, n: 20, k: 5}\n"
          + "algorithms: alg1\n"
          + "seeds: 1..3\n"
          + "columns: p\n"
          + "reference: exact\n"
          + "warm-up: false\n";
  @TempDir Path dir;
  private Cluster cluster;

  @BeforeEach
  void prepare() throws IOException {
    cluster = new Cluster(dir);
    Files.writeString(dir.resolve("spec.yaml"), SMALL);
    Files.createDirectory(dir.resolve("tmp"));
  }

  @AfterEach
  void stop() {
    cluster.close();
  }

  @Test
  void aClusterGivesTheLocalRowsThoughAWorkerIsKilledAndTheFilesAreGone() throws Exception {
    Path instance =
        Files.copy(Cluster.ROOT.resolve("examples/campus-40.tsp"), dir.resolve("a campus.tsp"));
    Path plugin = dir.resolve("witness.jar");
    tool("jar", "cf", plugin.toString(), "-C", witnessClasses().toString(), ".");
    Files.writeString(
        dir.resolve("spec.yaml"),
        """
        instances: [a campus.tsp, {generate: campus, n: 20, k: 5}]
        plugins: witness.jar
        algorithms: [alg1, witness]
        improvers: two-opt
        seeds: 1..10
        columns: p
        warm-up: false
        """);
    ablate("local").endsWith(0);
    String master = cluster.startMaster();
    Run run = onSpark(master);
    // The driver starts once all is packed, and no worker exists yet.
    await("the driver", () -> driverOf(run).isPresent() || !run.process().isAlive());
    Files.delete(instance);
    Files.delete(plugin);
    Path witness = Files.createDirectory(dir.resolve("witness"));
    Map<String, String> environment = Map.of("WITNESS", witness.toString());
    List<Run> workers =
        List.of(cluster.startWorker(master, environment), cluster.startWorker(master, environment));
    await(
        "a trial that hangs",
        () -> Files.exists(witness.resolve("hanging")) || !run.process().isAlive());
    assertThat(run.process().isAlive()).as(run.output()).isTrue();
    await(
        "rows before the end",
        () -> !Files.readAllLines(dir.resolve("spark/trials.jsonl")).isEmpty());
    ProcessHandle hanging =
        ProcessHandle.of(Long.parseLong(Files.readString(witness.resolve("hanging"))))
            .orElseThrow();
    workers.stream()
        .map(Run::process)
        .filter(worker -> worker.descendants().anyMatch(hanging::equals))
        .findFirst()
        .orElseThrow()
        .destroyForcibly();
    assertThat(run.endsWith(0))
        .contains("Ran 40 trials", "0 of those failed")
        .doesNotContain("INFO", "WARN");
    assertSameRows(40);
    await("the end of the killed worker's trial", () -> Cluster.isGone(hanging));
    assertThat(witness.toFile().list((folder, name) -> name.matches("\\d+")))
        .as("one JVM on each worker ran all its trials")
        .hasSize(2);
    assertThat(dir.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void sparkSubmitGivesTheLocalRowsWithADirectoryOfClasses() throws Exception {
    Files.writeString(
        dir.resolve("spec.yaml"),
        SMALL.replace("alg1", "[alg1, witness]") + "plugins: " + witnessClasses());
    ablate("local").endsWith(0);
    List<String> submit =
        new ArrayList<>(
            cluster.spark("org.apache.spark.deploy.SparkSubmit", "--master", "local[1]", PLUGIN));
    submit.addAll(command("spark"));
    assertThat(cluster.start(submit, Map.of()).endsWith(0)).contains("Ran 6 trials");
    assertSameRows(6);
    assertThat(rows("spark/references.jsonl"))
        .hasSize(1)
        .allMatch(row -> row.has("optimum"))
        .isEqualTo(rows("local/references.jsonl"));
  }

  @Test
  void aClusterWithoutWorkersIsReportedAndAKilledRunLeavesNoDriver() throws Exception {
    String master = cluster.startMaster();
    assertThat(onSpark(master, "--option", "spark.wait=2").endsWith(2))
        .matches("(nmtsp: .*\n)+")
        .contains("may have no workers", "gave up after 2 s");
    Run run = onSpark(master);
    await("the driver", () -> driverOf(run).isPresent());
    ProcessHandle driver = driverOf(run).orElseThrow();
    run.process().destroyForcibly();
    await("the end of the driver", () -> Cluster.isGone(driver));
    assertThat(dir.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aBadMasterIsOneLine() throws Exception {
    assertThat(onSpark("spark://127.0.0.1:" + Cluster.closedPort()).endsWith(2))
        .hasLineCount(1)
        .contains("cannot reach the Spark master");
    assertThat(ablate("spark", "--executor", "spark", "--plugin", PLUGIN).endsWith(2))
        .hasLineCount(1)
        .contains("needs --master");
    assertThat(ablate("spark", "--executor", "spark").endsWith(2))
        .hasLineCount(1)
        .contains("-Pspark");
  }

  private List<String> command(String out, String... flags) {
    return Stream.concat(
            Stream.of(
                Cluster.JAVA,
                Cluster.QUICK_START,
                "-Djava.io.tmpdir=" + dir.resolve("tmp"),
                "-jar",
                CLI.resolve("nmtsp-cli.jar").toString(),
                "ablate",
                "spec.yaml",
                "--out",
                out),
            Stream.of(flags))
        .toList();
  }

  private Run ablate(String out, String... flags) throws IOException {
    return cluster.start(command(out, flags), Map.of());
  }

  private Run onSpark(String master, String... flags) throws IOException {
    List<String> command =
        new ArrayList<>(command("spark", "--executor", "spark", "--master", master));
    Files.write(
        dir.resolve("spark.conf"),
        List.of(
            "spark.driver.extraJavaOptions " + Cluster.QUICK_START,
            "spark.executor.extraJavaOptions " + Cluster.QUICK_START));
    command.addAll(List.of("--option", "spark.conf=spark.conf"));
    command.addAll(List.of(flags));
    return cluster.start(command, Map.of("NMTSP_PLUGIN_PATH", PLUGIN));
  }

  private static Optional<ProcessHandle> driverOf(Run run) {
    return run.process()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains(Driver.class.getName()))
        .findFirst();
  }

  private Path witnessClasses() throws IOException {
    Path classes = dir.resolve("classes");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes.toString(),
        Cluster.ROOT.resolve("plugins/spark/src/test/resources/Witness.java").toString());
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("org.nmtsp.api.spi.Plugin"),
        "Witness");
    return classes;
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private void assertSameRows(int count) throws IOException {
    assertThat(rows("spark/trials.jsonl"))
        .hasSize(count)
        .allMatch(
            row ->
                Stream.of("weight", "tour", "cutShort", "oracles", "provenance")
                    .allMatch(row::hasNonNull))
        .containsExactlyInAnyOrderElementsOf(rows("local/trials.jsonl"));
    assertThat(rows("spark/parameters.jsonl"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(rows("local/parameters.jsonl"));
  }

  /** The lines of a store, without their times and dates. */
  private List<JsonNode> rows(String store) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<JsonNode> rows = new ArrayList<>();
    for (String line : Files.readAllLines(dir.resolve(store))) {
      ObjectNode row = (ObjectNode) json.readTree(line);
      row.withObjectProperty("provenance").remove("date");
      // A history is thinned by the clock, so only its end is the same in every run.
      if (row.get("history") instanceof ArrayNode history && !history.isEmpty()) {
        row.set("history", ((ObjectNode) history.get(history.size() - 1)).without("seconds"));
      }
      rows.add(row.remove(List.of("seconds", "phaseSeconds")));
    }
    return rows;
  }
}
