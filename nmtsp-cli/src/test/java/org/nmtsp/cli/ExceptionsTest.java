package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
                    "\uFEFFfrom,to,weight\r\nAsh,\"Elm, North\",2.5\r\n# a ferry\r\n3,4,0\r\n",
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
        "to,weight/Ash,1|expected two places and a weight",
        "1;2;1,5/1;3;2.5|another decimal mark",
        "1;2;1.500|may be 1.500 or 1500",
        "Fir,Pine,closed/Ash,Oak,1|no place is called 'Fir'",
        "Ash,Oak,inf|a closed road takes a large one",
        "from,to,km,minutes/Ash,Oak,1,2|one column of weights",
        "from,to,km,oneway/Ash,Oak,1,yes|cannot be honoured"
      })
  void aFaultIsNamed(String lines, String words) throws IOException {
    solve(lines.replace('/', '\n')).assertFails(2, words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 4 0.5",
        "Ferries/why;toll in km;to;from/ice;0,5;Oak;Yew",
        "u\tv\tw/Oak\t#4\t0.5",
        "| from | to | minutes |/|---|---|---|/| Oak | Yew | 0.5 |"
      })
  void theyAreWrittenAsTablesAre(String lines) throws IOException {
    Cli run = solve(lines.replace('/', '\n'), "--json");
    assertThat(run.json().get("weight").asText()).isEqualTo("3.5");
    assertThat(run.err()).contains("read as 1 exception, which holds both ways");
  }

  @Test
  void aWrongNumberAmongNumberedPlacesIsNoPosition() throws IOException {
    Lab lab = new Lab(dir);
    Path ring = lab.write("ring.csv", "from,to,km\n1,2,1\n2,4,2\n4,5,3\n5,1,4\n");
    Cli.run("solve", ring, "--exceptions", lab.write("e.csv", "3,2,9"))
        .assertFails(2, "no place is called '3'");
    Cli run = Cli.run("solve", ring, "--json", "--exceptions", lab.write("e.csv", "#3,2,9"));
    assertThat(run.json().get("weight").asInt()).isEqualTo(17);
  }

  @Test
  void aHeaderGivesTheDirection() throws IOException {
    Lab lab = new Lab(dir);
    Path table = lab.write("t.csv", "0,1,5\n5,0,1\n1,5,0\n");
    Cli run =
        Cli.run("solve", table, "--json", "--exceptions", lab.write("e", "to,from,km\n2,1,4"));
    assertThat(run.json().get("weight").asInt()).isEqualTo(6);
    assertThat(run.err()).contains("holds one way");
  }

  @Test
  void theirFileIsNeverOverwritten() throws IOException {
    assertThat(solve("1 2 3", "-o", dir.resolve("e.csv")).code()).isEqualTo(2);
    assertThat(dir.resolve("e.csv")).hasContent("1 2 3");
  }
}
