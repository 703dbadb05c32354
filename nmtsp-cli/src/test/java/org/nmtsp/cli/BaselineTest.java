package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final String ONE = "instances: {generate: campus, n: 20, k: 5}\n";

  @TempDir Path dir;

  @Test
  void eachChangeRunsAloneAndOneThatCannotMatterIsNoted() throws IOException {
    Cli run =
        new Lab(dir)
            .ablate(
                ONE
                    + """
                    baseline: {algorithm: alg1, improver: two-opt}
                    algorithms: [alg1, alg2]
                    metric-oracles: double-tree
                    matchers: [blossom-v, greedy]
                    epsilons: 0.5
                    """,
                "--dry-run");
    assertThat(run.out().replace("campus-20-5-s1  ", "").lines())
        .containsExactly(
            "baseline: algorithm=alg1 metric-oracle=christofides matcher=blossom-v"
                + " improver=two-opt",
            "change: algorithm=alg2",
            "change: metric-oracle=double-tree",
            "change: matcher=greedy",
            "algorithm=alg1 metric-oracle=christofides matcher=blossom-v improver=two-opt seed=1",
            "algorithm=alg2 matcher=blossom-v improver=two-opt seed=1",
            "algorithm=alg1 metric-oracle=double-tree improver=two-opt seed=1",
            "algorithm=alg1 metric-oracle=christofides matcher=greedy improver=two-opt seed=1",
            "4 trials, 4 to run");
    assertThat(run.err()).hasLineCount(1).contains("epsilon=0.5 cannot affect the baseline");
  }

  @Test
  void guideIsAnAxisOfTheAlgorithmsThatSearch() throws IOException {
    assertThat(new Lab(dir).toRun(ONE + "algorithms: [alg1, alg3]\nguides: [none, two-opt]"))
        .map(line -> line.replaceAll(".*  | seed=1", ""))
        .containsExactly(
            "algorithm=alg1", "algorithm=alg3 guide=none", "algorithm=alg3 guide=two-opt");
  }

  @Test
  void autoImprovesItsTourAsInSolve() throws IOException {
    assertThat(
            new Lab(dir)
                .ablate(ONE + "baseline: {algorithm: auto}\nimprovers: none", "--dry-run")
                .out())
        .startsWith("baseline: algorithm=auto improver=lin-kernighan\nchange: improver=none\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "baseline: alg1 | {algorithm: alg1",
        "baseline: {matchers: greedy} | no axis 'matchers'",
        "baseline: {matcher: [greedy, blossom-v]} | single value",
        "baseline: {matcher: blossom} | blossom-v",
        "baseline: {matcher: greedy} | needs an 'algorithm'",
        "baseline: {options: {a.b: 1}} | unknown option",
        "solvers: {christofides: x} | another name",
        "solvers: {lkh: {timeout: 3}} | needs a 'command'",
        "reference: best | expected exact",
        "reference-time-limit: 5 | needs 'reference: exact'"
      })
  void mistakeIsReportedWithItsLine(String line, String cause) throws IOException {
    new Lab(dir)
        .ablate(ONE + "algorithms: [alg1, alg2]\n" + line)
        .assertFails(2, "spec.yaml:5", cause);
  }
}
