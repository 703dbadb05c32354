package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives {@code verify} the files of other solvers. A slash stands for a line end. */
class TourFormatsTest {
  /** Powers of two, so that a weight names its edges: 1 3 5 2 4 has 2, 256, 64, 16 and 8. */
  private static final String INSTANCE =
      """
      TYPE: TSP
      DIMENSION: 5
      EDGE_WEIGHT_TYPE: EXPLICIT
      EDGE_WEIGHT_FORMAT: LOWER_ROW
      EDGE_WEIGHT_SECTION
      1
      2 4
      8 16 32
      128 64 256 512
      EOF
      """;

  @TempDir Path dir;

  private Cli verify(String tours) throws IOException {
    return Cli.run(
        "verify",
        Files.writeString(dir.resolve("five.tsp"), INSTANCE),
        Files.writeString(dir.resolve("tours"), tours.replace('/', '\n')),
        "--json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME : t/COMMENT : 5 vertices/TOUR_SECTION/1/3/5/2/4/-1/EOF/",
        "\uFEFFtour_section: 1 3\r/5 2 4 -1 -1 EOF",
        "5/0 2 4/1 3 /",
        "5/0/2/4/1/3/",
        "5 5/0 2 2/2 4 256/4 1 64/1 3 16/3 0 8/",
        "1 3 5 2 4",
        "5/2/4/1/3",
        "4/1/3/0/2",
        "5 2 4 1 3 5",
        "[0, 2, 4, 1, 3, 0]",
        "vertex/1/3/5/2/4/",
        "1 2 3 4 5/1 3 5 2 4/",
        "TOUR_SECTION/1 2 3 4 5 -1/1 3 5 2 4 -1/-1/EOF",
        "TOUR_SECTION/1 3 5 2 4/-1/EOF/NAME: second/TOUR_SECTION/1 2 3 4 5/-1/EOF"
      })
  void everyFormatGivesTheWeight(String tours) throws IOException {
    assertThat(verify(tours).json().get("weight").asInt()).isEqualTo(346);
  }

  @Test
  void eachOfSeveralToursIsWeighed() throws IOException {
    Cli run = verify("TOUR_SECTION/1 2 3 4 5 -1/1 3 5 2 4 -1");
    assertThat(run.out()).contains("tour 1: weight 677", "tour 2: weight 346");
    assertThat(run.err()).contains("has 2 tours");
  }

  @ParameterizedTest
  @CsvSource({
    "TOUR_SECTION/1 3 5 2 4 -1/1 2 2 4 5 -1, tour 2: ",
    "TOUR_SECTION/0 2 4 1 3 -1, has vertex 0",
    "4/0 2 1 3, misses vertex 5",
    "5/2 4 1 3, misses vertex 5",
    "4 4/0 1 1/1 2 4/2 3 32/3 0 8, misses vertex 5"
  })
  void aNonTourIsInvalid(String tours, String fault) throws IOException {
    Cli run = verify(tours);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "5 5/0 2 2/2 4 256/4 1 64/1 3 16, announces 5 lines",
    "5 5/0 2 2/2 4 256/4 1 64/1 3 16/3 2 8, edge 5 does not end",
    "TOUR_SECTION/1 3 x 5 2 4, is not a vertex",
    "1 3 5 2 4.5, is not a vertex",
    "TOUR_SECTION/1 3 5 2 4/EOF/1 2, follows the end",
    "NODE_COORD_SECTION/1 0 0, an instance",
    "NAME: t, no TOUR_SECTION"
  })
  void aDamagedFileIsRefused(String tours, String cause) throws IOException {
    verify(tours).assertFails(2, cause);
  }
}
