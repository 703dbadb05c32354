package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --penalties} in solve, verify and a spec. */
class PenaltyFlagTest {
  /** Places on a line. Far costs 34 more to visit. */
  private static final String PLACES =
      "name,x,y,prize\nHome,0,0,0\nAsh,1,0,9\nOld Oak,3,0,9\nFar,20,0,7.5\n";

  @TempDir Path dir;

  private Cli solve(String penalties, Object... more) throws IOException {
    Lab lab = new Lab(dir);
    Object[] command = {
      "solve",
      lab.write("t.csv", PLACES),
      "--penalties",
      lab.write("p.csv", penalties.replace('/', '\n'))
    };
    return Cli.run(ObjectArrays.concat(command, more, Object.class));
  }

  private Cli verify(String instance, JsonNode result) throws IOException {
    return Cli.run(
        "verify",
        dir.resolve(instance),
        new Lab(dir).write("r.json", result.toString()),
        "--strict");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Far,7.5",
        "Far 7.5",
        "4\t7.5/2\t9",
        "Deliveries//Place;Penalty/Far;7,5/Old Oak;inf/Total;7,5",
        "penalty,stop/7.5,Far/1,Home",
        PLACES
      })
  void theRouteSkipsWhatIsNotWorthItsWay(String penalties) throws IOException {
    JsonNode result = solve(penalties, "--json").json();
    assertThat(
            Stream.of(
                    "weight", "travel", "penalty", "lowerBound", "tour", "skipped", "skippedLabels")
                .map(key -> result.get(key).toString()))
        .containsExactly("13.5", "6", "7.5", "13.5", "[1,2,3]", "[4]", "[\"Far\"]");
    assertThat(verify("t.csv", result).code()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Fir,1/Far,2|no place is called 'Fir'", "Far,1/Far,2|has a penalty already",
            "Far,-1|is negative",
        "Ash,1/Far,|the penalty is missing", "Far,soon|is not a number",
            "Far;1.500|may be 1.500 or 1500",
        "Far,1,2|expected a place and a penalty", "x,y,prize/1,2,3|call their column place",
            "place,penalty|lists no penalty"
      })
  void aFaultyFileIsRefusedWithItsCause(String penalties, String cause) throws IOException {
    solve(penalties).assertFails(2, "p.csv", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "--maximize, --maximize",
    "--algorithm=alg2, visits every place",
    "--tolerance=1, --tolerance",
    "'--require=Ash,Far', required edges",
    "--end=Home, names its root"
  })
  void whatDoesNotGoWithPenaltiesIsRefused(String flag, String cause) throws IOException {
    Cli run = solve("Far,7.5", flag);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("penalties", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "weight|6",
        "travel|5",
        "penalty|0",
        "skipped|[]",
        "skippedLabels|[\"Ash\"]",
        "tour|[1,3]",
        "tour|[2,3,1]"
      })
  void verifyFindsAChangedClaim(String key, String value) throws IOException {
    ObjectNode result = (ObjectNode) solve("Far,7.5", "--json").json();
    result.set(key, new ObjectMapper().readTree(value));
    assertThat(verify("t.csv", result).out()).contains("INVALID");
  }

  @Test
  void aColumnOfPrizesIsRefusedWithThisRemedy() throws IOException {
    Cli.run("solve", new Lab(dir).write("t.csv", PLACES))
        .assertFails(2, "'prize'", "--penalties FILE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first.json", "first.tour"})
  void aRunGoesOnFromARouteThatSkips(String name) throws IOException {
    Path first = dir.resolve(name);
    assertThat(solve("Far,7.5", "-o", first, "--html", dir.resolve("r.html")).out())
        .contains("Far", "13.5 = travel 6 + penalties 7.5");
    assertThat(
            Cli.run("draw", dir.resolve("t.csv"), first, "--penalties", dir.resolve("p.csv")).out())
        .containsOnlyOnce("class=\"skipped\"")
        .contains("Far, skipped");
    JsonNode result = solve("Far,40", "--initial", first, "--json").json();
    assertThat(result.at("/initial/weight").asInt()).isEqualTo(46);
    assertThat(result.get("weight").asInt()).isEqualTo(40);
  }

  @Test
  void stopsOnOneWayStreetsMayBeSkipped() throws IOException {
    Lab lab = new Lab(dir);
    JsonNode result =
        Cli.run(
                "solve",
                lab.write("streets.csv", "from,to,km\na,b,1\nb,c,1\nc,a,1\nc,d,5\nd,a,5\n"),
                "--directed=yes",
                "--stops",
                lab.write("stops.txt", "a\nc\nd\n"),
                "--penalties",
                lab.write("p.csv", "d,4\n"),
                "--json")
            .json();
    assertThat(result.get("walkLabels")).map(JsonNode::asText).containsExactly("a", "b", "c");
    assertThat(result.get("weight").asInt()).isEqualTo(7);
    assertThat(verify("streets.csv", result).code()).isZero();
  }

  @Test
  void aSpecComparesPrizeOraclesAndTellsPenaltiesApart() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("t.csv", PLACES);
    lab.write("low.csv", "Far,7.5\n");
    lab.write("high.csv", "Far,30\n");
    Cli run =
        lab.ablate(
            """
            instances: [{file: t.csv, penalties: low.csv}, {file: t.csv, penalties: high.csv}]
            algorithms: chains
            prize-oracles: [goemans-williamson, exact]
            controls: true
            """);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(lab.rows())
        .map(row -> row.outcome().orElseThrow().weight().toPlainString())
        .containsExactlyInAnyOrder("13.5", "13.5", "40", "36", "36", "40");
  }
}
