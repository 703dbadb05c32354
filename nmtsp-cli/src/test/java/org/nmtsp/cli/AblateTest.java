package org.nmtsp.cli;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.fixtures.Lengthy;

class AblateTest {
  private static final String SMALL =
      "instances: {generate: campus, n: 20, k: 5, seeds: [1, 2]}\nwarm-up: false\ncolumns: [p]\n";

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
  void unusedAxesDoNotMultiplyTrials() throws IOException {
    Cli run =
        ablate(
            SMALL
                + "algorithms: [alg1, alg2]\n"
                + "metric-oracles: [christofides, double-tree]\n"
                + "matchers: [blossom-v, greedy]\n"
                + "search-modes: [bounded, certified]\n"
                + "epsilons: [0.1, 0.2]",
            "out",
            "--dry-run");
    // alg1: christofides with each matcher, and double-tree. alg2: each matcher in each mode.
    assertThat(run.out()).endsWith("14 trials, 14 to run\n");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "algoritms: [alg1] | unknown key 'algoritms'",
        "matchers: [blossom] | blossom-v",
        "seeds: [one] | 'one'",
        "tolerances: [-1] | negative",
        "algorithms: [] | empty",
        "search-modes: fast | certified",
        "options: {a.b: 1} | unknown option",
        "best: {nobody: 1} | campus-20-5-s1",
        "memory: lots | 512m",
        "warm-up: true | twice",
        "a: b: c | not valid YAML"
      })
  void mistakeIsReportedWithItsLineBeforeAnythingRuns(String line, String cause)
      throws IOException {
    ablate(SMALL + line, "out").assertFails(2, "spec.yaml:4", cause);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void secondRunDoesOnlyWhatIsMissingAndAgreesWithSolve() throws IOException {
    Files.copy(Path.of(Cli.EXAMPLE), dir.resolve("a.tsp"));
    String spec = "instances: ['*.tsp']\nalgorithms: [alg1, metric]\ncolumns: []\n";
    assertThat(ablate(spec, "out").out()).startsWith("Ran 2 trials").contains("1 of those failed");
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
        .startsWith("Ran 2 trials. 4 of 4");
    assertThat(ablate(spec, "out", "--retry-failed").out()).startsWith("Ran 1 trials");
  }

  @Test
  void storeCutAtAnyByteResumesWithoutLossOrDouble() throws IOException {
    String spec = SMALL + "algorithms: [alg1, alg2]";
    ablate(spec, "out");
    Map<String, String> whole = weights("out");
    Path file = dir.resolve("out/trials.jsonl");
    String text = Files.readString(file);
    int lineEnd = text.indexOf('\n');
    for (int cut : new int[] {lineEnd - 9, lineEnd, text.length() - 1}) {
      Files.writeString(file, text.substring(0, cut));
      ablate(spec, "out");
      assertThat(weights("out")).isEqualTo(whole);
      assertThat(Files.readString(file)).startsWith(text.substring(0, cut < lineEnd ? 0 : cut));
    }
    Files.writeString(file, text.replace("\"formatVersion\":1", "\"formatVersion\":2"));
    ablate(spec, "out").assertFails(2, "version 2");
    Files.writeString(file, "junk\n" + text);
    ablate(spec, "out").assertFails(2, "trials.jsonl:1");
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
        .startsWith("Ran 0 trials. 8 of 8");
    assertThat(weights("all")).isEqualTo(weights("whole"));
    ablate(spec, "a", "--shard", "0/3").assertFails(2, "from 1");
  }

  @Test
  @Lengthy
  void trialsThatThrowHangExhaustOrExitAreRecordedAndTheRestGoOn() throws IOException {
    Path plugin = dir.resolve("plugin");
    Files.createDirectories(plugin.resolve("META-INF/services"));
    Files.writeString(plugin.resolve("META-INF/services/org.nmtsp.api.spi.Plugin"), "Moody");
    Path source =
        Files.writeString(
            dir.resolve("Moody.java"),
            """
            import org.nmtsp.api.*;
            import org.nmtsp.api.spi.*;
            @Id(value = "moody", description = "")
            public class Moody implements TspAlgorithm, Plugin {
              public java.util.List<Class<? extends Extension>> extensions() { return java.util.List.of(Moody.class); }
              public Construction solve(Graph graph, Context context) {
                System.out.print(' ');
                if (context.seed() == 1) throw new IllegalStateException("no");
                while (context.seed() == 2) java.util.concurrent.locks.LockSupport.park();
                for (var all = new java.util.ArrayList<long[]>(); context.seed() == 3; ) all.add(new long[1 << 20]);
                if (context.seed() == 4) System.exit(7);
                return Construction.of(Tour.identity(graph.size()), java.util.Optional.empty(), "");
              }
            }
            """);
    String[] compile = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      plugin.toString(),
      source.toString()
    };
    assertThat(javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, compile))
        .isZero();
    String spec =
        "plugins: plugin\n"
            + "instances: {generate: random, n: 9}\n"
            + "algorithms: moody\n"
            + "timeout: 4\n"
            + "memory: 64m\n"
            + "columns: []\n"
            + "seeds: ";
    assertThat(ablate(spec + "1..5", "out").code()).isZero();
    assertThat(
            store("out").stream().sorted(Comparator.comparingInt(row -> row.get("seed").asInt())))
        .extracting(row -> row.get("status").asText())
        .containsExactly("error", "timeout", "out-of-memory", "crashed", "ok");
    assertThat(store("out").toString()).contains("algorithm 'moody' called System.exit");

    assertThat(ablate(spec + "5", "out").out()).startsWith("Ran 0");
    Files.writeString(source, Files.readString(source).replace("\"no\"", "\"never\""));
    assertThat(javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, compile))
        .isZero();
    assertThat(ablate(spec + "5", "out").out())
        .as("a new version of the plugin")
        .startsWith("Ran 1");
  }
}
