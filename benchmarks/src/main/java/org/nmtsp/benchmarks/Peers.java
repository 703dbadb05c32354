package org.nmtsp.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.math.Quantiles;
import com.google.common.math.Stats;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.core.Nmtsp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** nmtsp beside its peers: each a whole process, one at a time, with the same time limit. */
@Command(name = "benchmarks/run peers", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Peers implements Callable<Integer> {
  @Parameters(
      paramLabel = "DATA_DIR",
      description =
          "Its folders hold instances, and an expected.tsv whose columns begin with file, n and the"
              + " best weight.")
  private Path data = Path.of("");

  @Option(
      names = "--lkh",
      paramLabel = "BINARY",
      description = "An LKH binary; without one, LKH is left out.")
  private @Nullable Path lkh;

  @Option(names = "--peers", split = ",", description = "The Java peers to run, or none.")
  private List<String> peers = List.of("ortools", "jgrapht");

  @Option(names = "--time-limit")
  private double seconds = 10;

  @Option(names = "--min-n")
  private int least = 400;

  @Option(names = "--max-n")
  private int most = 2400;

  private final Map<String, List<Optional<Double>>> columns = new LinkedHashMap<>();

  private Peers() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Peers()).execute(args));
  }

  private record Known(Path file, int n, double best) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> names = new ArrayList<>(List.of("nmtsp", "weight / bound", "seconds"));
    if (lkh != null) {
      names.add("LKH");
    }
    peers.stream().filter(peer -> !peer.equals("none")).forEach(names::add);
    names.forEach(name -> columns.put(name, new ArrayList<>()));
    System.out.println(
        "| Instance | Guarantee | "
            + String.join(" | ", names)
            + " |\n|---|---|"
            + "--:|".repeat(names.size()));
    for (Known known : instances()) {
      System.out.println(row(known));
    }
    System.out.println(summary("median", Quantiles.median()::compute));
    System.out.println(summary("mean", Stats::meanOf));
    System.out.println(summary("worst", Collections::max));
    return 0;
  }

  private List<Known> instances() throws IOException {
    List<Known> all = new ArrayList<>();
    try (Stream<Path> tables =
        Files.find(data, 2, (path, attributes) -> path.endsWith("expected.tsv"))) {
      for (Path table : tables.toList()) {
        for (String line : Files.readAllLines(table)) {
          List<String> cells = Splitter.on('\t').splitToList(line);
          if (line.matches("[^\t]*\\.tsp(\\.gz)?\t\\d+\t[\\d.]+(\t.*)?")) {
            all.add(
                new Known(
                    table.resolveSibling(cells.get(0)),
                    Integer.parseInt(cells.get(1)),
                    Double.parseDouble(cells.get(2))));
          }
        }
      }
    }
    return all.stream()
        .filter(known -> least <= known.n() && known.n() <= most)
        .sorted(Comparator.comparingInt(Known::n).thenComparing(Known::file))
        .toList();
  }

  private String row(Known known) throws IOException, InterruptedException {
    Timed run =
        Timed.nmtsp(
            "solve", known.file(), seconds > 0 ? "--time-limit " + seconds : "", 2 * seconds + 60);
    checkState(run.code() == 0, "nmtsp failed on %s", known.file());
    JsonNode json = run.json();
    String additive = json.at("/guarantee/additive").asText("0");
    String guarantee =
        json.get("provenOptimal").asBoolean()
            ? "optimal"
            : json.at("/guarantee/ratio").asText("none")
                + (additive.equals("0") ? "" : " + " + additive);
    StringJoiner row =
        new StringJoiner(" | ", "| ", " |")
            .add(known.file().getFileName().toString().replaceFirst("\\..*", ""))
            .add(guarantee);
    for (Map.Entry<String, List<Optional<Double>>> column : columns.entrySet()) {
      Optional<Double> value =
          switch (column.getKey()) {
            case "weight / bound" ->
                Optional.of(json.get("weight").asDouble() / json.get("lowerBound").asDouble());
            case "seconds" -> Optional.of(run.seconds());
            default ->
                weight(column.getKey(), known.file(), json)
                    .map(weight -> 100 * (weight.doubleValue() / known.best() - 1));
          };
      column.getValue().add(value);
      row.add(value.map(number -> format(column.getKey(), number)).orElse("no tour"));
    }
    return row.toString();
  }

  private Optional<BigDecimal> weight(String solver, Path file, JsonNode ours)
      throws IOException, InterruptedException {
    if (solver.equals("nmtsp")) {
      return Optional.of(ours.get("weight").decimalValue());
    }
    if (lkh != null && solver.equals("LKH")) {
      return Lkh.solve(lkh, file, Nmtsp.create().read(file).graph(), seconds);
    }
    return PeerSolver.run(solver, file, seconds);
  }

  /** Over the instances on which every solver has a tour, so that the columns compare. */
  private String summary(String name, ToDoubleFunction<List<Double>> statistic) {
    List<Integer> rows =
        IntStream.range(0, columns.values().iterator().next().size())
            .filter(row -> columns.values().stream().allMatch(cells -> cells.get(row).isPresent()))
            .boxed()
            .toList();
    StringJoiner line =
        new StringJoiner(" | ", "| **" + name + " of " + rows.size() + "** | | ", " |");
    columns.forEach(
        (column, cells) -> {
          List<Double> values = rows.stream().map(row -> cells.get(row).orElseThrow()).toList();
          line.add(values.isEmpty() ? "" : format(column, statistic.applyAsDouble(values)));
        });
    return line.toString();
  }

  private static String format(String column, double value) {
    return String.format(
        Locale.ROOT,
        column.equals("seconds") ? "%.1f" : column.equals("weight / bound") ? "%.4f" : "%.3f%%",
        value);
  }
}
