package org.nmtsp.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.directed.CycleCover;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** nmtsp beside LKH on directed tables: each a whole process, with the same time limit. */
@Command(
    name = "benchmarks/run directed",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class Directed implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "TSPLIB files to run after the generated tables.")
  private List<Path> files = List.of();

  @Option(names = "--lkh", paramLabel = "BINARY", required = true)
  private Path lkh = Path.of("");

  @Option(names = "--families", split = ",")
  private List<String> families =
      List.of("flow-shop", "changeovers", "streets", "crane", "tilted-drill", "random-arcs");

  @Option(names = "--sizes", split = ",")
  private List<Integer> sizes = List.of(300, 1000, 3000);

  @Option(names = "--seed", description = "Of the generated tables.")
  private long seed = 1;

  @Option(names = "--time-limit")
  private double seconds = 10;

  /** In percent over LKH's tour, where it has one. */
  private final DoubleSummaryStatistics excesses = new DoubleSummaryStatistics();

  private Directed() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Directed()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Table | Assignment | Bound | Tour | Gap, % | Seconds | LKH | Over LKH, % |\n|---|"
            + "--:|".repeat(7));
    for (int n : sizes) {
      for (String family : families) {
        raceGenerated(family, n);
      }
    }
    for (Path file : files) {
      race(file.getFileName().toString().replaceFirst("\\..*", ""), file);
    }
    System.out.printf(
        Locale.ROOT,
        "%nOn the %d tables where LKH has a tour, ours is %+.3f%% over it on average, and %+.3f%%"
            + " at worst.%n",
        excesses.getCount(),
        excesses.getAverage(),
        excesses.getMax());
    return 0;
  }

  private void raceGenerated(String family, int n) throws IOException, InterruptedException {
    Path file = Files.createTempFile("nmtsp-directed", ".atsp");
    try {
      List<String> generate =
          List.of(
              Timed.ROOT.resolve("nmtsp").toString(),
              "generate",
              family,
              "--n=" + n,
              "--seed=" + seed,
              "--output=" + file);
      checkState(Timed.run(generate, 600).code() == 0, "nmtsp cannot generate %s", family);
      race(family + "-" + n, file);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private void race(String name, Path file) throws IOException, InterruptedException {
    Graph graph = Nmtsp.create().read(file).graph();
    CycleCover cover = new CycleCover(graph.size(), graph::weight, Context.create());
    Timed run = Timed.nmtsp("solve", file, "--time-limit " + seconds, 2 * seconds + 60);
    checkState(run.code() == 0, "nmtsp failed on %s", name);
    JsonNode ours = run.json();
    Optional<BigDecimal> theirs = Lkh.solve(lkh, file, graph, seconds);
    Optional<Double> excess =
        theirs.map(weight -> 100 * (ours.get("weight").asDouble() / weight.doubleValue() - 1));
    excess.ifPresent(excesses::accept);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %.1f | %s | %s |%n",
        name,
        graph.toUnits(cover.sum(graph::weight)).toPlainString(),
        ours.get("lowerBound").asText(),
        ours.get("weight").asText(),
        ours.get("provenOptimal").asBoolean()
            ? "optimal"
            : String.format(Locale.ROOT, "%.2f", 100 * ours.get("gap").asDouble(Double.NaN)),
        run.seconds(),
        theirs.map(BigDecimal::toPlainString).orElse("none"),
        excess.map(percent -> String.format(Locale.ROOT, "%+.3f", percent)).orElse(""));
  }
}
