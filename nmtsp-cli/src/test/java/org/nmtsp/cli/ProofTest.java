package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofTest {
  @TempDir Path dir;

  private JsonNode solve(Object instance, String proof, Object... flags) {
    Stream<Object> fixed =
        Stream.of(
            "solve",
            instance,
            "--json",
            "-o",
            dir.resolve("r.json"),
            "--proof",
            dir.resolve(proof));
    return Cli.run(Stream.concat(fixed, Arrays.stream(flags)).toArray()).json();
  }

  private Cli verify(Object instance, String proof) {
    return Cli.run(
        "verify", instance, dir.resolve("r.json"), "--strict", "--proof", dir.resolve(proof));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--seed=1", "--open", "--exact-oracle=branch-and-bound", "--time-limit=20"})
  void anOptimumIsCheckedWithoutSolvingAgain(String flag) {
    assertThat(solve(Cli.EXAMPLE, "p.gz", flag).get("provenOptimal").asBoolean()).isTrue();
    Cli run = verify(Cli.EXAMPLE, "p.gz");
    assertThat(run.code()).as(run.out()).isZero();
    assertThat(run.out()).contains("the proof of", "optimality").doesNotContain("solving again");
  }

  @Test
  void aNamedAlgorithmKeepsItsTourAndOracles() {
    JsonNode plain = Cli.run("solve", Cli.EXAMPLE, "--algorithm", "alg1", "--json").json();
    JsonNode proved = solve(Cli.EXAMPLE, "p", "--algorithm", "alg1");
    assertThat(proved.get("tour")).isEqualTo(plain.get("tour"));
    assertThat(proved.get("oracles")).isEqualTo(plain.get("oracles"));
    assertThat(proved.get("lowerBound"))
        .isEqualTo(Cli.run("solve", Cli.EXAMPLE, "--json").json().get("weight"));
    assertThat(verify(Cli.EXAMPLE, "p").code()).isZero();
  }

  @Test
  void aFalseProofFailsAndADamagedOneIsRefused() throws IOException {
    solve(Cli.EXAMPLE, "p");
    String proof = Files.readString(dir.resolve("p"));
    Files.writeString(dir.resolve("false"), proof.replace("bound ", "bound 1"));
    Cli run = verify(Cli.EXAMPLE, "false");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("INVALID", "does not reach");
    Files.writeString(dir.resolve("short"), proof.replace("end\n", ""));
    verify(Cli.EXAMPLE, "short").assertFails(2, "cut short");
    Files.writeString(
        dir.resolve("other"),
        proof.replace("weights ", "weights 0").replaceFirst(".\nscale", "\nscale"));
    verify(Cli.EXAMPLE, "other").assertFails(2, "other weights");
    Files.writeString(dir.resolve("newer"), proof.replace("proof 1", "proof 2"));
    verify(Cli.EXAMPLE, "newer").assertFails(2, "newer");
    verify(Cli.EXAMPLE, "r.json").assertFails(2, "is no proof");
  }

  @Test
  void anOptimumOfUnroundedNumbersStaysUnchecked() throws IOException {
    Path table =
        Files.writeString(
            dir.resolve("t.json"),
            "[[0,1.00000000000000000000001,5,2],[1.00000000000000000000001,0,3,6],[5,3,0,4],[2,6,4,0]]");
    Cli solved =
        Cli.run("solve", table, "--json", "-o", dir.resolve("r.json"), "--proof", dir.resolve("p"));
    assertThat(solved.json().get("provenOptimal").asBoolean()).isTrue();
    assertThat(solved.err()).contains("the proof shows only", "rounded");
    Cli run = verify(table, "p");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("valid as far as checked", "falls short");
  }

  @Test
  void aFileThatCannotBeWrittenIsRefusedBeforeTheRun() {
    Cli.run("solve", Cli.EXAMPLE, "--proof", dir.resolve("no/p")).assertFails(2, "directory");
  }
}
