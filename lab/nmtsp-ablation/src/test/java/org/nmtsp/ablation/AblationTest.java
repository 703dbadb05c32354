package org.nmtsp.ablation;

import static com.google.common.collect.ImmutableMap.toImmutableMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.fixtures.Lengthy;

class AblationTest {
  private static final String SMALL = "instances: {generate: campus, n: 20, k: 5, seeds: [1, 2]}\n";

  @TempDir Path dir;

  private Map<String, BigDecimal> weights() {
    return new Lab(dir)
        .rows().stream()
            .collect(toImmutableMap(TrialRow::key, row -> row.outcome().orElseThrow().weight()));
  }

  @Test
  void unusedAxesDoNotMultiplyTrials() throws IOException {
    List<String> trials =
        new Lab(dir)
            .toRun(
                SMALL
                    + "algorithms: [alg1, alg2]\n"
                    + "metric-oracles: [christofides, double-tree]\n"
                    + "matchers: [blossom-v, greedy]\n"
                    + "search-modes: [bounded, certified]\n"
                    + "epsilons: [0.1, 0.2]");
    // alg1: christofides with each matcher, and double-tree. alg2: each matcher in each mode.
    assertThat(trials).hasSize(14);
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
  void mistakeIsReportedWithItsLineBeforeAnythingRuns(String line, String cause) {
    new Lab(dir).assertRefuses(SMALL + line, "spec.yaml:4", cause);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void storeCutAtAnyByteResumesWithoutLossOrDouble() throws IOException {
    Lab lab = new Lab(dir);
    String spec = SMALL + "algorithms: [alg1, alg2]";
    lab.ablate(spec);
    Map<String, BigDecimal> whole = weights();
    Path file = dir.resolve("out/trials.jsonl");
    String text = Files.readString(file);
    int lineEnd = text.indexOf('\n');
    for (int cut : new int[] {lineEnd - 9, lineEnd, text.length() - 1}) {
      Files.writeString(file, text.substring(0, cut));
      lab.ablate(spec);
      assertThat(weights()).isEqualTo(whole);
      assertThat(Files.readAllLines(file)).hasSize(whole.size());
      assertThat(Files.readString(file)).startsWith(text.substring(0, cut < lineEnd ? 0 : cut));
    }
    Files.writeString(file, text.replace("\"formatVersion\":1", "\"formatVersion\":2"));
    lab.assertRefuses(spec, "version 2");
    Files.writeString(file, "junk\n" + text);
    lab.assertRefuses(spec, "trials.jsonl:1");
  }

  @Test
  @Lengthy
  void trialsThatThrowHangExhaustOrExitAreRecordedAndTheRestGoOn() throws IOException {
    Lab lab = new Lab(dir);
    String moods =
        """
        System.out.print(' ');
        if (context.seed() == 1) throw new IllegalStateException("no");
        while (context.seed() == 2) java.util.concurrent.locks.LockSupport.park();
        for (var all = new java.util.ArrayList<long[]>(); context.seed() == 3; ) all.add(new long[1 << 20]);
        if (context.seed() == 4) System.exit(7);
        """;
    lab.algorithm("moody", moods, "");
    String spec =
        """
        plugins: moody
        instances: {generate: random, n: 9}
        algorithms: moody
        timeout: 4
        memory: 64m
        """;
    assertThat(lab.ablate(spec + "seeds: 1..5")).isEqualTo(5);
    assertThat(lab.rows())
        .map(row -> row.status().toString())
        .containsExactly("error", "timeout", "out-of-memory", "crashed", "ok");
    assertThat(lab.rows().get(3).message()).contains("algorithm 'moody' called System.exit");

    assertThat(lab.ablate(spec + "seeds: 5")).isZero();
    lab.algorithm("moody", moods.replace("\"no\"", "\"never\""), "");
    assertThat(lab.ablate(spec + "seeds: 5")).as("a new version of the plugin").isOne();
  }
}
