package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nmtsp.ablation.report.SampleRows.failed;
import static org.nmtsp.ablation.report.SampleRows.ok;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.trial.Refutation;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;

/** What a report says of each configuration, and of false claims. */
class SummaryTest {
  private static final String A = "algorithm";

  @TempDir Path dir;

  private void writeExact(List<TrialRow> rows) {
    Report.write(dir, SampleRows.design(rows, true, Map.of()), rows);
  }

  private String read(String file) throws IOException {
    return Files.readString(dir.resolve(file));
  }

  private List<String> column(String name) throws IOException {
    try (CSVParser csv =
        CSVParser.parse(read("results.csv"), CSVFormat.RFC4180.builder().setHeader().get())) {
      return csv.stream().map(row -> row.get(name)).toList();
    }
  }

  @Test
  void theChartOfRatiosMarksTheLowerBoundOnlyWithoutAnOptimum() throws IOException {
    writeExact(List.of(new Draft("x", A, "a").row(120, 1)));
    assertThat(read("plots/ratios.svg")).contains("worst ÷ best", "worst ÷ lower bound");
    writeExact(
        List.of(new Draft("x", A, "a").row(row -> row.optimum = Optional.of(BigDecimal.TEN))));
    assertThat(read("plots/ratios.svg")).contains("worst ÷ optimum").doesNotContain("lower bound");
  }

  @Test
  void theSummaryCountsEachInstanceOnce() throws IOException {
    List<TrialRow> rows =
        List.of(
            ok("x", 1, 100, 1, A, "a"),
            ok("x", 2, 140, 1, A, "a"),
            ok("y", 1, 10, 4, A, "a"),
            failed("y", 2, "", A, "a"));
    SampleRows.write(dir, rows);
    assertThat(read("summary.tex"))
        .contains(
            "a & 3/4 & 10.00 & 40.00 & 100.00 & 2.5 OPT + 3 & $\\geq$ 5.25 & $\\geq$ 4000 &"
                + " $\\geq$ 6000 ");
    assertThat(SampleRows.evidence(rows).configurations().get(0).provenRatio()).isEqualTo(2.8);
  }

  @Test
  void oneTrialWithoutAProofVoidsTheProvenRatio() throws IOException {
    List<TrialRow> rows = List.of(ok("x", 1, 10, 1, A, "a"), new Draft("y", A, "a").row(10, 1));
    SampleRows.write(dir, rows);
    assertThat(read("summary.tex")).contains("2.5 OPT + 3 (in 1)");
    assertThat(SampleRows.evidence(rows).configurations().get(0).provenRatio()).isNaN();
  }

  @Test
  void cutOffTimesAreLowerBounds() throws IOException {
    Draft incomplete = new Draft("yy", A, "a");
    incomplete.search = Optional.of(new SearchReport(SearchMode.EXHAUSTIVE, 5, 0, false));
    incomplete.parameters = ImmutableMap.of("p", Measurement.exactly(20));
    writeExact(
        List.of(
            ok("x", 1, 100, 1, A, "a"),
            incomplete.row(900, 4),
            new Draft("yy", A, "b").cutShort(100, 2),
            failed("x", 1, "", A, "c")));
    assertThat(column("cut_short")).containsExactly("false", "true", "true", "");
    assertThat(read("summary.tex"))
        .contains("a & 1/2 & 0.00 & 0.00", "$\\geq$ 2000", "$\\geq$ 64000 & $\\geq$ 65000");
    assertThat(read("report.html")).contains("1 cut-short", "leaves out 1 unfinished instance");
    assertThat(read("plots/time-against-p.svg")).contains("class=\"bound\"");
  }

  @Test
  void theGuideAndTheProvenanceAreNamed() throws IOException {
    writeExact(
        List.of(
            new Draft("x", A, "a")
                .row(draft -> draft.called = ImmutableMap.of("matcher", "m", "guide", "or-opt"))));
    assertThat(column("called")).containsExactly("guide=or-opt; matcher=m");
    assertThat(column("file")).containsExactly("in/x");
    assertThat(read("report.html"))
        .contains("build-1", "jvm-2", "cpu-3", "1970-01-01", "a: &lt;b&gt;\nc: d");
  }

  @Test
  void aReportOpensWithARefutedRatio() throws IOException {
    Draft claimant = new Draft("x", A, "a", "metric-oracle", "liar");
    claimant.guarantee = Optional.of(Guarantee.of(Ratio.of(1.5)));
    TrialRow witness = new Draft("x", A, "b").cutShort(100, 1);
    assertThat(SampleRows.write(dir, List.of(claimant.row(150, 1), witness)))
        .noneMatch(finding -> finding.contains("refuted"));
    assertThat(SampleRows.write(dir, List.of(claimant.row(151, 1), witness)))
        .first()
        .asString()
        .contains("refuted", "metric-oracle 'liar'", "151", "100");
    assertThat(read("report.html"))
        .containsPattern("</h1>\\s*<ul[^>]*>\\s*<li>A claim of[^<]*liar");
    assertThat(read("summary.tex")).contains("& refuted &").doesNotContain("& 1.5 ");
  }

  @Test
  void soItDoesWithWhatTheRunRefuted() {
    Audit audit =
        new Audit(
            false,
            ImmutableList.of(),
            ImmutableList.of(new Audit.Finding(Kind.MATCHER, "m", "too heavy")));
    assertThat(
            SampleRows.write(
                dir, List.of(new Draft("x", A, "a").row(draft -> draft.audit = audit))))
        .first()
        .asString()
        .contains("matcher 'm'", "too heavy");
  }

  @Test
  void aRefutedExtensionProvesNothingInAnyConfiguration() {
    Audit audit =
        new Audit(
            false,
            ImmutableList.of(),
            ImmutableList.of(new Audit.Finding(Kind.MATCHER, "m", "too heavy")));
    List<TrialRow> rows =
        List.of(
            new Draft("x", A, "a", "matcher", "m", "m.mode", "fast")
                .row(draft -> draft.audit = audit),
            new Draft("y", A, "b", "matcher", "m", "m.mode", "fast").row(100, 1),
            new Draft("y", A, "b", "matcher", "m", "m.mode", "exact").row(100, 1),
            new Draft("y", A, "c", "matcher", "wrapper", "m.mode", "fast")
                .row(draft -> draft.called = ImmutableMap.of("matcher", "m, wrapper")),
            new Draft("y", A, "d", "matcher", "m", "m.mode", "fast")
                .row(draft -> draft.called = ImmutableMap.of()),
            new Draft("y", A, "a", "matcher", "other").row(100, 1));
    assertThat(SampleRows.evidence(rows).trials())
        .map(trial -> trial.refutation().map(Refutation::suspects).orElse(""))
        .containsExactly("matcher 'm'", "matcher 'm'", "", "matcher 'm'", "matcher 'm'", "");
    assertThat(SampleRows.write(dir, rows)).first().asString().contains("in 1 trial");
  }

  @Test
  void aBestBelowTheBoundIsNotUsedAndABeatenOneIsNamed() throws IOException {
    List<String> warnings =
        SampleRows.write(
            dir,
            List.of(
                SampleRows.withBest(ok("x", 1, 100, 1, A, "a"), 10),
                SampleRows.withBest(ok("y", 1, 100, 1, A, "a"), 125)));

    assertThat(warnings.get(0)).contains("x: ", "10, is below the proven lower bound 50");
    assertThat(warnings.get(1)).contains("y: ", "beats");
    assertThat(column("gap")).containsExactly("0", "-0.2");
    assertThat(column("best_source")).containsExactly("found", "known");
  }

  @Test
  void anExactReferenceGivesTrueRatiosWhereItIsInReach() throws IOException {
    writeExact(
        List.of(
            new Draft("x", A, "a")
                .row(draft -> draft.optimum = Optional.of(BigDecimal.valueOf(80))),
            new Draft("far", A, "a").row(100, 1)));
    assertThat(read("report.html")).contains("out of reach for 1 of 2", "far");
    assertThat(column("true_ratio")).containsExactly("1.25", "");
    assertThat(column("best_source")).containsExactly("exact", "found");
  }
}
