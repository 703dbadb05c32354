package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Python tests read GeoJSON and GPX back with other libraries. */
class HandOverTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,lat,lon/a,52.5,13.25/b,48,11/c,50,8.5                                    | longitude,latitude
          name,x,y/a,13.25,52.5/b,11,48/c,8.5,50                                        | x,y
          DIMENSION: 2/EDGE_WEIGHT_TYPE: GEOM/NODE_COORD_SECTION/1 52.5 13.25/2 48 11   | longitude,latitude
          {"m": [[0,1],[1,0]], "places": [{"lat":52.5,"lon":13.25},{"lat":1,"lon":2}]}  | longitude,latitude
          {"m": [[0,1],[1,0]], "places": [{"y":52.5,"x":13.25},{"y":1,"x":2}]}          | x,y
          """)
  void coordinatesAreKeptAndOnlyDegreesGoOnAMap(String text, String columns) throws IOException {
    Path input = file("in.txt", text.replace('/', '\n'));
    Path csv = folder.resolve("r.csv");
    Path gpx = folder.resolve("r.gpx");
    Cli both = Cli.run("solve", input, "--start=1", "-o", csv, "-o", gpx);
    if (columns.equals("x,y")) {
      both.assertFails(2, "r.gpx", "not read as degrees");
      Cli.run("solve", input, "--start=1", "-o", csv);
    } else {
      assertThat(gpx).content().contains("<wpt lat=\"52.5\" lon=\"13.25\">");
    }
    List<String> rows = Files.readAllLines(csv);
    assertThat(rows.get(0)).isEqualTo("position,vertex,label,weight_to_next," + columns);
    assertThat(rows.get(1)).endsWith(",13.25,52.5");
  }

  @Test
  void eachOutputNeedsAFileOfItsOwn() {
    Path csv = folder.resolve("r.csv");
    Cli.run("solve", Cli.EXAMPLE, "-o", csv, "-o", csv).assertFails(2, "need a file each");
  }

  @Test
  void onlyADirectedTourHasArrows() throws IOException {
    Path tour = file("t.tour", "TOUR_SECTION\n1\n2\n3\n-1\n");
    assertThat(Cli.run("draw", file("d.json", "[[0,1,5],[5,0,1],[1,5,0]]"), tour).out())
        .contains("class=\"start\"", "class=\"arrows\"")
        .doesNotContain("class=\"end\"");
    assertThat(Cli.run("draw", file("s.json", "[[0,1,1],[1,0,1],[1,1,0]]"), tour).out())
        .contains("class=\"start\"")
        .doesNotContain("class=\"arrows\"");
  }

  @Test
  void theHeatMapHasARowForEachPlaceOfTheTour() throws IOException {
    Path table = file("d.csv", ",a,b,<c>\na,0,7,1\nb,7,0,7\n<c>,7,inf,0\n");
    String svg =
        Cli.run("draw", table, file("t.tour", "TOUR_SECTION\n3\n1\n2\n-1\n"), "--heat-map").out();
    assertThat(
            Pattern.compile("\"end\">([^<]*)<").matcher(svg).results().map(found -> found.group(1)))
        .containsExactly("&lt;c&gt;", "a", "b");
    // The least weight is from a to c, and none leads from c to b.
    assertThat(svg)
        .contains(
            "d=\"M0 1h1v1H0z\" fill=\"#0a2a55\"",
            "d=\"M2 0h1v1H2z\" fill=\"#e9a23b\"",
            ">missing<");
  }
}
