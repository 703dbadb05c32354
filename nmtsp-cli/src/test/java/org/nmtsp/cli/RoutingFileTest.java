package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutingFileTest {
  @Test
  void theSwitchIsKeptInTheResultForVerify(@TempDir Path dir) throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("depot.vrp"),
            """
            TYPE: CVRP
            DIMENSION: 4
            EDGE_WEIGHT_TYPE: EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            3 3 0
            4 0 4
            """);
    Path result = dir.resolve("result.json");
    Cli.run("solve", file).assertFails(2, "--distances-only");
    assertThat(Cli.run("solve", "--distances-only", file, "-o", result).out())
        .containsPattern("Weight +14\n");
    assertThat(Cli.run("verify", file, result, "--strict").code()).isZero();
  }
}
