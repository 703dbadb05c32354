package org.nmtsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.testkit.BruteForce;
import org.nmtsp.testkit.TinyGraphs;

/** The built-in families, and exact values of k. */
class GenerateTest {
  private static final Nmtsp NMTSP = Nmtsp.create();

  /** The hashes are of what release 0.1.0 writes. It took a family's name in any case. */
  @ParameterizedTest
  @CsvSource({
    "campus, efa8ff88dd4e1f14582918b7a86a686b7bd7b7ce0044542fa2426c8a0bb601a9",
    "express, 26bbdd069133b2bf5c91873afd9cac0c49e85d89b33df60415a1cf6040094238",
    "GATE, 1f964c3ae782de1b7eafee856ea2914718147301dd52ea94f19ace74c706221b",
    "euclidean, 4a4c7683c139f0b9eb6fe0c731f8c75250786f47ab4e03fca306eaf9728f6a09",
    "random, 5dedfc360219d84a090fe3d1068fe348c71b74432f7a7b15b205558b5dec675c"
  })
  void releasedFamiliesKeepTheirBytes(String family, String hash) {
    String text = Cli.run("generate", family, "--n", 30, "--k", 7, "--seed", 5).out();
    assertThat(Hashing.sha256().hashString(text, UTF_8).toString()).isEqualTo(hash);
  }

  @ParameterizedTest
  @CsvSource({"campus, p, 3", "campus, p, 4", "clusters, p, 4", "express, q, 5", "gate, q, 3"})
  void exactInstancesMeetKAndDifferBySeed(String family, String parameter, int k) {
    Set<Object> seen = new HashSet<>();
    for (int seed = 1; seed <= 12; seed++) {
      Graph graph = NMTSP.generateExactly(family, 10, k, seed).graph();
      assertThat(
              parameter.equals("p")
                  ? BruteForce.badVertices(graph)
                  : BruteForce.minimumViolatingSet(graph))
          .hasSize(k);
      seen.add(IntStream.range(0, 10).mapToObj(v -> graph.weight(0, v)).toList());
    }
    assertThat(seen).hasSize(12);
  }

  @Test
  void flagAndSpecRedrawAMetricCampusAlike(@TempDir Path dir) throws IOException {
    int seed =
        IntStream.range(1, 100)
            .filter(
                s -> BruteForce.badVertices(NMTSP.generate("campus", 9, 4, s).graph()).length == 0)
            .findFirst()
            .orElseThrow();
    Path file = dir.resolve("exact.tsp");
    Cli made =
        Cli.run("generate", "campus", "--n", 9, "--k", 4, "--seed", seed, "--exact", "-o", file);
    assertThat(made.code()).as(made.err()).isZero();
    Graph graph = NMTSP.read(file).graph();
    assertThat(BruteForce.badVertices(graph)).hasSize(4);

    String spec =
        "instances: {generate: campus, n: 9, k: 4, exact: true, seeds: "
            + seed
            + "}\nalgorithms: exact\nwarm-up: false\n";
    Cli run =
        Cli.run(
            "ablate", Files.writeString(dir.resolve("s.yaml"), spec), "--out", dir.resolve("out"));
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(Files.readString(dir.resolve("out/results.csv")))
        .contains("campus-9-4-s" + seed + ",", "," + BruteForce.optimum(graph) + ",");
  }

  @ParameterizedTest
  @CsvSource({
    "campus, 2, p is 0 or at least 3",
    "ladder, 1, p is 0 or at least 3",
    "gate, 9, q is at most n - 2",
    "euclidean, 3, plants no parameter",
    "ladder, 11, k must be from 0 to n = 10",
    "nothing, 3, clusters"
  })
  void whatCannotBeExactIsRefused(String family, int k, String words) {
    Cli.run("generate", family, "--n", 10, "--k", k, "--exact").assertFails(2, words);
  }

  @ParameterizedTest
  @CsvSource({"9, 5", "9, 7", "30, 10", "40, 17"})
  void optimaOfClustersHaveNoBadChainBelowFiveVertices(int n, int k) {
    for (int seed = 1; seed <= 4; seed++) {
      Graph graph = NMTSP.generate("clusters", n, k, seed).graph();
      assertThat(BruteForce.badVertices(graph)).hasSize(k);
      Tour optimum = n <= 9 ? BruteForce.optimalTour(graph) : proven(graph).tour();
      assertThat(badChains(optimum.toArray(), BruteForce.badVertices(graph)))
          .isNotEmpty()
          .allMatch(length -> length >= 5);
    }
  }

  @Test
  void ladderHoldsAlg2NearItsRatioUnderAnyNumbering() {
    Graph ladder = NMTSP.generate("ladder", 201, 4, 1).graph();
    assertThat(BruteForce.badVertices(ladder)).hasSize(4);
    Result best = NMTSP.solve(ladder);
    assertThat(best.certificate().orElseThrow().bound()).isEqualByComparingTo(best.weight());
    Settings alg2 = Settings.defaults().withAlgorithm("alg2");
    for (int seed = 1; seed <= 4; seed++) {
      int[] to = TinyGraphs.shuffled(201, new SplittableRandom(seed));
      Graph drawn = NMTSP.generate("ladder", 201, 4, seed).graph();
      Graph graph = MatrixGraph.tabulate(201, 0, (u, v) -> drawn.weight(to[u], to[v]));
      for (Settings settings :
          List.of(alg2, alg2.withGuide(Settings.NONE), alg2.withSearch(SearchMode.EXHAUSTIVE))) {
        assertThat(NMTSP.solve(graph, settings, Context.create().withSeed(seed)).weight())
            .isGreaterThanOrEqualTo(best.weight().multiply(new BigDecimal("1.48")));
      }
    }
  }

  private static Result proven(Graph graph) {
    Result result = NMTSP.solve(graph, Settings.defaults().withAlgorithm("exact"));
    assertThat(result.provenOptimal()).isTrue();
    return result;
  }

  /** The lengths of the longest runs of bad vertices in a tour. */
  private static List<Integer> badChains(int[] tour, int[] bad) {
    int start =
        IntStream.range(0, tour.length)
            .filter(i -> !Ints.contains(bad, tour[i]))
            .findFirst()
            .orElseThrow();
    List<Integer> lengths = new ArrayList<>();
    int run = 0;
    for (int i = 1; i <= tour.length; i++) {
      if (Ints.contains(bad, tour[(start + i) % tour.length])) {
        run++;
      } else if (run > 0) {
        lengths.add(run);
        run = 0;
      }
    }
    return lengths;
  }

  @Test
  void exceptionsInACsvFileHaveCommas(@TempDir Path folder) throws IOException {
    Path points = folder.resolve("p.tsp");
    Path closed = folder.resolve("closed.csv");
    Cli.run("generate", "points", "--n", 12, "--k", 2, "-o", points, "--exceptions", closed);
    assertThat(Files.readAllLines(closed))
        .isNotEmpty()
        .allMatch(line -> line.matches("\\d+,\\d+,\\d+"));
    assertThat(Cli.run("solve", points, "--exceptions", closed).code()).isZero();
  }
}
