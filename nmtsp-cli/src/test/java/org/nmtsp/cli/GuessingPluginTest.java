package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.SearchMode;
import org.nmtsp.core.io.tsplib.TsplibWriter;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

/** A third party's algorithm on the guess-search engine and the shortcutting code. */
class GuessingPluginTest {
  @Test
  void everySearchModeKeepsThePluginsRatio(@TempDir Path dir) throws IOException {
    Path classes =
        PluginJars.compile(
            PluginJars.sources("guessing"), dir.resolve("classes"), "third.party.OneHub$Listing");
    Path jar = PluginJars.pack(classes, dir.resolve("hub.jar"));
    Path file = dir.resolve("tiny.tsp");
    long skipped = 0;
    for (int seed = 0; seed < 15; seed++) {
      Graph graph = TinyGraphs.fewViolators(8, 1, new SplittableRandom(seed));
      try (Writer out = Files.newBufferedWriter(file)) {
        TsplibWriter.write(out, Instance.of("tiny", graph), "");
      }
      long optimum = BruteForce.optimum(graph);
      for (SearchMode mode : EnumSet.range(SearchMode.CERTIFIED, SearchMode.EXHAUSTIVE)) {
        JsonNode result =
            Cli.run(
                    "solve",
                    file,
                    "--plugin",
                    jar,
                    "--algorithm",
                    "one-hub",
                    "--search",
                    mode,
                    "--json")
                .json();
        assertThat(result.at("/guarantee/ratio").asInt()).isEqualTo(3);
        assertThat(result.get("weight").asLong()).isBetween(optimum, 3 * optimum);
        long guesses = result.at("/search/guesses").asLong();
        if (mode == SearchMode.EXHAUSTIVE) {
          assertThat(guesses).isEqualTo(7 * 6 / 2);
        } else if (mode == SearchMode.BOUNDED) {
          skipped += 7 * 6 / 2 - guesses;
        }
      }
    }
    assertThat(skipped).isPositive();
  }
}
