package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Collections2;
import com.google.common.collect.ObjectArrays;
import com.google.common.io.Resources;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.fixtures.Tries;

class StopsTest {
  private static final BigDecimal NO_WAY = new BigDecimal("1e99");

  /** A ring with one dear road, and a dead end that is one-way. */
  private static final String TOWN =
      """
      from,to,km,oneway
      Mill,"Inn, Old",1,no
      "Inn, Old",Farm,2,no
      Farm,Quay,4,yes
      Quay,Mill,8,no
      Farm,Pit,16,yes
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Cli solve(String stops, Object... flags) throws IOException {
    Object[] words = {"solve", file("town.csv", TOWN), "--stops", file("stops.txt", stops)};
    return Cli.run(ObjectArrays.concat(words, flags, Object.class));
  }

  /** Sums of these take one word, two, or four. */
  private static BigDecimal weight(Random random, int kind) {
    return switch (kind) {
      case 0 -> BigDecimal.valueOf(random.nextInt(4));
      case 1 -> BigDecimal.valueOf(random.nextDouble() * Math.pow(10, random.nextInt(5) - 2));
      default -> BigDecimal.valueOf(1 + random.nextInt(9), random.nextInt(5) == 0 ? -30 : 30);
    };
  }

  /** By Floyd's algorithm on decimals, and every order of the stops. */
  private static BigDecimal best(BigDecimal[][] w, List<Integer> stops, int shape) {
    int n = w.length;
    for (int i = 0; i < n * n * n; i++) {
      int via = i / n / n;
      w[i / n % n][i % n] = w[i / n % n][i % n].min(w[i / n % n][via].add(w[via][i % n]));
    }
    int k = stops.size();
    return Collections2.permutations(stops).stream()
        .filter(order -> shape < 2 || order.get(0).equals(stops.get(k - 1)))
        .filter(order -> shape < 3 || order.get(k - 1).equals(stops.get(0)))
        .map(
            order ->
                IntStream.range(0, shape == 0 ? k : k - 1)
                    .mapToObj(i -> w[order.get(i)][order.get((i + 1) % k)])
                    .reduce(BigDecimal.ZERO, BigDecimal::add))
        .min(BigDecimal::compareTo)
        .orElseThrow();
  }

  @Test
  void theWalkIsTheLightestAndVerifiesUnlessThereIsNone() throws IOException {
    Random random = new Random(1);
    int solved = 0;
    int trials = Tries.of(240);
    for (int trial = 0; trial < trials; trial++) {
      int n = 5 + random.nextInt(12);
      BigDecimal[][] w = new BigDecimal[n][n];
      for (int u = 0; u < n; u++) {
        Arrays.fill(w[u], NO_WAY);
        w[u][u] = BigDecimal.ZERO;
      }
      StringBuilder arcs = new StringBuilder("p sp " + n + " " + 4 * n + "\n");
      for (int arc = 0; arc < 4 * n; arc++) {
        int u = random.nextInt(n);
        int v = random.nextInt(n);
        BigDecimal weight = weight(random, trial % 3);
        w[u][v] = w[u][v].min(weight);
        arcs.append("a %s %s %s%n".formatted(u + 1, v + 1, weight));
      }
      List<Integer> places = new ArrayList<>(IntStream.range(0, n).boxed().toList());
      Collections.shuffle(places, random);
      List<Integer> stops = places.subList(0, 2 + random.nextInt(4));
      Path network = file("n.gr", arcs.toString());
      Path list =
          file("s.txt", stops.stream().map(v -> (v + 1) + "\n").collect(Collectors.joining()));
      Path result = folder.resolve("r.json");
      int shape = trial % 4;
      List<String> ends =
          List.of(
              "--open",
              "--start=" + (stops.get(stops.size() - 1) + 1),
              "--end=" + (stops.get(0) + 1));
      Object[] words = {"solve", network, "--stops", list, "--json", "-o", result};
      Cli run = Cli.run(ObjectArrays.concat(words, ends.subList(0, shape).toArray(), Object.class));

      BigDecimal best = best(w, stops, shape);
      if (best.compareTo(NO_WAY) >= 0) {
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("because the stop");
        continue;
      }
      assertThat(run.json().get("weight").decimalValue())
          .as(arcs.toString())
          .isEqualByComparingTo(best);
      assertThat(Cli.run("verify", network, result))
          .returns(0, Cli::code)
          .extracting(Cli::out)
          .asString()
          .contains("the walk");
      solved++;
    }
    assertThat(solved).isGreaterThan(trials / 2);
  }

  @Test
  void aReleasedProofOnLongDecimalsStillHolds() throws URISyntaxException {
    Path files = Path.of(Resources.getResource("rounded-0.3.0").toURI());
    Cli run =
        Cli.run(
            "verify",
            files.resolve("ring.csv"),
            files.resolve("ring.json"),
            "--proof",
            files.resolve("ring.proof"));
    assertThat(run.code()).as(run.out() + run.err()).isZero();
  }

  @Test
  void oneWayStreetsLeadFromChainsToAnAlgorithmThatTakesThem() throws IOException {
    String stops = "Mill\nFarm\nQuay\n";
    assertThat(solve(stops, "--algorithm", "chains").err()).contains("such as directed-chains");
    assertThat(solve(stops, "--algorithm", "directed-chains").code()).isZero();
  }

  /** The way back is the same, differs in a double's last digits, or is far longer. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1 + 1e-15, 1.5})
  void longDecimalsLeaveTheStopsMetric(double back) throws IOException {
    Random random = new Random(2);
    int n = 20;
    StringBuilder arcs = new StringBuilder("p sp " + n + " " + 2 * (n - 1) + "\n");
    BigDecimal thereAndBack = BigDecimal.ZERO;
    for (int v = 2; v <= n; v++) {
      double length = v == n ? 0 : 80 + 80 * random.nextDouble();
      int u = 1 + random.nextInt(v - 1);
      arcs.append("a %s %s %s%na %s %s %s%n".formatted(u, v, length, v, u, length * back));
      thereAndBack =
          thereAndBack.add(BigDecimal.valueOf(length)).add(BigDecimal.valueOf(length * back));
    }
    Path tree = file("tree.gr", arcs.toString());
    Path result = folder.resolve("r.json");

    JsonNode json = Cli.run("solve", tree, "--revisit", "--json", "-o", result).json();

    assertThat(Cli.run("analyze", tree, "--revisit").out()).containsPattern("(?m)^p +0 ");
    assertThat(json.get("weight").decimalValue()).isEqualByComparingTo(thereAndBack);
    assertThat(json.get("lowerBound").decimalValue())
        .isBetween(thereAndBack.subtract(new BigDecimal("1e-6")), thereAndBack);
    assertThat(Cli.run("verify", tree, result).code()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Inn, Old\nQuay",
        "\uFEFFstop\r\n\"Inn, Old\"\r\n\r\nQuay\r\n",
        "Monday's round;;\n;;\n;Node ID;\n;\"Inn, Old\";\n;Quay;\n",
        "# the round\n Inn, Old \nQuay\n\tQuay\n",
        "2\n#4\n"
      })
  void aListIsReadAsPeopleSaveIt(String stops) throws IOException {
    JsonNode json = solve(stops, "--json").json();
    assertThat(json.get("stops")).hasToString("[2,4]");
    assertThat(json.get("walkLabels")).hasToString("[\"Inn, Old\",\"Farm\",\"Quay\",\"Mill\"]");
    assertThat(json.get("weight").asInt()).isEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mil/Quay       | --seed=1   | 2 | txt:1: no place is called 'Mil'
          Mill/Quay;5    | --seed=1   | 2 | one place a line
          stop           | --seed=1   | 2 | lists no stop
          Mill/Quay      | --start=1  | 2 | '1' is no stop
          Mill/Quay      | --end=Farm | 2 | 'Farm' is no stop
          Mill/Quay      | --maximize | 2 | neither --maximize
          Mill/Pit/Quay  | --seed=1   | 1 | the stop Pit cannot reach the stop Mill
          Mill/Pit/Quay  | --end=Quay | 1 | cannot
          """)
  void theCauseOfARefusalIsNamed(String stops, String flag, int code, String cause)
      throws IOException {
    Cli run = solve(stops.replace('/', '\n'), flag);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"--symmetrize=min, 12", "--no-link=2, 18", "--exceptions=closed.csv, 18"})
  void repairsAreMadeToTheRoads(String flag, int weight) throws IOException {
    Path closed = file("closed.csv", "Farm,Quay,99\n");
    Cli run = solve("Inn, Old\nQuay", flag.replace("closed.csv", closed.toString()), "--json");
    assertThat(run.json().get("weight").asInt()).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          walk       | [2,4,1]           | where there is no weight
          walk       | [2,1,4,1]         | the walk weighs 18
          walk       | [2,3]             | does not pass
          stops      | [2,3]             | 'stops'
          walkLabels | ["a","b","c","d"] | 'walkLabels'
          """)
  void aForgedResultFails(String field, String value, String fault) throws IOException {
    ObjectNode json = (ObjectNode) solve("Inn, Old\nQuay", "--json").json();
    json.set(field, new ObjectMapper().readTree(value));
    Cli run = Cli.run("verify", folder.resolve("town.csv"), file("r.json", json.toString()));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains(fault);
  }

  @Test
  void aNetworkMayBeFarLargerThanATable() throws IOException {
    int n = 30_000;
    Path line =
        file(
            "line.gr",
            IntStream.range(1, n)
                .mapToObj(v -> "e " + v + " " + (v + 1) + "\n")
                .collect(Collectors.joining("", "p edge " + n + " " + (n - 1) + "\n", "")));
    JsonNode json =
        Cli.run("solve", line, "--stops", file("s.txt", "9\n29009\n77"), "--json").json();
    assertThat(json.get("weight").asInt()).isEqualTo(58_000);
    assertThat(json.get("walk")).hasSize(58_000);
    Cli.run("solve", line).assertFails(3, "--stops");
    Cli.run("solve", line, "--revisit").assertFails(3, "20000", "--stops");
    Cli.run("solve", file("huge.gr", "p sp 20000001 0\n"), "--revisit").assertFails(3, "20000000");
  }
}
