package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plugins that print or exit, against the real entry point in a JVM of its own. */
@Timeout(120)
class UnrulyPluginTest {
  @TempDir static Path dir;

  @BeforeAll
  static void compile() throws IOException {
    PluginJars.compile(PluginJars.sources("unruly"), dir.resolve("plugin"), "third.party.Unruly");
    Files.writeString(dir.resolve("line.csv"), "0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0\n");
  }

  private static Process start(String oracle, String habit) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "solve", "line.csv", "--json", "--plugin=plugin"));
    command.addAll(
        List.of("--algorithm=metric", "--metric-oracle=" + oracle, "--option=habit=" + habit));
    ProcessBuilder builder = new ProcessBuilder(command);
    // A JVM announces these options on standard error, which the tests read.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder
        .directory(dir.toFile())
        .redirectOutput(dir.resolve("out").toFile())
        .redirectError(dir.resolve("err").toFile())
        .start();
  }

  private static Cli finish(Process process) throws IOException, InterruptedException {
    try {
      return new Cli(
          process.waitFor(),
          Files.readString(dir.resolve("out")),
          Files.readString(dir.resolve("err")));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void whatAPluginPrintsGoesToStandardError() throws IOException, InterruptedException {
    Cli run = finish(start("rude", "PRINT"));
    assertThat(run.json().get("weight").asInt()).isEqualTo(6);
    assertThat(run.out()).doesNotContain("a banner", "chatter");
    assertThat(run.err()).contains("a banner", "chatter");
  }

  @ParameterizedTest
  @CsvSource({"rude,EXIT", "rude,EXIT_WHEN_MADE", "rude,EXIT_ELSEWHERE", "doomed,PRINT"})
  void aPluginThatExitsIsNamed(String oracle, String habit)
      throws IOException, InterruptedException {
    Cli run = finish(start(oracle, habit));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("metric-oracle '" + oracle + "' called System.exit")
        .doesNotContain("interrupted");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no signal that a JVM can handle")
  void aSignalStillGivesTheBestResultSoFar() throws IOException, InterruptedException {
    Process process = start("rude", "WAIT");
    while (process.isAlive() && !Files.readString(dir.resolve("err")).contains("chatter")) {
      Thread.sleep(20);
    }
    process.destroy();
    Cli run = finish(process);
    assertThat(run.json().get("cutShort").asBoolean()).isTrue();
    assertThat(run.err()).contains("interrupted").doesNotContain("System.exit");
  }
}
