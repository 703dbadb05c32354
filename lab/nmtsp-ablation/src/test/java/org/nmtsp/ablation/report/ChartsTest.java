package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Traits;

/** What the charts and rates of made-up studies rest on. */
class ChartsTest {
  private static final String A = "algorithm";

  @TempDir Path dir;

  private String read(String file) throws IOException {
    return Files.readString(dir.resolve(file));
  }

  @Test
  void meansAreOverTheSameTrialsOrSayThatTheyAreNot() throws IOException {
    SampleRows.write(
        dir,
        List.of(
            new Draft("x", A, "a").row(100, 1),
            new Draft("y", A, "a").row(600, 1),
            new Draft("x", A, "b").row(110, 1),
            new Draft("y", A, "b").cutShort(300, 1)));
    assertThat(read("summary.tex"))
        .contains("a & 2/2 & 0.00 & 50.00", "b & 1/2 & 10.00 & 10.00", "compare their common gaps");
    assertThat(read("plots/quality-time.tex"))
        .contains("(1000, 0)", "(1000, 10)", "the same 1 of 2");
  }

  @Test
  void aRowOfEffectsBeginsWithWhatChanged() throws IOException {
    String name = "long".repeat(20);
    SampleRows.write(
        dir,
        List.of(
            new Draft("x", A, name, "matcher", "old").row(100, 1),
            new Draft("x", A, name, "matcher", "new").row(110, 1)));
    assertThat(read("plots/effects.svg")).containsPattern("<text[^>]*>new ÷ old in long");
  }

  @Test
  void aRateIsOfOneFamily() throws IOException {
    List<TrialRow> rows = new ArrayList<>();
    for (int k = 1; k <= 8; k++) {
      // Time doubles within each family, and the one with the larger p is far faster.
      Draft draft = new Draft((k <= 4 ? "slow:" : "fast:") + k, A, "a");
      draft.parameters = ImmutableMap.of("p", Measurement.exactly(k));
      rows.add(draft.row(100, (1 << k) / (k <= 4 ? 1 : 1000.0)));
    }
    SampleRows.write(dir, rows);
    assertThat(read("by-parameter.tex")).contains("a on slow & 2 & ", "a on fast & 2 & ");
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
        SampleRows.design(rows, false, ImmutableMap.of("r", count ? Traits.COUNT : Traits.real(0))),
        rows);

    assertThat(read("by-parameter.tex"))
        .contains(heading, "\na & 2 & ", "1 trial ended at the first guess");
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
    SampleRows.write(dir, rows);
    assertThat(read("plots/gap-against-a-delta.tex"))
        .contains("(1, 10)", "(2, 30)", "auto), as a level", "the same 2 of 2");
  }
}
