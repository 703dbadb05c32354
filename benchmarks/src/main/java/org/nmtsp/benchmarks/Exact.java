package org.nmtsp.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmtsp.api.Graph;
import org.nmtsp.core.Nmtsp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The time to a proved optimum, of nmtsp and of Concorde, each as a whole process. */
@Command(
    name = "benchmarks/run exact",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Exits with 1 if nmtsp fails or contradicts Concorde.")
public final class Exact implements Callable<Integer> {
  private static final Pattern SYMMETRIC = Pattern.compile("(?m)^\\s*TYPE\\s*:\\s*TSP\\b");
  private static final Pattern DIMENSION = Pattern.compile("(?m)^\\s*DIMENSION\\s*:\\s*(\\d+)");

  /** The exit codes of nmtsp for input that it does not accept, or that is past a limit. */
  private static final Set<Integer> REFUSED = Set.of(2, 3);

  /** The part of a tour's weight that rounding a few halves the other way can change. */
  private static final double ROUNDING = 1e-4;

  @Parameters(paramLabel = "TSPLIB_DIR", description = "It holds the .tsp files.")
  private Path folder = Path.of("");

  @Option(names = "--concorde", paramLabel = "BINARY", required = true)
  private Path concorde = Path.of("");

  @Option(names = "--time-limit", paramLabel = "SECONDS")
  private double limit = 30;

  @Option(names = "--min-n")
  private int least = 70;

  @Option(names = "--max-n")
  private int most = 1084;

  @Option(names = "--filter", paramLabel = "REGEX", description = "Found in an instance's name.")
  private Pattern filter = Pattern.compile("");

  @Option(names = "--cores", split = ",", description = "nmtsp runs once on each number of cores.")
  private List<Integer> cores = Stream.of(1, Cores.count()).distinct().toList();

  @Option(
      names = "--parallel",
      description = "Run Concorde and the one-core nmtsp at the same time, on a core each.")
  private boolean parallel;

  /** The seconds of each solver on each instance: the limit, where it proved nothing. */
  private final Map<Integer, List<Double>> ours = new LinkedHashMap<>();

  /** The same by nmtsp's own clock, which leaves out the JVM's start, on the first of the cores. */
  private final List<Double> unstarted = new ArrayList<>();

  private final List<Double> theirs = new ArrayList<>();
  private boolean failed;

  private Exact() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Exact()).execute(args));
  }

  private record Problem(Path file, int n) {
    String name() {
      return MoreFiles.getNameWithoutExtension(file);
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    checkArgument(
        Files.isRegularFile(concorde) && Files.isExecutable(concorde),
        "%s is not a program",
        concorde);
    checkArgument(limit > 0, "--time-limit must be positive");
    checkArgument(
        cores.stream().allMatch(count -> 1 <= count && count <= Cores.count()),
        "--cores takes numbers from 1 to %s",
        Cores.count());
    checkArgument(
        !parallel || (cores.contains(1) && Cores.count() > 1),
        "--parallel needs two cores, and 1 among --cores");
    List<Problem> problems = problems();
    checkArgument(!problems.isEmpty(), "no symmetric instance in %s fits the flags", folder);
    cores.forEach(count -> ours.put(count, new ArrayList<>()));
    System.out.printf(
        "| Instance | Optimum | Concorde | %s | Without the start | Note"
            + " |%n|---|--:|--:|%s--:|---|%n",
        cells(count -> "nmtsp, " + count + (count == 1 ? " core" : " cores")),
        "--:|".repeat(ours.size()));
    for (Problem problem : problems) {
      measure(problem);
    }
    System.out.printf(
        "| **proved, of %s** | | %s | %s | | |%n",
        problems.size(), proved(theirs), cells(count -> proved(secondsOn(count))));
    System.out.printf(
        "| **geometric mean of (seconds + 1) / (Concorde's + 1)** | | | %s | %s | |%n",
        cells(count -> format(meanRatio(secondsOn(count)))), format(meanRatio(unstarted)));
    return failed ? 1 : 0;
  }

  private List<Problem> problems() throws IOException {
    List<Problem> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".tsp")).toList()) {
        String text = Files.readString(file, ISO_8859_1);
        Matcher dimension = DIMENSION.matcher(text);
        if (SYMMETRIC.matcher(text).find() && dimension.find()) {
          all.add(new Problem(file, Integer.parseInt(dimension.group(1))));
        }
      }
    }
    return all.stream()
        .filter(problem -> least <= problem.n() && problem.n() <= most)
        .filter(problem -> filter.matcher(problem.name()).find())
        .sorted(Comparator.comparingInt(Problem::n).thenComparing(Problem::file))
        .toList();
  }

  private void measure(Problem problem)
      throws IOException, InterruptedException, ExecutionException {
    List<String> binary = List.of(concorde.toAbsolutePath().toString());
    List<String> placed = parallel ? Cores.pin(1, 1, binary) : binary;
    FutureTask<Concorde> task =
        new FutureTask<>(() -> Concorde.solve(placed, problem.file(), problem.n(), limit));
    new Thread(task).start();
    Map<Integer, Timed> runs = new LinkedHashMap<>();
    if (parallel) {
      runs.put(1, solve(problem, 1));
    }
    Concorde peer = task.get();
    theirs.add(peer.optimum().isPresent() ? peer.seconds() : limit);
    Set<String> notes = new LinkedHashSet<>();
    if (peer.optimum().isEmpty() && peer.seconds() < limit) {
      notes.add("Concorde gives up");
    }
    Set<Long> optima = new LinkedHashSet<>();
    for (int count : ours.keySet()) {
      Timed run = runs.containsKey(count) ? runs.get(count) : solve(problem, count);
      JsonNode json = run.json();
      boolean proved = json.path("provenOptimal").asBoolean();
      secondsOn(count).add(proved ? Math.min(limit, run.seconds()) : limit);
      if (count == cores.get(0)) {
        unstarted.add(proved ? Math.min(limit, ownSeconds(json)) : limit);
      }
      if (proved) {
        optima.add(json.get("weight").asLong());
      }
      if (run.code() != 0) {
        notes.add(
            REFUSED.contains(run.code()) ? "nmtsp refuses it" : fail("exit code " + run.code()));
      } else {
        peer.optimum().ifPresent(optimum -> compare(problem, json, optimum, notes));
      }
    }
    if (optima.size() > 1) {
      notes.add(fail("nmtsp proves " + optima));
    }
    peer.optimum().ifPresent(optimum -> optima.add(Math.round(optimum.weight())));
    System.out.printf(
        "| %s | %s | %s | %s | %s | %s |%n",
        problem.name(),
        optima.stream().findFirst().map(String::valueOf).orElse(""),
        latest(theirs),
        cells(count -> latest(secondsOn(count))),
        latest(unstarted),
        String.join("; ", notes));
  }

  private static double ownSeconds(JsonNode result) {
    JsonNode history = result.get("history");
    return history.get(history.size() - 1).get("seconds").asDouble();
  }

  private Timed solve(Problem problem, int count) throws IOException, InterruptedException {
    List<String> line = Timed.nmtspLine("solve", problem.file(), "--time-limit " + limit);
    return Timed.run(Cores.pin(0, count, line), 2 * limit + 10);
  }

  /**
   * Programs may round a distance of exactly one half differently. So a bound is held against
   * Concorde's tour under our weights, and the optima may differ only if that tour's weight does.
   */
  private void compare(
      Problem problem, JsonNode json, Concorde.Optimum optimum, Set<String> notes) {
    Graph graph = Nmtsp.create().read(problem.file()).graph();
    double reweighed = graph.toUnits(optimum.tour().weight(graph)).doubleValue();
    double rounding = Math.abs(reweighed - optimum.weight());
    double weight = json.get("weight").asDouble();
    double bound =
        json.path("provenOptimal").asBoolean() ? weight : json.path("lowerBound").asDouble();
    if (bound > reweighed
        || weight < optimum.weight() - rounding
        || rounding > ROUNDING * reweighed) {
      notes.add(
          fail(
              String.format(
                  Locale.ROOT,
                  "nmtsp has %.0f to %.0f, Concorde %.0f",
                  bound,
                  weight,
                  optimum.weight())));
    } else if (rounding > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Concorde's tour weighs %.0f by its rounding, %.0f by ours",
              optimum.weight(),
              reweighed));
    }
  }

  private String fail(String reason) {
    failed = true;
    return "**FAILED**: " + reason;
  }

  private List<Double> secondsOn(int count) {
    return requireNonNull(ours.get(count));
  }

  private String cells(Function<Integer, String> cell) {
    return ours.keySet().stream().map(cell).collect(joining(" | "));
  }

  private String latest(List<Double> column) {
    double seconds = column.get(column.size() - 1);
    return seconds < limit ? format(seconds) : "unsolved";
  }

  private String proved(List<Double> column) {
    return String.valueOf(column.stream().filter(seconds -> seconds < limit).count());
  }

  private double meanRatio(List<Double> column) {
    return Math.exp(
        IntStream.range(0, column.size())
            .mapToDouble(row -> Math.log1p(column.get(row)) - Math.log1p(theirs.get(row)))
            .average()
            .orElseThrow());
  }

  private static String format(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
