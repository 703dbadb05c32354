package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.SmallCase;
import org.nmtsp.api.Tour;
import org.nmtsp.fixtures.Lengthy;

class StoredTrialsTest {
  /** Its three tours weigh 10, 21 and 23 with the lighter direction of each pair. */
  private static final String TABLE = "0,1,8,4\n1,0,2,9\n8,2,0,3\n5,9,3,0\n";

  @TempDir Path dir;

  @Test
  void rowSaysWhatReallyRan() throws IOException {
    Lab lab = new Lab(dir);
    lab.ablate(
        """
        instances: [{generate: euclidean, n: 9}, {generate: campus, n: 50, k: 20}]
        algorithms: alg2
        search-modes: exhaustive
        time-limit: 1
        reference: exact
        reference-time-limit: 0.000001
        """);
    List<TrialRow> rows = lab.rows();
    TrialRow.Outcome metric = rows.get(0).outcome().orElseThrow();
    assertThat(metric.smallCase()).contains(SmallCase.NO_BAD_VERTEX);
    assertThat(metric.called().orElseThrow()).containsEntry("metric-oracle", "christofides");
    assertThat(rows.get(1).outcome().orElseThrow().cutShort()).isTrue();
    assertThat(rows.get(1).optimum()).as("not proved").isEmpty();
    TrialRow.Provenance provenance = rows.get(0).provenance().orElseThrow();
    assertThat(provenance.build()).matches(".+\\+[0-9a-f]{16}");
    assertThat(provenance.jvm()).contains(Runtime.version().toString());
    assertThat(dir.resolve("out/specs.jsonl")).content().contains("search-modes: exhaustive");
  }

  @Test
  @Lengthy
  void shardsProveEachOptimumOnceAndGiveTheRowsOfOneRun() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("a/t.csv", TABLE);
    lab.write("b/t.csv", TABLE.replace('1', '2'));
    String spec =
        "instances: [{file: a/t.csv, symmetrize: min}, b/t.csv]\nreference: exact\nseeds: [1, 2]\n";
    lab.ablate(spec + "best: {t: 10}").assertFails(2, "ambiguous", "a/t.csv", "b/t.csv");
    lab.ablate(spec);
    List<TrialRow> whole = lab.rows();
    assertThat(whole)
        .map(row -> row.file().orElseThrow() + " " + row.optimum().orElseThrow())
        .containsExactly("a/t.csv 10", "a/t.csv 10", "b/t.csv 11", "b/t.csv 11");

    Files.move(dir.resolve("out"), dir.resolve("whole"));
    for (String shard : List.of("1", "2")) {
      lab.ablate(spec, "--shard", shard + "/2");
      assertThat(Files.readAllLines(dir.resolve("out/references.jsonl"))).hasSize(1);
      Files.move(dir.resolve("out"), dir.resolve(shard));
    }
    assertThat(lab.ablate(spec, "--merge", dir.resolve("1"), dir.resolve("2")).out())
        .startsWith("Ran 0");
    assertThat(lab.rows())
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*history", ".*(seconds|phases|date)")
        .isEqualTo(whole);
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
