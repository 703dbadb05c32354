package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.cli.text.Terminal;
import picocli.CommandLine;

class OverwriteTest {
  private static final String TABLE = "0,3,5,4\n3,0,2,6\n5,2,0,7\n4,6,7,0\n";
  private static final List<String> READ =
      List.of(
          "FILE",
          "--initial",
          "--plugin",
          "--option",
          "--guess-from",
          "--exceptions",
          "--stops",
          "--penalties");
  private static final List<String> WRITTEN = List.of("--output", "--html", "--proof", "--trace");

  @TempDir Path dir;

  /** Each output of each command against each of its inputs, under four names for one file. */
  @ParameterizedTest
  @ValueSource(strings = {"solve", "analyze", "worst", "generate"})
  void noOutputOverwritesWhatItsCommandReads(String command) throws IOException {
    List<String> flags = fileFlags(command);
    Path table = Files.writeString(dir.resolve("table.csv"), TABLE);
    byte[] jar = pluginJar();
    int tried = 0;
    for (List<String> pair : Lists.cartesianProduct(READ, WRITTEN)) {
      // What the other commands read, generate writes.
      boolean bothWritten = command.equals("generate") && pair.get(0).equals("--exceptions");
      if (!flags.containsAll(pair)
          || bothWritten
          || pair.equals(List.of("--initial", "--output"))) {
        continue;
      }
      String ending = command.equals("worst") ? ".tsp" : ".csv";
      Path input = Files.write(dir.resolve("input" + tried++ + ending), jar);
      for (Path output : namesOf(input, ending)) {
        List<Object> words = new ArrayList<>(List.of(command, pair.get(1), output));
        if (flags.contains("FILE")) {
          words.add(pair.get(0).equals("FILE") ? input : table);
        }
        if (command.equals("generate")) {
          words.addAll(List.of("gate", "--n", 9));
        }
        if (!pair.get(0).equals("FILE")) {
          words.add(pair.get(0));
          words.add(pair.get(0).equals("--option") ? "external.command=sh " + input : input);
        }
        Cli.run(words.toArray()).assertFails(2, pair.get(1) + " would overwrite the input");
        assertThat(input).hasBinaryContent(jar);
      }
    }
    assertThat(tried).isGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "analyze", "worst", "generate"})
  void everyFlagThatTakesAFileIsTriedAbove(String command) {
    assertThat(fileFlags(command)).isSubsetOf(Iterables.concat(READ, WRITTEN));
  }

  @Test
  void noTwoOutputsShareAFile() throws IOException {
    Path file = dir.resolve("new.json");
    Path link = Files.createSymbolicLink(dir.resolve("link.json"), file);
    for (List<String> pair : Lists.cartesianProduct(WRITTEN, WRITTEN)) {
      if (!pair.get(0).equals(pair.get(1))) {
        Cli.run("solve", Cli.EXAMPLE, pair.get(0), file, pair.get(1), link)
            .assertFails(2, "need a file each");
      }
    }
    Cli.run("generate", "points", "--n", 9, "-o", file, "--exceptions", link)
        .assertFails(2, "need a file each");
    assertThat(file).doesNotExist();
  }

  @Test
  void aPythonPluginAndTheModulesBesideItAreSpared() throws IOException {
    Path plugin = Files.writeString(dir.resolve("mine.py"), "import helper");
    for (Path file : List.of(plugin, Files.writeString(dir.resolve("helper.py"), "X = 1"))) {
      Cli.run("solve", Cli.EXAMPLE, "--plugin", plugin, "--trace", file)
          .assertFails(2, "would overwrite the input");
    }
  }

  @Test
  void aResultMayBeUpdatedInPlace() throws IOException {
    Path table = Files.writeString(dir.resolve("table.csv"), TABLE);
    Path result = Files.writeString(dir.resolve("r.json"), "{\"tour\": [1, 3, 2, 4]}");
    assertThat(Cli.run("solve", table, "--initial", result, "-o", result).code()).isZero();
    assertThat(Cli.run("verify", table, result, "--json").json().get("weight").asInt())
        .isEqualTo(16);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"results.csv", "report.html", "summary.tex", "trials.jsonl", "plots/ratios.svg"})
  void anAblationSparesItsInstancesAndItsSpec(String name) throws IOException {
    Lab lab = new Lab(dir);
    Path file = lab.write("out/" + name, TABLE);
    lab.ablate("instances: [out/" + name + "]").assertFails(2, "would overwrite the input");
    assertThat(file).hasContent(TABLE);
    lab.write("out/" + name, "instances: [{generate: euclidean, n: 5}]");
    Cli.run("ablate", file, "--out", dir.resolve("out"))
        .assertFails(2, "would overwrite the input");
  }

  @Test
  void aFailedOutputLosesNoOther() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Path table = Files.writeString(dir.resolve("table.csv"), TABLE);
    for (String failing : WRITTEN) {
      List<Object> words = new ArrayList<>(List.of("solve", table));
      WRITTEN.forEach(
          flag -> Collections.addAll(words, flag, dir.resolve(failing + flag + ".json")));
      Files.createSymbolicLink(dir.resolve(failing + failing + ".json"), Path.of("/dev/full"));
      Cli run = Cli.run(words.toArray());
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains(failing + failing + ".json: cannot be written");
      assertThat(WRITTEN)
          .filteredOn(flag -> !flag.equals(failing))
          .allSatisfy(flag -> assertThat(dir.resolve(failing + flag + ".json")).isNotEmptyFile());
    }
  }

  private List<Path> namesOf(Path file, String ending) throws IOException {
    return List.of(
        file,
        dir.resolve("../" + dir.getFileName() + "/" + file.getFileName()),
        Files.createSymbolicLink(Path.of(file + ".soft" + ending), file),
        Files.createLink(Path.of(file + ".hard" + ending), file));
  }

  /** Nothing is read before the refusal but a plugin's list, so this can stand for any input. */
  private static byte[] pluginJar() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      jar.putNextEntry(new ZipEntry("META-INF/services/org.nmtsp.api.spi.Plugin"));
      jar.write('P');
    }
    return bytes.toByteArray();
  }

  private static List<String> fileFlags(String command) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Main.commands(new Terminal(nowhere, nowhere, false), command)
        .getSubcommands()
        .get(command)
        .getCommandSpec()
        .args()
        .stream()
        .filter(
            arg ->
                List.of(arg.auxiliaryTypes()).contains(Path.class)
                    || arg.paramLabel().equals("FILE")
                    || arg.paramLabel().equals("ID.KEY=VALUE"))
        .map(arg -> arg instanceof CommandLine.Model.OptionSpec flag ? flag.longestName() : "FILE")
        .toList();
  }
}
