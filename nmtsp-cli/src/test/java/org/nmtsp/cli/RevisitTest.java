package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.fixtures.Tries;

class RevisitTest {
  @TempDir Path folder;

  /**
   * The lightest walk from place 0 through all places, by Bellman and Ford over the sets that are
   * seen.
   */
  private static double best(double[][] w, boolean open) {
    int n = w.length;
    double[][] cost = new double[1 << n][n];
    Arrays.stream(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    cost[1][0] = 0;
    for (int set = 1; set < 1 << n; set++) {
      for (int step = 0; step < n * n * n; step++) {
        int u = step / n % n;
        int v = step % n;
        cost[set | 1 << v][v] = Math.min(cost[set | 1 << v][v], cost[set][u] + w[u][v]);
      }
    }
    return open ? Doubles.min(cost[(1 << n) - 1]) : cost[(1 << n) - 1][0];
  }

  @Test
  void theWalkIsTheLightestAndVerifies() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < Tries.of(200); trial++) {
      int n = 3 + trial % 5;
      boolean open = trial % 3 == 0;
      double[][] w = new double[n][n];
      for (int i = 0; i < n * n; i++) {
        int u = i / n;
        int v = i % n;
        w[u][v] =
            u == v
                ? 0
                : (u + 1) % n == v || random.nextBoolean()
                    ? random.nextInt(40) / 4.0
                    : Double.POSITIVE_INFINITY;
      }
      Path file =
          Files.writeString(
              folder.resolve("w.json"), Arrays.deepToString(w).replace("Infinity", "null"));
      Path result = folder.resolve("r.json");
      JsonNode json =
          Cli.run(
                  "solve",
                  file,
                  "--revisit",
                  "--layout=matrix",
                  "--start=1",
                  open ? "--open" : "--seed=1",
                  "--json",
                  "-o",
                  result)
              .json();
      assertThat(json.get("weight").asDouble()).as(Arrays.deepToString(w)).isEqualTo(best(w, open));
      assertThat(Cli.run("verify", file, result, "--strict").out())
          .contains("the walk")
          .doesNotContain("False");
    }
  }

  @Test
  void aStarNeedsItsHubAgainAndAForgedWalkFails() throws IOException {
    Path star =
        Files.writeString(folder.resolve("star.csv"), "from,to,km\nhub,a,1\nhub,b,2\nhub,c,4\n");
    Path result = folder.resolve("r.json");
    assertThat(Cli.run("solve", star, "--revisit", "--algorithm=alg1", "-o", result).out())
        .contains("(hub)", "Weight       14");
    ObjectNode json = (ObjectNode) new ObjectMapper().readTree(result.toFile());
    json.set("walk", json.get("tour"));
    Files.writeString(result, json.toString());
    assertThat(Cli.run("verify", star, result))
        .returns(1, Cli::code)
        .extracting(Cli::out)
        .asString()
        .contains("where there is no weight");
    Cli.run("solve", star, "--revisit", "--maximize").assertFails(2, "--maximize");
  }

  @Test
  void aPathStartsAtTheDepotUnlessTheFlagsSayOtherwise() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("d.json"), "{\"m\": [[0,1,9],[1,0,2],[9,2,0]], \"depot\": 1}");
    assertThat(Cli.run("solve", file, "--open", "--json").json().get("weight").asInt())
        .isEqualTo(10);
    assertThat(Cli.run("solve", file, "--open", "--start=1", "--json").json().get("weight").asInt())
        .isEqualTo(3);
  }
}
