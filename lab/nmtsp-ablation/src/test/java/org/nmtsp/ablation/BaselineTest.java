package org.nmtsp.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.ablation.spec.Design;

class BaselineTest {
  private static final String ONE = "instances: {generate: campus, n: 20, k: 5}\n";

  @TempDir Path dir;

  @Test
  void guideIsAnAxisOfTheAlgorithmsThatSearch() throws IOException {
    assertThat(new Lab(dir).toRun(ONE + "algorithms: [alg1, alg3]\nguides: [none, two-opt]"))
        .map(line -> line.replaceAll(".*  | seed=1", ""))
        .containsExactly(
            "algorithm=alg1", "algorithm=alg3 guide=none", "algorithm=alg3 guide=two-opt");
  }

  @Test
  void autoImprovesItsTourAsInSolve() throws IOException {
    Design design =
        new Lab(dir).open(ONE + "baseline: {algorithm: auto}\nimprovers: none").design();
    assertThat(design.configurations())
        .map(Design.Named::name)
        .containsExactly("auto (lin-kernighan)", "auto (improver=none)");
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
    new Lab(dir).assertRefuses(ONE + "algorithms: [alg1, alg2]\n" + line, "spec.yaml:5", cause);
  }
}
