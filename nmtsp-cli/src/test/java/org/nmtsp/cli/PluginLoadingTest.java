package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.core.plugin.PluginPath;

class PluginLoadingTest {
  private static final String PLUGIN = "third.party.Faulty";

  @TempDir static Path dir;
  private static Path classes;
  private static Path jar;
  private static Path line;

  @BeforeAll
  static void build() throws IOException {
    classes =
        PluginJars.compile(
            PluginJars.sources("faulty"),
            dir.resolve("classes"),
            "# A comment",
            "",
            PLUGIN + " # another");
    jar = PluginJars.pack(classes, dir.resolve("with space/faulty.jar"));
    line = Files.writeString(dir.resolve("points"), "line 6");
  }

  private static Path changed(String name, Consumer<Map<String, byte[]>> change)
      throws IOException {
    return PluginJars.pack(classes, dir.resolve(name), change);
  }

  private static String classFile(String nested) {
    return "third/party/Faulty" + nested + ".class";
  }

  private static Cli moody(Path plugin, String option) {
    return Cli.run(
        "solve",
        line,
        "--plugin",
        plugin,
        "--algorithm",
        "metric",
        "--metric-oracle",
        "moody",
        "--option",
        option,
        "--json");
  }

  @Test
  void jarsAndBothKindsOfDirectoryLoad() {
    assertThat(Cli.run("plugins").out()).doesNotContain("moody");
    for (Path plugin : List.of(jar, classes, jar.getParent())) {
      assertThat(Cli.run("plugins", "--plugin", plugin).out())
          .contains("Fails as its mood says", "--option moody.mood=FINE");
      assertThat(moody(plugin, "moody.mood=LIBRARY").json().get("weight").asInt()).isEqualTo(10);
    }
  }

  @Test
  void aDirectoryOfJarsMayHoldLibraries() throws IOException {
    Path alone = changed("split/a.jar", files -> files.remove(classFile("$Library")));
    Path library =
        changed("split/b.jar", files -> files.keySet().retainAll(Set.of(classFile("$Library"))));
    moody(alone, "mood=LIBRARY").assertFails(2, "metric-oracle 'moody'", "Faulty$Library");
    assertThat(moody(alone.getParent(), "mood=LIBRARY").json().get("weight").asInt()).isEqualTo(10);
    assertThat(PluginPath.expand(List.of(alone.getParent(), alone)))
        .containsExactly(alone.toRealPath(), library.toRealPath());
  }

  @Test
  void theSameJarTwiceIsNoDuplicateButAnotherVersionIs() throws IOException {
    Path copy = Files.copy(jar, dir.resolve("copy.jar"));
    assertThat(
            Cli.run(
                    "plugins",
                    "--plugin",
                    jar,
                    "--plugin",
                    jar,
                    "--plugin",
                    jar.getParent(),
                    "--plugin",
                    copy)
                .out())
        .containsOnlyOnce("Fails as its mood says");
    Path newer = changed("newer.jar", files -> files.put("CHANGES", new byte[1]));
    Cli.run("plugins", "--plugin", jar, "--plugin", newer)
        .assertFails(2, PLUGIN, "faulty.jar", "newer.jar");
  }

  @Test
  void theEnvironmentAddsToTheFlags() throws IOException, InterruptedException {
    Path other =
        PluginJars.compile(
            PluginJars.sources("guessing"), dir.resolve("other"), "third.party.OneHub$Listing");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "plugins",
                "--plugin",
                other.toString())
            .redirectErrorStream(true);
    builder
        .environment()
        .put(
            "NMTSP_PLUGIN_PATH",
            String.join(File.pathSeparator, "", jar.toString(), jar.getParent().toString(), ""));
    Process process = builder.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("moody", "one-hub");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void everyCommandThatReadsTakesPluginsAndOptions() {
    Path tour = dir.resolve("points.tour");
    assertThat(
            Cli.run("solve", line, "--plugin", jar, "--option", "line.step=7", "-o", tour, "--json")
                .json()
                .get("weight")
                .asInt())
        .isEqualTo(70);
    assertThat(
            Cli.run("verify", line, tour, "--plugin", jar, "--option", "line.step=3", "--json")
                .json()
                .get("weight")
                .asInt())
        .isEqualTo(30);
    assertThat(Cli.run("analyze", line, "--plugin", jar, "--option", "claim.vertex=4").out())
        .containsPattern("claim +1.*: 5");
  }

  @Test
  void aPathWithNoPluginIsNamed() throws IOException {
    Cli.run("plugins", "--plugin", dir.resolve("gone.jar")).assertFails(2, "gone.jar", "no such");
    Cli.run("plugins", "--plugin", line).assertFails(2, "points", "not a jar");
    Cli.run("plugins", "--plugin", Files.createDirectory(dir.resolve("empty")))
        .assertFails(2, "empty", "no plugin");
    Cli.run("plugins", "--plugin", changed("plain.jar", files -> files.remove(PluginJars.SERVICES)))
        .assertFails(2, "plain.jar", "no plugin", PluginJars.SERVICES);
    Path beside = changed("mixed/a.jar", files -> {}).resolveSibling("cut.jar");
    Files.write(beside, Arrays.copyOf(Files.readAllBytes(jar), 100));
    Cli.run("plugins", "--plugin", beside.getParent()).assertFails(2, "cut.jar", "not a jar");
  }

  @ParameterizedTest
  @CsvSource({
    "third.party.Typo, no such class",
    "two words, no such class",
    "# nothing, no plugin",
    "third.party.Faulty$Selfish, does not implement Plugin",
    "third.party.Faulty$Stillborn, no licence"
  })
  void aBrokenServiceFileNamesItsJar(String content, String cause) throws IOException {
    String name = "service" + content.hashCode() + ".jar";
    Cli.run(
            "plugins",
            "--plugin",
            changed(name, files -> files.put(PluginJars.SERVICES, content.getBytes(UTF_8))))
        .assertFails(2, name, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$Moody", "$Part"})
  void aMissingClassNamesItsPlugin(String nested) throws IOException {
    Cli.run(
            "plugins",
            "--plugin",
            changed("without" + nested + ".jar", files -> files.remove(classFile(nested))))
        .assertFails(2, "plugin " + PLUGIN, nested + " is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "$Moody"})
  void aClassForANewerJavaNamesItsPlugin(String nested) throws IOException {
    // Bytes 6 and 7 of a class file are its major version.
    Cli.run(
            "plugins",
            "--plugin",
            changed("future" + nested + ".jar", files -> files.get(classFile(nested))[7] = 127))
        .assertFails(2, "plugin " + PLUGIN, "newer Java");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mood=SHORT | a tour of 5 vertices", "mood=REPEAT | visits vertex 0 twice",
            "mood=NULL | returned null", "mood=THROW | first line second line",
            "mood=ERROR | unheard of",
        "mood=sad | one of FINE, SHORT", "loud=yes | one of true, false", "heat=warm | a number",
            "heat=NaN | a number",
            "heat=-1 | cannot be made: java.lang.IllegalArgumentException: too cold"
      })
  void aFaultNamesItsOracle(String option, String cause) {
    moody(jar, "moody." + option).assertFails(2, "metric-oracle 'moody'", cause);
  }

  @Test
  void badOptionsAreRefusedEvenIfTheRunWouldNotUseThem() {
    moody(jar, "claim.vertex=3000000000").assertFails(2, "parameter 'claim'", "whole number");
    moody(jar, "moody.temper=1").assertFails(2, "moody.temper", "moody.mood");
    moody(jar, "moody.mood").assertFails(2, "ID.KEY=VALUE", "moody.mood");
  }

  @Test
  void aNonMatchingAndAFailingReaderAreNamed() throws IOException {
    Cli.run("solve", line, "--plugin", jar, "--algorithm", "metric", "--matcher", "selfish")
        .assertFails(2, "matcher 'selfish'", "no perfect matching");
    Cli.run("solve", Files.writeString(dir.resolve("bad"), "line six"), "--plugin", jar)
        .assertFails(2, "reader 'line'", "six");
  }

  @ParameterizedTest
  @ValueSource(strings = {"alg3", "alg4", "t-tour"})
  void aFalseWitnessIsRefused(String algorithm) {
    Cli.run("solve", Cli.EXAMPLE, "--plugin", jar, "--algorithm", algorithm, "--parameter", "claim")
        .assertFails(2, "parameter 'claim'", "no violating set");
    Cli.run(
            "solve",
            Cli.EXAMPLE,
            "--plugin",
            jar,
            "--algorithm",
            algorithm,
            "--parameter",
            "claim",
            "--option",
            "vertex=40")
        .assertFails(2, "parameter 'claim'", "unknown vertex");
  }
}
