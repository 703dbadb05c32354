package org.nmtsp.ablation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.api.Result;
import org.nmtsp.fixtures.Lengthy;

class StaleTrialsTest {
  private static final String ONE = "instances: {generate: euclidean, n: 5}\n";

  @TempDir Path dir;

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the solvers are shell scripts")
  void eachSolverHasItsNameAndRunsAgainWhenItsFilesChange() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("a.sh", "echo 1 2 3 4 5");
    lab.write("b.sh", "cat \"$1\"");
    lab.write("b tour.txt", "1 3 5 2 4\n");
    String spec =
        ONE + "algorithms: metric\nsolvers: {a: sh a.sh, b: {command: [sh, b.sh, b tour.txt]}}";
    assertThat(lab.ablate(spec)).isEqualTo(2);
    assertThat(lab.rows()).allMatch(row -> row.status() == TrialRow.Status.OK);
    assertThat(lab.rows()).map(row -> row.axes().get("metric-oracle")).containsExactly("a", "b");
    assertThat(lab.rows())
        .map(row -> row.outcome().orElseThrow().called().orElseThrow().get("metric-oracle"))
        .containsExactly("a", "b");

    lab.write("a.sh", "echo 1 2 3 4 5");
    assertThat(lab.toRun(spec)).isEmpty();
    lab.write("b tour.txt", "1 2 5 3 4\n");
    assertThat(lab.toRun(spec)).singleElement().asString().contains("metric-oracle=b");
    lab.write("a.sh", "echo 1 2 3 5 4");
    assertThat(lab.toRun(spec)).hasSize(2);
  }

  @Test
  void pluginRunsAgainWithAnotherLibraryButNotAfterARebuild() throws IOException {
    Lab lab = new Lab(dir);
    lab.jar(
        lab.compile("Lib", "public class Lib { public static void a() {} }", ""), "jars/lib.jar");
    Path classes = lab.algorithm("mine", "Lib.a();", "Lib");
    lab.jar(classes, "jars/mine.jar");
    String spec = ONE + "plugins: jars\nalgorithms: [mine, metric]";
    assertThat(lab.ablate(spec)).isEqualTo(2);
    assertThat(lab.rows()).allMatch(row -> row.status() == TrialRow.Status.OK);

    Files.setLastModifiedTime(
        classes.resolve("mine.class"), FileTime.fromMillis(1_000_000_000_000L));
    lab.jar(classes, "jars/mine.jar");
    assertThat(lab.toRun(spec)).isEmpty();
    lab.jar(
        lab.compile("Lib", "public class Lib { public static void a() { new Lib(); } }", ""),
        "jars/lib.jar");
    assertThat(lab.toRun(spec)).singleElement().asString().contains("algorithm=mine");
  }

  @Test
  void raisingALimitRunsOnlyTheTrialsThatLackedIt() throws IOException {
    Lab lab = new Lab(dir);
    lab.algorithm(
        "needy",
        """
        if (context.seed() == 1) throw new IllegalStateException("no");
        while (context.seed() == 2) java.util.concurrent.locks.LockSupport.park();
        if (context.seed() == 3) System.out.print(new byte[60 << 20].length > 0 ? "" : "?");
        """,
        "");
    String spec = ONE + "plugins: needy\nalgorithms: needy\n";
    lab.ablate(spec + "seeds: 2\ntimeout: 0.2");
    lab.ablate(spec + "seeds: [1, 3]\nmemory: 48m");
    String all = spec + "seeds: 1..3\n";
    assertThat(lab.toRun(all + "timeout: 0.1\nmemory: 48m")).isEmpty();
    assertThat(lab.toRun(all + "timeout: 0.3\nmemory: 48m"))
        .singleElement()
        .asString()
        .endsWith("seed=2");
    assertThat(lab.toRun(all + "timeout: 0.2\nmemory: 1g"))
        .singleElement()
        .asString()
        .endsWith("seed=3");
    assertThat(lab.ablate(spec + "seeds: [1, 3]\nmemory: 1g")).isOne();
    assertThat(lab.rows())
        .map(TrialRow::status)
        .containsExactly(TrialRow.Status.ERROR, TrialRow.Status.OK);
  }

  @Test
  @Lengthy
  void anotherBuildOfTheSameVersionRunsEverythingAgain() throws Exception {
    Lab lab = new Lab(dir);
    lab.ablate(ONE + "algorithms: metric");
    Path home = Path.of(Result.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path copy = dir.resolve("copy.jar");
    if (Files.isDirectory(home)) {
      lab.jar(home, "copy.jar");
    } else {
      Files.copy(home, copy);
    }
    assertThat(dryRunWith(copy)).isEqualTo("0");
    try (java.nio.file.FileSystem jar = java.nio.file.FileSystems.newFileSystem(copy)) {
      Files.writeString(jar.getPath("org/nmtsp/api/Added.class"), "new code");
    }
    assertThat(dryRunWith(copy)).isEqualTo("1");
  }

  private String dryRunWith(Path jar) throws IOException {
    Process process =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-cp",
                jar + File.pathSeparator + System.getProperty("java.class.path"),
                Lab.class.getName())
            .directory(dir.toFile())
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }
}
