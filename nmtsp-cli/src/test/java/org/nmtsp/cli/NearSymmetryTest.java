package org.nmtsp.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Collections2;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables whose directions differ in their last digits. */
class NearSymmetryTest {
  private static final int N = 6;

  @TempDir private Path folder;

  /** No weight is twice another, so shortest paths change nothing. */
  private static BigDecimal[][] table(long seed, int noiseScale) {
    Random random = new Random(seed);
    BigDecimal[][] weights = new BigDecimal[N][N];
    for (int u = 0; u < N; u++) {
      weights[u][u] = BigDecimal.ZERO;
      for (int v = 0; v < u; v++) {
        // Few values, so that the noise decides among the best tours.
        BigDecimal weight = BigDecimal.valueOf(5 + random.nextInt(3), 1);
        weights[u][v] = weight.add(BigDecimal.valueOf(random.nextInt(9), noiseScale));
        weights[v][u] = weight.add(BigDecimal.valueOf(random.nextInt(9), noiseScale));
      }
    }
    return weights;
  }

  private Path save(BigDecimal[][] weights) throws IOException {
    return Files.write(
        folder.resolve("t.csv"),
        Arrays.stream(weights)
            .map(row -> Arrays.stream(row).map(BigDecimal::toPlainString).collect(joining(",")))
            .toList());
  }

  private static BigDecimal weight(BigDecimal[][] weights, List<Integer> tour, boolean open) {
    return IntStream.range(0, open ? N - 1 : N)
        .mapToObj(i -> weights[tour.get(i)][tour.get((i + 1) % N)])
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private Cli verify(Path table, JsonNode result) throws IOException {
    return Cli.run("verify", table, Files.writeString(folder.resolve("r.json"), result.toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "--json, 16",
    "--json, 25",
    "--json --open, 16",
    "--json --maximize, 16",
    "--json --revisit, 16",
    "--json --algorithm alg2, 16"
  })
  void weightAndBoundAreAboutTheGivenNumbers(String flags, int noiseScale) throws IOException {
    for (int seed = 0; seed < 3; seed++) {
      BigDecimal[][] weights = table(seed, noiseScale);
      Path file = save(weights);
      JsonNode result =
          Cli.run(
                  Stream.concat(Stream.of("solve", file), Splitter.on(' ').splitToStream(flags))
                      .toArray())
              .json();
      boolean open = flags.contains("open");
      boolean maximize = flags.contains("maximize");
      Comparator<BigDecimal> better =
          maximize ? Comparator.reverseOrder() : Comparator.naturalOrder();
      BigDecimal optimum =
          Collections2.permutations(IntStream.range(0, N).boxed().toList()).stream()
              .map(tour -> weight(weights, tour, open))
              .min(better)
              .orElseThrow();
      List<Integer> tour = result.get("tour").valueStream().map(v -> v.asInt() - 1).toList();
      assertThat(result.get("directed").asBoolean()).isFalse();
      assertThat(result.get("weight").decimalValue())
          .isEqualByComparingTo(weight(weights, tour, open));
      BigDecimal bound = result.get(maximize ? "upperBound" : "lowerBound").decimalValue();
      assertThat(better.compare(bound, optimum)).isNotPositive();
      if (!flags.contains("alg2")) {
        assertThat(result.get("weight").decimalValue()).isEqualByComparingTo(optimum);
      }
      assertThat(verify(file, result).code()).isZero();
    }
  }

  @Test
  void aRealDifferenceStaysDirected() throws IOException {
    Cli run = Cli.run("solve", save(table(1, 7)), "--json");
    assertThat(run.json().get("directed").asBoolean()).isTrue();
    assertThat(run.err()).doesNotContain("typo");
  }

  @Test
  void aResultThatTookItAsDirectedStillVerifies() throws IOException {
    Path file = save(table(1, 16));
    ObjectNode result = (ObjectNode) Cli.run("solve", file, "--json", "--directed", "yes").json();
    assertThat(result.get("directed").asBoolean()).isTrue();
    result.putObject("readWith");
    assertThat(verify(file, result).code()).isZero();
  }
}
