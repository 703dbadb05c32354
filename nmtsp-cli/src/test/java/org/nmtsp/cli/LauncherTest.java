package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.fixtures.Lengthy;

/** Starts real JVMs through jvm.sh, which both launchers share, in the environments of users. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String SPEC =
      "algorithms: metric\nmetric-oracles: double-tree\nwarm-up: false\njobs: 1\n";
  @TempDir Path dir;

  /** The script is a file, since this JVM's own locale may be unable to pass on its letters. */
  private String shell(Map<String, String> environment, String script) throws Exception {
    Files.writeString(
        dir.resolve("script.sh"),
        """
        set -eu
        . "$ROOT/tooling/nmtsp-dist/src/lib/jvm.sh"
        compiler_flags=$ROOT/python/nmtsp/compiler.flags
        jvm() { (find_java; run_java -XX:TieredStopAtLevel=1 "$@"); }
        nmtsp() { jvm org.nmtsp.cli.Main "$@"; }
        """
            + script);
    ProcessBuilder builder =
        new ProcessBuilder("sh", "script.sh").directory(dir.toFile()).redirectErrorStream(true);
    Map<String, String> all = builder.environment();
    all.keySet().removeIf(name -> name.matches(".*JAVA.*|LC_.*|LANG"));
    all.put("ROOT", System.getProperty("nmtsp.root"));
    all.put("JAVA_HOME", System.getProperty("java.home"));
    all.put("CLASSPATH", System.getProperty("java.class.path"));
    all.putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -Xss1m, Serial",
    "JAVA_OPTS, -XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
    "JDK_JAVA_OPTIONS, @flags, Parallel",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=flags, Parallel",
    "_JAVA_OPTIONS, -XX:+UseG1GC, G1"
  })
  void theUsersCollectorReplacesOurs(String variable, String options, String collector)
      throws Exception {
    Files.writeString(dir.resolve("flags"), "-XX:+UseParallelGC");
    assertThat(shell(Map.of(variable, options), "jvm -Xlog:gc -version"))
        .contains("Using " + collector);
  }

  @ParameterizedTest
  @CsvSource({"LC_ALL, POSIX", "LANG, ''", "LANG, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8"})
  void anAsciiOrMissingLocaleBecomesUtf8(String variable, String locale) throws Exception {
    assertThat(shell(Map.of(variable, locale), "jvm -XshowSettings:properties -version"))
        .contains("sun.jnu.encoding = UTF-8");
  }

  @Test
  void aDefaultSolveGetsTheSharedCompilerFlags() throws Exception {
    assertThat(shell(Map.of(), "jvm -XX:+PrintCommandLineFlags -version solve"))
        .contains("-XX:-C1ProfileBranches", "-XX:Tier4BackEdgeThreshold=");
  }

  @Test
  void aWorkerThatCannotStartEndsTheRunAndStoresNothing() throws Exception {
    Files.writeString(
        dir.resolve("spec.yaml"), "instances: {generate: euclidean, n: 8}\nmemory: 64m\n" + SPEC);
    // The first heap fits under the command's own limit, but not under the worker's.
    assertThat(
            shell(
                Map.of("JAVA_TOOL_OPTIONS", "-Xms128m", "JAVA_OPTS", "-Xmx256m"),
                "nmtsp ablate spec.yaml --out out || echo \"exit $?\""))
        .contains("cannot start a worker process", "Initial heap size", "exit 2");
    assertThat(dir.resolve("out").toFile().listFiles()).allMatch(file -> file.length() == 0);
  }

  @Test
  @Lengthy
  void umlautsAndACollectorReachTheCommandAndItsWorkers() throws Exception {
    Files.writeString(
        dir.resolve("table"),
        ",Bonn,Köln,Ulm,Fürth\nBonn,0,1,4,3\nKöln,1,0,5,3\nUlm,4,5,0,2\nFürth,3,3,2,0\n");
    Files.writeString(dir.resolve("spec"), "instances: städte.csv\n" + SPEC);
    assertThat(
            shell(
                Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"),
                """
                trap 'cd ..; rm -r Übung' EXIT
                mkdir Übung; cd Übung; cp ../table städte.csv; cp ../spec spec.yaml
                nmtsp solve städte.csv --start Köln --output größe.json
                cat größe.json
                nmtsp ablate spec.yaml --out Läufe
                cat Läufe/trials.jsonl
                """))
        .contains("Köln", "Fürth", "\"status\":\"ok\"")
        .doesNotContain("\uFFFD");
  }
}
