package org.nmtsp.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** nmtsp beside OR-Tools' disjunctions, on TSPLIB tables with seeded random penalties. */
@Command(
    name = "benchmarks/run penalties",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class Penalties implements Callable<Integer> {
  @Parameters(paramLabel = "TSPLIB_DIR")
  private Path data = Path.of("");

  @Option(names = "--tables", split = ",")
  private List<String> tables = List.of("kroA100", "gr120", "ch150", "d198", "a280", "lin318");

  @Option(
      names = "--most",
      description = "The largest penalty, in mean legs of the nearest-neighbour tour.")
  private double most = 2;

  @Option(names = "--seed")
  private long seed = 1;

  @Option(names = "--time-limit")
  private double seconds = 10;

  private Penalties() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Penalties()).execute(args));
  }

  /** The exit code is 1 if a gap is above 1%, or OR-Tools has a cheaper route. */
  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| Table | Skipped | Cost | Gap | Seconds | OR-Tools' cost |\n|---|--:|--:|--:|--:|--:|");
    boolean met = true;
    Path penalties = Files.createTempFile("nmtsp-penalties", ".csv");
    try {
      for (String table : tables) {
        met &= compare(table, data.resolve(table + ".tsp"), penalties);
      }
    } finally {
      Files.delete(penalties);
    }
    return met ? 0 : 1;
  }

  private boolean compare(String table, Path file, Path penalties)
      throws IOException, InterruptedException {
    MatrixGraph graph = MatrixGraph.of(Nmtsp.create().read(file).graph());
    long limit =
        (long) (most * (double) NearestNeighborTour.of(graph).weight(graph) / graph.size());
    SplittableRandom random = new SplittableRandom(seed);
    Files.write(
        penalties,
        IntStream.rangeClosed(2, graph.size())
            .mapToObj(v -> v + "," + graph.toUnits(random.nextLong(limit + 1)).toPlainString())
            .toList());
    Timed run =
        Timed.nmtsp(
            "solve",
            file,
            "--penalties " + penalties + " --time-limit " + seconds,
            2 * seconds + 60);
    checkState(run.code() == 0, "nmtsp failed on %s", file);
    JsonNode ours = run.json();
    BigDecimal theirs =
        PeerSolver.run("ortools", file, seconds, penalties.toString()).orElseThrow();
    double gap = ours.get("gap").asDouble(Double.POSITIVE_INFINITY);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f%% | %s | %.2f%% | %.1f | %s |%n",
        table,
        100.0 * ours.get("skipped").size() / graph.size(),
        ours.get("weight"),
        100 * gap,
        run.seconds(),
        theirs);
    return gap <= 0.01 && ours.get("weight").decimalValue().compareTo(theirs) <= 0;
  }
}
