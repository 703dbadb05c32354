package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Labels that are numbers, and differ from the positions of their places. */
class NumberedLabelsTest {
  @Test
  void labelsForAnInstanceWithoutAnyStayUnchecked(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "0,1,2\n1,0,4\n2,4,0\n");
    Path result = folder.resolve("r.json");
    Files.writeString(result, "{\"tour\": [1, 2, 3]}");
    assertThat(Cli.run("verify", table, result, "--strict").code()).isZero();
    Files.writeString(result, "{\"tour\": [1, 2, 3], \"tourLabels\": [\"a\", \"b\", \"c\"]}");
    assertThat(Cli.run("verify", table, result, "--strict").code()).isOne();
    Files.writeString(result, "{\"tour\": [1, 2, 3], \"walkLabels\": [\"a\"]}");
    assertThat(Cli.run("verify", table, result).out()).contains("INVALID", "no 'walk'");
  }

  private static final String NOTE = "positions in the instance, not as labels";

  @TempDir Path dir;

  private Path square(Object... labels) throws IOException {
    return Files.writeString(
        dir.resolve("p.csv"), "id,x,y\n%s,0,0\n%s,0,10\n%s,10,10\n%s,10,0\n".formatted(labels));
  }

  @Test
  void aTourFileIsSaidToCountPositions() throws IOException {
    Path tour = Files.writeString(dir.resolve("t.txt"), "3 1 4 2\n");
    assertThat(Cli.run("verify", square(3, 1, 4, 2), tour).err()).contains(NOTE);
    assertThat(Cli.run("solve", square(3, 1, 4, 2), "--initial", tour).err()).contains(NOTE);
    assertThat(Cli.run("verify", square(1, 2, 3, 4), tour).err()).doesNotContain(NOTE);
  }

  @Test
  void verifyRepeatsTheFlagsThatWereGiven() throws IOException {
    Path table = square(0, 1, 2, 3);
    String json = Cli.run("solve", table, "--start", 1, "--require", "1,3", "--json").out();
    assertThat(Cli.run("verify", table, Files.writeString(dir.resolve("r.json"), json)).err())
        .contains("checking under --start 1 --require 1,3");
  }
}
