package org.nmtsp.algorithms.metric.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.NmtspException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearestNeighborTour;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.testkit.BruteForce;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in solvers are sh scripts")
class ExternalOracleTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final Graph GRAPH = Family.EUCLIDEAN.generate(5, 0, 1).graph();
  private static final Tour ANSWER = Tour.of(0, 2, 4, 1, 3);
  private static final String HANG =
      "pwd > \"$KEEP/folder\"; sh -c 'sleep 600 & echo $! > \"$0/new\"; mv \"$0/new\" \"$0/pid\";"
          + " wait' \"$KEEP\" & wait";
  private final List<String> notes = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void note(String message) {
          notes.add(message);
        }
      };
  @TempDir Path keep;

  private static Settings command(String text) {
    return Settings.defaults().withOption("external.command", text);
  }

  private Settings script(String body) throws IOException {
    Path file =
        Files.writeString(keep.resolve("my solver.sh"), "KEEP='" + keep + "'\n" + body + "\n");
    return command(
        "[\"sh\", \""
            + file
            + "\", \"{problem}\", \"{tour}\", \"{parameters}\", \"--seed={seed}\", \"$HOME;"
            + " {x}\"]");
  }

  private static MetricTspOracle oracle(Settings settings) {
    return new Wiring(NMTSP.catalog(), settings).named(MetricTspOracle.class, "external");
  }

  private static Tour run(Settings settings) {
    return oracle(settings).tour(GRAPH, Context.create());
  }

  private Tour runNoting(Settings settings) {
    return oracle(settings).tour(GRAPH, Context.create().withMonitor(monitor));
  }

  private static void assertFails(
      Settings settings, Class<? extends NmtspException> type, String cause) {
    assertThatThrownBy(() -> run(settings))
        .isInstanceOf(type)
        .hasMessageContainingAll("'external'", cause)
        .hasMessageNotContaining("\n");
  }

  private String kept(String name) throws IOException {
    return Files.readString(keep.resolve(name)).strip();
  }

  private void assertNothingStays() throws Exception {
    assertThat(Path.of(kept("folder"))).doesNotExist();
    // A killed orphan may wait to be reaped, but it then has no command.
    Optional<ProcessHandle> sleeper = ProcessHandle.of(Long.parseLong(kept("pid")));
    for (int i = 0;
        i < 500 && sleeper.flatMap(handle -> handle.info().command()).isPresent();
        i++) {
      Thread.sleep(10);
    }
    assertThat(sleeper.flatMap(handle -> handle.info().command())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "printf 'NAME : x\\n"
            + "DIMENSION : 5\\n"
            + "TOUR_SECTION\\n"
            + "1\\n"
            + "3\\n"
            + "5\\n"
            + "2\\n"
            + "4\\n"
            + "-1\\n"
            + "EOF\\n"
            + "' > \"$2\"; echo 1 2 3 4 5",
        "printf '5\\n0 2 4\\n1 3 \\n' > \"$2\"",
        "printf '5\\n0 2 4 1 3\\n' > problem.sol",
        "echo 1 3 5 2 4",
        "printf '5 5\\n0 2 7\\n2 4 7\\n4 1 7\\n1 3 7\\n3 0 7\\n' > \"$2\"",
        "echo '[0, 2, 4, 1, 3]'",
        "echo 4 1 3 5 2 4",
        "printf '7\\nsolving\\n1\\r\\n3\\n5\\n2\\n4\\n-1\\nlength 12\\n'",
        "yes noise | head -c 9000000; yes noise | head -c 9000000 >&2; echo 1 3 5 2 4"
      })
  void readsEveryFormOfAnswer(String body) throws IOException {
    assertThat(run(script(body))).isEqualTo(ANSWER);
  }

  @Test
  void solverGetsTheProblemAndItsArgumentsUnchanged() throws IOException {
    MetricTspOracle oracle =
        oracle(
            script(
                    "cp \"$1\" \"$3\" \"$KEEP\"; cat > \"$KEEP/stdin\"; echo \"$4 $5\" >"
                        + " \"$KEEP/words\"; pwd > \"$KEEP/folder\"; echo 1 3 5 2 4")
                .withOption("external.parameters", "RUNS = 3; MOVE_TYPE = 4"));
    assertThat(oracle.ratio()).isEmpty();
    assertThat(oracle.tour(GRAPH, Context.create().withSeed(7))).isEqualTo(ANSWER);
    assertThat(kept("words")).isEqualTo("--seed=7 $HOME; {x}");
    assertThat(kept("problem.par"))
        .contains("PROBLEM_FILE = ", "SEED = 7")
        .endsWith("RUNS = 3\nMOVE_TYPE = 4");
    assertThat(kept("stdin")).isEqualTo(kept("problem.tsp"));
    assertThat(Path.of(kept("folder"))).doesNotExist();
    Graph seen = NMTSP.read(keep.resolve("problem.tsp")).graph();
    Graphs.forEachPair(5, (u, v) -> assertThat(seen.weight(u, v)).isEqualTo(GRAPH.weight(u, v)));
  }

  @Test
  void hugeDecimalWeightsBecomeSmallWholeOnesThatStayMetric() throws IOException {
    long[] line = {0, 4_000_000_001L, 8_000_000_002L, 12_000_000_003L, 1_000_000_000_000L};
    Graph graph = MatrixGraph.tabulate(5, 3, (u, v) -> Math.abs(line[u] - line[v]));
    oracle(script("cp \"$1\" \"$KEEP\"; echo 1 3 5 2 4").withOption("external.max-weight", "100"))
        .tour(graph, Context.create());
    MatrixGraph seen = MatrixGraph.of(NMTSP.read(keep.resolve("problem.tsp")).graph());
    assertThat(seen.scale()).isZero();
    assertThat(seen.maxWeight()).isEqualTo(100);
    assertThat(BruteForce.violatingTriangles(seen)).isEmpty();
  }

  @Test
  void plainWordsSplitAtSpacesAndRelativeFilesAreAnchored() {
    assertThat(run(command("  echo 1 3  5 2 4 "))).isEqualTo(ANSWER);
    assertThat(CommandTemplate.parse("cat pom.xml no.such").words())
        .containsExactly("cat", Path.of("pom.xml").toAbsolutePath().toString(), "no.such");
  }

  @Test
  void failuresNameTheOracleAndTheCause() throws IOException {
    assertFails(Settings.defaults(), InputException.class, "has no command");
    for (String broken : List.of("[\"sh\"", "[null]", "[\"a\"] b", "[[]]")) {
      assertFails(command(broken), InputException.class, "no JSON array");
    }
    assertFails(
        command("true").withOption("external.timeout", "0"),
        InputException.class,
        "timeout above 0");
    assertFails(
        command("true").withOption("external.max-weight", "0"), InputException.class, "max-weight");
    assertFails(
        command(keep.resolve("absent").toString()),
        PluginException.class,
        "absent cannot be started");
    assertFails(
        script("echo first >&2; echo no licence >&2; exit 7"),
        PluginException.class,
        "code 7; it last said: no licence");
    assertFails(script("echo done"), PluginException.class, "wrote no tour; it last said: done");
    assertFails(script("echo 1 2 2 4 5"), PluginException.class, "visits vertex 2 twice");
    assertFails(script("echo 1 2 3 4"), PluginException.class, "misses vertex 5");
    assertFails(script("echo 1 2 3 4 9"), PluginException.class, "has vertex 9");
  }

  @Test
  void theCauseIsShownThoughOtherLinesFollowIt() throws IOException {
    assertFails(
        script("echo no basis; printf 'edge too long\\nsmall failed\\nrun failed\\n' >&2; exit 1"),
        PluginException.class,
        "run failed; before that: edge too long | small failed; its output ends: no basis");
  }

  @Test
  void ofSeveralToursTheLightestIsTakenAndNoneMayBeBroken() throws IOException {
    Tour other = Tour.of(0, 1, 2, 3, 4);
    assertThat(other.weight(GRAPH)).isNotEqualTo(ANSWER.weight(GRAPH));
    Tour lighter = other.weight(GRAPH) < ANSWER.weight(GRAPH) ? other : ANSWER;
    for (String tours : List.of("1 2 3 4 5 -1 1 3 5 2 4", "1 3 5 2 4 -1 1 2 3 4 5")) {
      assertThat(runNoting(script("echo TOUR_SECTION " + tours + " -1 -1"))).isEqualTo(lighter);
    }
    assertThat(notes).hasSize(2).allMatch(note -> note.contains("several tours"));
    assertFails(
        script("echo TOUR_SECTION 1 2 3 4 5 -1 1 1 -1"), PluginException.class, "vertex 1 twice");
  }

  @Test
  void aSolverThatRefusesSmallProblemsGetsThemPaddedWithTheSameOptimum() throws IOException {
    Settings settings =
        script(
            "grep -q 'DIMENSION.* 10$' \"$1\" || { echo edge too long >&2; exit 255; }\n"
                + "cp \"$1\" \"$KEEP\"; echo 1 3 7 5 10 2 6 8 4 9");
    assertThat(runNoting(settings)).isEqualTo(ANSWER);
    assertThat(notes).singleElement().asString().contains("under 10 vertices");
    Graph seen = NMTSP.read(keep.resolve("problem.tsp")).graph();
    assertThat(BruteForce.optimum(seen)).isEqualTo(BruteForce.optimum(GRAPH));
  }

  @Test
  void aNoteIsNotRepeatedForEachCall() {
    MetricTspOracle oracle =
        oracle(command("echo 1 3 5 2 4").withOption("external.max-weight", "9"));
    for (int call = 0; call < 2; call++) {
      assertThat(oracle.tour(GRAPH, Context.create().withMonitor(monitor))).isEqualTo(ANSWER);
    }
    assertThat(notes).singleElement().asString().contains("rounds weights");
  }

  @Test
  void aTriangleNeedsNoSolver() {
    assertThat(
            oracle(command("false"))
                .tour(MatrixGraph.tabulate(3, 0, (u, v) -> 1), Context.create()))
        .isEqualTo(Tour.of(0, 1, 2));
  }

  @Test
  void aTourWrittenBeforeTheTimeOutIsKept() throws IOException {
    Settings settings =
        script("echo TOUR_SECTION 1 3 5 2 4 -1 1 2 > \"$2\"; sleep 600")
            .withOption("external.timeout", "1.5");
    assertThat(runNoting(settings)).isEqualTo(ANSWER);
    assertThat(notes).singleElement().asString().contains("did not finish in 1.5 s", "is kept");
    assertThat(oracle(settings).ratio()).isEmpty();
  }

  @Test
  void timeOutIsALimit() {
    assertFails(
        command("sleep 600").withOption("external.timeout", "0.2"),
        LimitException.class,
        "did not finish in 0.2 s");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cancellingKillsTheTreeAndKeepsTheBestTour(boolean hasTour) throws Exception {
    MetricTspOracle oracle = oracle(script((hasTour ? "echo 1 3 5 2 4 > \"$2\"; " : "") + HANG));
    Context context = Context.create();
    CompletableFuture<Tour> tour = CompletableFuture.supplyAsync(() -> oracle.tour(GRAPH, context));
    while (!Files.exists(keep.resolve("pid")) && !tour.isDone()) {
      Thread.sleep(10);
    }
    context.budget().cancel();
    assertThat(tour.get(1, TimeUnit.MINUTES))
        .isEqualTo(hasTour ? ANSWER : NearestNeighborTour.of(MatrixGraph.of(GRAPH)));
    assertNothingStays();
  }

  @Test
  void onlyTheEndOfALongOutputIsKept() {
    assertThat(
            OutputTail.of(
                    new ByteArrayInputStream(("x".repeat(100_000) + "end").getBytes(UTF_8)), 100)
                .text())
        .hasSizeBetween(100, 200)
        .endsWith("end");
  }
}
