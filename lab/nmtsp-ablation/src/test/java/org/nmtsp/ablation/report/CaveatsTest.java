package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.compare.Caveats;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Traits;

/** Made-up studies from which a reader could draw a wrong conclusion. */
class CaveatsTest {
  private static final String A = "algorithm";
  private static final Design PLAIN = SampleRows.titled("t");

  @TempDir Path dir;

  private String read(String file) throws IOException {
    return Files.readString(dir.resolve(file));
  }

  private static Design design(
      ImmutableList<Design.Control> controls, ImmutableMap<String, Traits> traits) {
    return new Design(
        "t",
        "",
        Optional.empty(),
        ImmutableList.of(),
        ImmutableList.of(),
        Optional.empty(),
        false,
        controls,
        Optional.empty(),
        traits);
  }

  /** The signs say on which instances the control is heavier, lighter or the same. */
  @ParameterizedTest
  @CsvSource({
    "++++++++,",
    "+++0,",
    "++++++++++++++-,",
    "+++++---, may not decide",
    "++++----, does not decide",
    "0000, does not decide"
  })
  void aControlThatIsWorseByChanceDoesNotPass(String signs, String verdict) {
    List<TrialRow> rows = new ArrayList<>();
    for (int i = 0; i < signs.length(); i++) {
      rows.add(new Draft("x" + i, A, "a", "matcher", "m").row(100, 1));
      rows.add(
          new Draft("x" + i, A, "a", "matcher", "identity")
              .row(99 + "-0+".indexOf(signs.charAt(i)), 1));
    }
    Design.Control control =
        new Design.Control("matcher", rows.get(1).axes(), ImmutableList.of(rows.get(0).axes()));

    assertThat(Report.write(dir, design(ImmutableList.of(control), ImmutableMap.of()), rows))
        .map(warning -> warning.replaceAll("The matcher (.*) the result.*", "$1"))
        .isEqualTo(Optional.ofNullable(verdict).stream().toList());
  }

  /** Six wins of six have p = 1/32, which passes alone, and not as one of three tests. */
  @ParameterizedTest
  @CsvSource({"5, 2, true", "6, 2, false", "6, 4, true", "7, 4, false"})
  void tooFewSamplesAreCountedAfterHolmsCorrection(int samples, int algorithms, boolean warns) {
    List<TrialRow> rows = new ArrayList<>();
    for (int i = 0; i < samples * algorithms; i++) {
      rows.add(
          new Draft("x" + i / algorithms, A, "a" + i % algorithms).row(100 + i % algorithms, 1));
    }

    assertThat(Report.publish(dir, PLAIN, rows).notes())
        .filteredOn(note -> note.contains("can be significant"))
        .hasSize(warns ? 1 : 0);
  }

  @Test
  void meansOverDifferentInstancesAreMarkedWhereverTheyStand() throws IOException {
    Caveats caveats =
        Report.publish(
            dir,
            PLAIN,
            List.of(
                new Draft("x", A, "a").row(100, 1), new Draft("y", A, "a").row(100, 1),
                new Draft("x", A, "b").row(110, 1), new Draft("y", A, "b").cutShort(300, 1)));

    String words = "cannot be compared: 1 of 2 pairs";
    assertThat(caveats.notes()).anyMatch(note -> note.contains(words));
    for (String file :
        List.of("report.html", "summary.tex", "plots/quality-time.svg", "plots/ratios.tex")) {
      assertThat(read(file)).as(file).contains(words);
    }
    assertThat(read("plots/effect-algorithm.tex")).contains("against a, with 95\\% intervals");
    assertThat(read("plots/quality-time.svg")).contains("A hollow mark with an arrow has cut-off");
  }

  @Test
  void aFallbackInAPluginsOwnKindIsLeftOut() throws IOException {
    Draft replaced = new Draft("x", A, "a", "orderer", "mine");
    replaced.audit =
        new Audit(
            false,
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(new Audit.Finding(Kind.CUSTOM, "mine", "it gave up")));

    assertThat(
            Report.write(
                dir,
                PLAIN,
                List.of(
                    new Draft("x", A, "a", "orderer", "usual").row(100, 1), replaced.row(90, 1))))
        .singleElement()
        .asString()
        .contains("A fallback decided 1 trial", "it gave up");
    assertThat(read("effects.tex")).contains("0/1 & 1 decided by a fallback");
  }

  /** The time is the square of the parameter, or else 2 to its power. */
  @ParameterizedTest
  @CsvSource({"1, false, Exponent", "0, false, Factor", "1, true, Factor"})
  void onlyACountOrAZeroIsFittedAsExponential(int least, boolean count, String heading)
      throws IOException {
    List<TrialRow> rows = new ArrayList<>();
    for (int k = least; k < 6; k++) {
      Draft draft = new Draft("x" + k, A, "a");
      draft.parameters = ImmutableMap.of("r", Measurement.exactly(k));
      draft.search = Optional.of(new SearchReport(SearchMode.CERTIFIED, k == 1 ? 1 : 9, 0, true));
      rows.add(draft.row(100, heading.equals("Exponent") ? k * k : 1 << k));
    }
    Report.write(
        dir,
        design(ImmutableList.of(), ImmutableMap.of("r", count ? Traits.COUNT : Traits.real(0))),
        rows);

    assertThat(read("by-parameter.tex"))
        .contains(heading, "\\#1 a & 2 & ", "1 trial ended at the first guess");
  }

  @Test
  void aSweepNeedsOnlyItsOwnConfigurationsAndItsNumbers() throws IOException {
    List<TrialRow> rows = new ArrayList<>();
    for (String instance : List.of("x", "y")) {
      rows.add(new Draft(instance, A, "a", "a.delta", "auto").row(100, 1));
      rows.add(new Draft(instance, A, "a", "a.delta", "1").row(110, 1));
      rows.add(
          new Draft(instance, A, "a", "a.delta", "2").row(instance.equals("x") ? 120 : 140, 1));
    }
    rows.add(new Draft("x", A, "b").row(100, 1));
    Report.write(
        dir,
        new Design(
            "t",
            "",
            Optional.of(rows.get(0).axes()),
            ImmutableList.of(),
            ImmutableList.of(),
            Optional.empty(),
            false),
        rows);

    assertThat(read("plots/gap-against-a-delta.tex"))
        .contains("(1, 10)", "(2, 30)", "auto, as a level", "the same 2 pairs");
  }

  @Test
  void gapsOverTimeAreOfTheSameInstancesAndLastToTheEnd() throws IOException {
    List<TrialRow> rows = new ArrayList<>();
    for (String run : List.of("xa", "xb", "ya")) {
      Draft draft = new Draft(run.substring(0, 1), A, run.substring(1));
      long[] weights =
          run.equals("xb") ? new long[] {120} : new long[] {run.equals("xa") ? 150 : 900, 100};
      draft.history =
          IntStream.range(0, weights.length)
              .mapToObj(
                  i -> new Milestone(1 + i, BigDecimal.valueOf(weights[i]), BigDecimal.ONE, "s"))
              .collect(ImmutableList.toImmutableList());
      rows.add(draft.row(weights[weights.length - 1], run.equals("xb") ? 1 : 4));
    }
    Report.write(dir, PLAIN, rows);

    assertThat(read("plots/gap-over-time.tex"))
        .contains("(1000, 50)", "(4000, 0)", "(1000, 20)", "(4000, 20)");
  }
}
