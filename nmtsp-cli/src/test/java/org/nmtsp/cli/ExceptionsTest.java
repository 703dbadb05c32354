package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExceptionsTest {
  private static final String TABLE =
      ",Ash,\"Elm, North\",Oak,Yew\n"
          + "Ash,0,1,9,1\n"
          + "\"Elm, North\",1,0,1,9\n"
          + "Oak,9,1,0,1\n"
          + "Yew,1,9,1,0\n";

  @TempDir Path dir;

  private Cli solve(String exceptions, Object... more) throws IOException {
    Lab lab = new Lab(dir);
    return Cli.run(
        ObjectArrays.concat(
            new Object[] {
              "solve", lab.write("t.csv", TABLE), "--exceptions", lab.write("e.csv", exceptions)
            },
            more,
            Object.class));
  }

  @Test
  void theyReplaceWeightsInSolveVerifyAndASpec() throws IOException {
    assertThat(
            solve(
                    "\uFEFFfrom,to,weight\r\nAsh,\"Elm, North\",2.5\r\n# a ferry\r\n3 4 0\r\n",
                    "--json",
                    "-o",
                    dir.resolve("r.json"))
                .json()
                .get("weight")
                .asText())
        .isEqualTo("4.5");
    assertThat(Cli.run("verify", dir.resolve("t.csv"), dir.resolve("r.json"), "--strict").code())
        .isZero();
    Lab lab = new Lab(dir);
    lab.ablate("instances: {file: t.csv, exceptions: e.csv}");
    assertThat(lab.rows().get(0).outcome().orElseThrow().weight()).isEqualTo("4.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ash,Fir,1|no place is called 'Fir'",
        "1 2 1/1 2 3|has an exception already",
        "1 2 1/2 1 1|given twice",
        "1 2 -1|is negative",
        "1 1 1|needs two places",
        "1 2|found 2 cells",
        "1;2;1,5|not a number"
      })
  void aFaultIsNamed(String lines, String words) throws IOException {
    solve(lines.replace('/', '\n')).assertFails(2, words);
  }

  @Test
  void theirFileIsNeverOverwritten() throws IOException {
    assertThat(solve("1 2 3", "-o", dir.resolve("e.csv")).code()).isEqualTo(2);
    assertThat(dir.resolve("e.csv")).hasContent("1 2 3");
  }
}
