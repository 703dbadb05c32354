package org.nmtsp.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Result;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.proof.FalseProofException;
import org.nmtsp.core.proof.Fingerprint;
import org.nmtsp.core.proof.ProofChecker;
import org.nmtsp.core.verify.Claims;
import org.nmtsp.core.verify.Verdict;
import org.nmtsp.fixtures.Tries;

class ProofPropertyTest {
  private static final Nmtsp NMTSP = Nmtsp.create();
  private static final Settings PROVING = Settings.defaults().withProof(true);

  private static Source source(String text) {
    return Sources.of("p", text.getBytes(UTF_8));
  }

  private static String text(Result result) throws IOException {
    StringBuilder out = new StringBuilder();
    result.proof().orElseThrow().writeTo(out);
    return out.toString();
  }

  private static long[][] table(int n, boolean directed, SplittableRandom random) {
    long range = new long[] {1, 2, 4, 1000, 1L << 48}[random.nextInt(5)];
    long factor = 1 + random.nextInt(3);
    long[][] w = new long[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        w[u][v] = factor * random.nextLong(range);
        w[v][u] = directed ? factor * random.nextLong(range) : w[u][v];
      }
    }
    return w;
  }

  /** The subset programme. */
  private static long optimum(long[][] w) {
    int n = w.length;
    long[][] least = new long[1 << n][n];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Long.MAX_VALUE / 2));
    least[0][0] = 0;
    for (int set = 1; set < least.length; set++) {
      for (int v = 0; v < n; v++) {
        for (int u = 0; u < n && (set & (1 << v)) != 0; u++) {
          least[set][v] = Math.min(least[set][v], least[set ^ (1 << v)][u] + w[u][v]);
        }
      }
    }
    return least[least.length - 1][0];
  }

  @Test
  void everyShapeOfProblemGetsAProofOfItsOptimum() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < Tries.of(120); i++) {
      TinyProblem problem = TinyProblem.anyShape(table(1 + i % 8, i % 3 == 0, random), 0, random);
      if (problem.optimum().isPresent()
          && problem.route().start().orElse(-1) != problem.route().end().orElse(-2)) {
        Result result =
            NMTSP.solve(problem.instance(), PROVING.withRoute(problem.route()), Context.create());
        Verdict verdict =
            NMTSP.verify(
                problem.instance(), problem.route(), Claims.of(result), source(text(result)));
        assertThat(verdict.faults()).as("%s", problem).isEmpty();
        assertThat(verdict.unchecked()).as("%s", problem).isEmpty();
        assertThat(verdict.bound())
            .as("%s", problem)
            .contains(BigDecimal.valueOf(problem.optimum().getAsLong()));
      }
    }
  }

  @Test
  void aSearchThatIsCutShortProvesWhatItSays() throws IOException, FalseProofException {
    Graph graph = NMTSP.generate("campus", 90, 5, 1).graph();
    for (long steps : new long[] {-1, 1, 3000}) {
      Context context = Context.create().withBudget(Budget.unlimited().withSteps(steps));
      Result result = NMTSP.solve(graph, PROVING, context);
      assertThat(graph.toUnits(ProofChecker.check(graph, source(text(result)))))
          .isEqualTo(result.proof().orElseThrow().bound());
    }
  }

  @Test
  void noChangeMakesAProofShowMoreThanTheOptimum() throws IOException, FalseProofException {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < Tries.of(30); i++) {
      long[][] w = table(9 + i % 5, false, random);
      Graph graph = Graphs.of(w);
      Result result = NMTSP.solve(graph, PROVING);
      String proof = text(result);
      long optimum = optimum(w);
      assertThat(ProofChecker.check(graph, source(proof))).isEqualTo(optimum);
      String raised = proof.replace("bound " + optimum, "bound " + (optimum + 1));
      assertThatThrownBy(() -> ProofChecker.check(graph, source(raised)))
          .isInstanceOf(FalseProofException.class);
      for (int k = 0; k < 100; k++) {
        String changed = mutated(raised, random);
        assertThatThrownBy(() -> ProofChecker.check(graph, source(changed)), "%s", changed)
            .isInstanceOfAny(FalseProofException.class, InputException.class, LimitException.class);
      }
      int u = result.tour().vertex(0);
      int v = result.tour().vertex(1);
      if (w[u][v] > 0) {
        Graph lighter =
            MatrixGraph.tabulate(
                w.length, 0, (a, b) -> w[a][b] - (a + b == u + v && a * b == u * v ? 1 : 0));
        assertThatThrownBy(() -> ProofChecker.check(lighter, source(proof)))
            .hasMessageContaining("other weights");
        String forged = proof.replace(Fingerprint.of(graph), Fingerprint.of(lighter));
        assertThatThrownBy(() -> ProofChecker.check(lighter, source(forged)))
            .isInstanceOf(FalseProofException.class);
      }
    }
  }

  /** Changes one word after the header. */
  private static String mutated(String proof, SplittableRandom random) {
    String[] words = proof.strip().split("\\s+", -1);
    int at = random.nextInt(10, words.length);
    words[at] =
        words[at].matches("-?\\d+")
            ? Long.toString(
                Long.parseLong(words[at]) * random.nextInt(-1, 3) + random.nextInt(-1, 2))
            : "leaf";
    return String.join(" ", words);
  }

  @Test
  void aGraphPastTheLimitIsRefusedBeforeTheRun() {
    Graph large = MatrixGraph.tabulateSymmetric(3001, 0, (u, v) -> 1);
    assertThatThrownBy(() -> NMTSP.solve(large, PROVING))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("at most 3000");
  }
}
