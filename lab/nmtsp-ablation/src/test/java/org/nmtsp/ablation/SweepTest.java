package org.nmtsp.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options in a spec: each value runs, or else gets a note. */
class SweepTest {
  private static final String MINE =
      """
      @Id(value = "mine", description = "")
      public class mine implements MetricTspOracle, Plugin {
        int delta;
        public mine() {}
        @jakarta.inject.Inject mine(@Option(key = "delta", defaultValue = "0", description = "") double d) { delta = (int) (10 * d); }
        public java.util.List<Class<? extends Extension>> extensions() { return java.util.List.of(mine.class, Line.class, Own.class); }
        public Tour tour(Graph graph, Context context) {
          int[] order = Tour.identity(graph.size()).toArray();
          order[delta] = 0;
          order[0] = delta;
          return Tour.of(order);
        }
        @Id(value = "identity", description = "")
        static class Own implements MatchingOracle {
          @jakarta.inject.Inject Own() {}
          public int[] match(Graph graph, Context context) { throw new IllegalStateException(); }
        }
        @Id(value = "line", description = "")
        static class Line implements InstanceGenerator {
          int step;
          @jakarta.inject.Inject Line(@Option(key = "step", defaultValue = "1", description = "") int s) { step = s; }
          public Instance generate(int n, int k, long seed) {
            return Instance.of("line", org.nmtsp.core.graph.MatrixGraph.tabulateSymmetric(n, 0, (u, v) -> step * Math.abs(u - v)));
          }
        }
      }
      """;

  @TempDir Path dir;

  private Lab lab() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("mine/META-INF/services/org.nmtsp.api.spi.Plugin", "mine");
    lab.compile("mine", MINE, "");
    return lab;
  }

  @Test
  void eachValueOfAChangesOptionHasARowAndEachOfAGeneratorsAnInstance() throws IOException {
    Lab lab = lab();
    String spec =
        """
        plugins: mine
        instances: {generate: line, n: 8}
        baseline: {algorithm: metric, metric-oracle: christofides}
        metric-oracles: [mine]
        options: {mine.delta: [0, 0.1, 0.5], line.step: [1, 10, 100]}
        """;
    lab.ablate(spec);
    assertThat(String.join("\n", lab.open(spec).design().notes()))
        .doesNotContain("cannot affect", "no effect");
    assertThat(lab.rows())
        .hasSize(12)
        .filteredOn(row -> !row.axes().containsKey("mine.delta"))
        .map(row -> row.outcome().orElseThrow().weight().intValue())
        .containsExactly(14, 140, 1400);
    assertThat(lab.csv("effects.csv"))
        .map(row -> row.get("configuration") + " " + row.get("weight_factor"))
        .containsExactly(
            "metric (mine, mine.delta=0) 1",
            "metric (mine, mine.delta=0.1) 1",
            "metric (mine, mine.delta=0.5) 1.42857142857");
    assertThat(Files.readString(dir.resolve("out/plots/gap-against-mine-delta.svg")))
        .contains("metric (christofides), as a level");
    assertThat(dir.resolve("out/plots/time-against-line-step.tex")).exists();
    assertThat(lab.open(spec).solveCall(lab.rows().get(11).key()))
        .containsPattern("generate line .*--option line.step=100 .*\\|");
  }

  @Test
  void whatNothingUsesGetsANote() throws IOException {
    assertThat(
            String.join(
                "\n",
                lab()
                    .open(
                        """
                        plugins: mine
                        instances: {generate: line, n: 8, seeds: 1, k: [1, 2]}
                        algorithms: alg2
                        matchers: greedy
                        options: {mine.delta: 0.1}
                        controls: true
                        parameters: p
                        """)
                    .design()
                    .notes()))
        .contains(
            "mine.delta=0.1 has no effect",
            "it is run once: line-s1",
            "'parameter' gets no control");
  }

  @Test
  void aBaselineThatMayMeetArcsNamesItsDirectedOracle() throws IOException {
    assertThat(
            new Lab(dir)
                .toRun(
                    """
                    instances: {generate: one-way, n: 8}
                    baseline: {algorithm: alg1}
                    directed-oracles: [assignment, exact, stand-in]
                    controls: true
                    """))
        .map(line -> line.replaceAll(".*directed-oracle=(\\S+).*", "$1"))
        .containsExactlyInAnyOrder("assignment", "exact", "stand-in", "identity");
  }

  @Test
  void aRenumberedFileIsRelatedToItsOriginal() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("a.csv", "0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n");
    lab.write("b.csv", "0,6,5,3\n6,0,4,2\n5,4,0,1\n3,2,1,0\n");
    lab.write("c.csv", "0,1,2,3\n1,0,4,6\n2,4,0,5\n3,6,5,0\n");
    lab.write("d.csv", "0,1,2,3\n1,0,4,6\n2,4,0,7\n3,6,7,0\n");
    lab.ablate("instances: [a.csv, b.csv, c.csv, {file: d.csv, group: c.csv}]");
    assertThat(lab.rows()).map(TrialRow::group).containsExactly("a.csv", "a.csv", "c.csv", "c.csv");
  }

  @Test
  void aControlGivesWayToAPluginOfItsId() throws IOException {
    assertThat(
            lab()
                .toRun(
                    "plugins: mine\n"
                        + "instances: {generate: line, n: 8}\n"
                        + "algorithms: alg1\n"
                        + "matchers: [identity]\n"
                        + "controls: true"))
        .map(line -> line.replaceAll(".*matcher=(\\S+).*", "$1"))
        .containsExactly("identity", "identity-built-in");
  }
}
