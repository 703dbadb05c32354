package org.nmtsp.cli;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Tour;
import org.nmtsp.fixtures.Lengthy;

class AblateTest {
  private static final String SMALL =
      "instances: {generate: campus, n: 20, k: 5, seeds: [1, 2]}\nwarm-up: false\ncolumns: [p]\n";

  private static final String ONE = "instances: {generate: campus, n: 20, k: 5}\n";

  /** Its three tours weigh 10, 21 and 23 with the lighter direction of each pair. */
  private static final String TABLE = "0,1,8,4\n1,0,2,9\n8,2,0,3\n5,9,3,0\n";

  @TempDir Path dir;

  private Path spec(String text) throws IOException {
    return Files.writeString(dir.resolve("spec.yaml"), text);
  }

  private Cli ablate(String text, String out, Object... flags) throws IOException {
    return Cli.run(
        ObjectArrays.concat(
            new Object[] {"ablate", spec(text), "--out", dir.resolve(out)}, flags, Object.class));
  }

  private List<JsonNode> store(String out) throws IOException {
    return Files.readAllLines(dir.resolve(out).resolve("trials.jsonl")).stream()
        .map(line -> new Cli(0, line, "").json())
        .toList();
  }

  private Map<String, String> weights(String out) throws IOException {
    return store(out).stream()
        .collect(toImmutableMap(row -> row.get("key").asText(), row -> row.get("weight").asText()));
  }

  @Test
  void secondRunDoesOnlyWhatIsMissingAndAgreesWithSolve() throws IOException {
    Files.copy(Path.of(Cli.EXAMPLE), dir.resolve("a.tsp"));
    String spec = "instances: ['*.tsp']\nalgorithms: [alg1, metric]\ncolumns: []\n";
    assertThat(ablate(spec, "out").out()).contains("Ran 2 trials").contains("1 of those failed");
    assertThat(
            store("out").stream()
                .filter(row -> row.has("weight"))
                .findAny()
                .orElseThrow()
                .get("weight"))
        .isEqualTo(
            Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg1", "--json").json().get("weight"));
    Files.move(dir.resolve("a.tsp"), dir.resolve("renamed.tsp"));
    assertThat(ablate(spec + "matchers: [blossom-v, greedy]", "out").out())
        .contains("Ran 2 trials. 4 of 4");
    assertThat(ablate(spec, "out", "--retry-failed").out()).contains("Ran 1 trials");
  }

  @Test
  @Lengthy
  void killedRunLosesAndDoublesNothing() throws Exception {
    // Enough trials that no round can finish them before it is killed.
    int seeds = 300;
    String spec = SMALL + "algorithms: [alg1]\njobs: 2\nseeds: 1.." + seeds;
    Path file = dir.resolve("out/trials.jsonl");
    List<String> kept = List.of();
    for (int round = 1; round <= 3; round++) {
      Process process =
          new ProcessBuilder(
                  ProcessHandle.current().info().command().orElseThrow(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "ablate",
                  spec(spec).toString(),
                  "--out",
                  dir.resolve("out").toString())
              .start();
      while (process.isAlive()
          && (!Files.exists(file) || Files.readAllLines(file).size() < kept.size() + 10)) {
        Thread.sleep(5);
      }
      List<ProcessHandle> workers = process.descendants().toList();
      assertThat(process.destroyForcibly().waitFor()).as("killed, not finished").isNotZero();
      for (ProcessHandle worker : workers) {
        worker.onExit().get(2, TimeUnit.MINUTES);
      }
      List<String> now =
          Files.readAllLines(file).stream().filter(line -> line.endsWith("}}")).toList();
      assertThat(now).containsAll(kept);
      kept = now;
    }
    assertThat(ablate(spec, "out").code()).isZero();
    assertThat(Files.readAllLines(file)).containsAll(kept);
    assertThat(weights("out")).hasSize(2 * seeds);
  }

  @Test
  @Lengthy
  void shardsMergeIntoTheStoreOfOneRun() throws IOException {
    String spec = SMALL + "algorithms: [alg1, alg2]\nseeds: [1, 2]";
    ablate(spec, "whole");
    ablate(spec, "a", "--shard", "1/3");
    ablate(spec, "a", "--shard", "2/3");
    ablate(spec, "b", "--shard", "3/3");
    assertThat(store("a").size() + store("b").size()).isEqualTo(8);
    assertThat(
            ablate(spec, "all", "--merge", dir.resolve("a"), dir.resolve("b"), dir.resolve("b"))
                .out())
        .contains("Ran 0 trials. 8 of 8");
    assertThat(weights("all")).isEqualTo(weights("whole"));
    ablate(spec, "a", "--shard", "0/3").assertFails(2, "from 1");
  }

  @Test
  void aDryRunAndAMistakeWriteNothing() throws IOException {
    Cli run =
        ablate(SMALL + "algorithms: alg1", "out", "--dry-run", "--option", "external.timeout=2");
    assertThat(run.out()).endsWith("2 trials, 2 to run\n");
    assertThat(run.err()).contains("--option external.timeout reaches only the executor");
    ablate(SMALL + "algoritms: [alg1]", "out").assertFails(2, "spec.yaml:4", "unknown key");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void eachChangeRunsAloneAndOneThatCannotMatterIsNoted() throws IOException {
    Cli run =
        new Lab(dir)
            .ablate(
                ONE
                    + """
                    baseline: {algorithm: alg1, improver: two-opt}
                    algorithms: [alg1, alg2]
                    metric-oracles: double-tree
                    matchers: [blossom-v, greedy]
                    epsilons: 0.5
                    """,
                "--dry-run");
    assertThat(run.out().replace("campus-20-5-s1  ", "").lines())
        .containsExactly(
            "compare alg2 (early stop, blossom-v, two-opt) with alg1 (christofides, blossom-v,"
                + " two-opt)",
            "compare alg1 (double-tree, two-opt) with alg1 (christofides, blossom-v, two-opt)",
            "compare alg1 (christofides, greedy, two-opt) with alg1 (christofides, blossom-v,"
                + " two-opt)",
            "algorithm=alg1 metric-oracle=christofides matcher=blossom-v improver=two-opt seed=1",
            "algorithm=alg2 matcher=blossom-v improver=two-opt seed=1",
            "algorithm=alg1 metric-oracle=double-tree improver=two-opt seed=1",
            "algorithm=alg1 metric-oracle=christofides matcher=greedy improver=two-opt seed=1",
            "4 trials, 4 to run");
    assertThat(run.err()).hasLineCount(1).contains("epsilon=0.5 cannot affect the baseline");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the call is for a POSIX shell")
  @Lengthy
  void printedCallRepeatsTheTourOfARow() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("it's $a table.csv", TABLE);
    lab.write("my solver.sh", "seq $(sed -n 's/DIMENSION *: *//p' \"$1\") | sort -r");
    lab.algorithm("mine", "", "");
    String spec =
        """
        instances: [{file: it's $a table.csv, symmetrize: max}, {generate: campus, n: 14, k: 4, seeds: 7, exact: true}]
        plugins: mine
        baseline: {algorithm: alg1, metric-oracle: script}
        algorithms: mine
        solvers: {script: [sh, my solver.sh, "{problem}"]}
        seeds: -5
        """;
    assertThat(lab.ablate(spec).out()).contains("Ran 4 trials", "0 of those failed");
    for (TrialRow row : lab.rows()) {
      JsonNode result =
          inShell(
              lab.ablate(spec, "--repeat", row.key().substring(0, 12)).out().strip() + " --json");
      TrialRow.Outcome outcome = row.outcome().orElseThrow();
      assertThat(
              Tour.of(
                  Streams.stream(result.get("tour"))
                      .mapToInt(vertex -> vertex.asInt() - 1)
                      .toArray()))
          .isEqualTo(outcome.tour().orElseThrow());
      assertThat(result.get("weight").decimalValue()).isEqualByComparingTo(outcome.weight());
    }
    lab.ablate(spec, "--repeat", "zz").assertFails(2, "no trial");
    lab.ablate(spec, "--repeat", "").assertFails(2, "several");
  }

  private static JsonNode inShell(String call) throws IOException {
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh",
            "-c",
            "nmtsp() { \"$JAVA\" -XX:TieredStopAtLevel=1 "
                + Main.class.getName()
                + " \"$@\"; }; "
                + call);
    shell.environment().put("JAVA", ProcessHandle.current().info().command().orElseThrow());
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.onExit().join().exitValue(), out, err).json();
  }
}
