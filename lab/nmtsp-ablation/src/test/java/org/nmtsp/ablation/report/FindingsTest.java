package org.nmtsp.ablation.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Kind;
import org.nmtsp.api.SmallCase;

/** The sentences for made-up studies from which a reader could draw a wrong conclusion. */
class FindingsTest {
  private static final String A = "algorithm";
  private static final String M = "matcher";

  @TempDir Path dir;

  /** Eight instances, on each of which every function makes a row. */
  private static List<TrialRow> study(List<IntFunction<TrialRow>> makers) {
    return IntStream.range(0, 8)
        .boxed()
        .flatMap(i -> makers.stream().map(maker -> maker.apply(i)))
        .toList();
  }

  private static IntFunction<TrialRow> weighing(IntUnaryOperator weight, String... axes) {
    return i -> new Draft("x" + i, axes).row(weight.applyAsInt(i), 1);
  }

  @Test
  void aFindingNamesBothSidesItsIntervalAndItsInstances() {
    // The log ratios are 0.1 ± 0.01, so the interval is 0.1 ± 2.365 · 0.01 / √7.
    assertThat(
            SampleRows.write(
                dir,
                study(
                    List.of(
                        weighing(i -> 1_000_000, A, "a", M, "m"),
                        i ->
                            new Draft("x" + i, A, "a", M, "n")
                                .row(Math.round(1e6 * Math.exp(i % 2 == 0 ? 0.09 : 0.11)), 3)))))
        .containsExactly(
            "With n in place of m, the tours of a are 10.5% heavier (95% interval 9.5 to 11.5; 8"
                + " instances), and take 3 times as long.");
  }

  /** No made-up trial was warmed up, which only a long one can do without. */
  @ParameterizedTest
  @CsvSource({"1, 0, true", "0.01, 0, false", "1, 60, false"})
  void aTimeIsAFindingOnlyIfBothRanWarmAndTogether(double seconds, int later, boolean said) {
    IntFunction<TrialRow> slower =
        i -> {
          Draft draft = new Draft("x" + i, A, "b");
          draft.date = Instant.ofEpochSecond(later);
          return draft.row(100, 2 * seconds);
        };
    assertThat(
            SampleRows.write(
                dir, study(List.of(i -> new Draft("x" + i, A, "a").row(100, seconds), slower))))
        .singleElement()
        .matches(finding -> finding.contains("2 times as long") == said);
  }

  /** The signs say on which instances the control is heavier, lighter or the same. */
  @ParameterizedTest
  @CsvSource({
    "++++++++, false",
    "+++0, false",
    "++++++++++++++-, false",
    "+++++---, true",
    "++++----, true",
    "0000, true"
  })
  void aControlThatIsWorseByChanceDoesNotPass(String signs, boolean doubted) {
    List<TrialRow> rows = new ArrayList<>();
    for (int i = 0; i < signs.length(); i++) {
      rows.add(new Draft("x" + i, A, "a", M, "m").row(100, 1));
      rows.add(
          new Draft("x" + i, A, "a", M, "identity").row(99 + "-0+".indexOf(signs.charAt(i)), 1));
    }
    assertThat(SampleRows.write(dir, rows))
        .singleElement()
        .matches(finding -> finding.contains("may not decide") == doubted);
  }

  @ParameterizedTest
  @CsvSource({"5, true", "6, false"})
  void fiveSamplesCannotRuleOutChance(int samples, boolean doubted) {
    List<TrialRow> rows =
        study(List.of(weighing(i -> 100, A, "a"), weighing(i -> 150 + i, A, "b")));
    assertThat(SampleRows.write(dir, rows.subList(0, 2 * samples)))
        .singleElement()
        .matches(finding -> finding.contains("may be chance") == doubted);
  }

  @Test
  void amongManyIdleChangesChanceSeldomMakesAClearOne() {
    SplittableRandom random = new SplittableRandom(1);
    int alarms = 0;
    for (int round = 0; round < 200; round++) {
      List<IntFunction<TrialRow>> makers =
          IntStream.range(0, 20)
              .mapToObj(m -> weighing(i -> 10_000 + random.nextInt(500), A, "a", M, "m" + m))
              .toList();
      Comparisons comparisons = new Comparisons(SampleRows.evidence(study(makers)));
      alarms += comparisons.all().stream().anyMatch(each -> comparisons.isClear(each)) ? 1 : 0;
    }
    assertThat(alarms).isLessThanOrEqualTo(14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | 10.0% lighter (5 instances), which may be chance with fewer than 6 samples; the time"
            + " limit cut short b in 3 of 8 pairs (left out).",
        "5 | No verdict on b against a: the time limit cut short b in 5 of 8 pairs; raise"
            + " time-limit"
      })
  void winningOnlyWhereItFinishedIsSaidOrWithheld(int cut, String words) throws IOException {
    assertThat(
            SampleRows.write(
                dir,
                study(
                    List.of(
                        weighing(i -> 100, A, "a"),
                        i ->
                            i < cut
                                ? new Draft("x" + i, A, "b").cutShort(500, 1)
                                : new Draft("x" + i, A, "b").row(90, 1)))))
        .singleElement()
        .asString()
        .contains(words);
    assertThat(Files.readString(dir.resolve("report.html"))).containsOnlyOnce("limit cut short");
    for (String file :
        List.of("summary.tex", "effects.tex", "plots/effect-algorithm.svg", "plots/ratios.tex")) {
      assertThat(dir.resolve(file))
          .content()
          .contains("Left out: the time limit cut short b in " + cut);
    }
  }

  @Test
  void theTourAtAListedLimitCountsEvenIfTheLimitMadeASmallCase() {
    Draft late = new Draft("x", A, "b", "time-limit", "1");
    late.smallCase = Optional.of(SmallCase.FEW_GOOD_VERTICES);
    assertThat(
            SampleRows.write(
                dir,
                List.of(
                    new Draft("x", A, "a", "time-limit", "1").row(100, 1), late.cutShort(150, 1))))
        .singleElement()
        .asString()
        .contains("50.0% heavier")
        .endsWith("the time limit cut short b (1 s) in 1 of 1 pair.");
    assertThat(dir.resolve("plots/ratios.svg"))
        .content()
        .contains("Counted as they were: the time limit cut short b");
  }

  @Test
  void aFallbackInAPluginsOwnKindIsLeftOut() {
    Draft replaced = new Draft("x", A, "a", "orderer", "mine");
    replaced.audit =
        new Audit(
            false,
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(new Audit.Finding(Kind.CUSTOM, "mine", "it gave up")));
    assertThat(
            SampleRows.write(
                dir,
                List.of(
                    new Draft("x", A, "a", "orderer", "usual").row(100, 1), replaced.row(90, 1))))
        .singleElement()
        .asString()
        .contains("No verdict on the orderer", "a fallback decided 1 of 1", "it gave up");
  }

  /** Over christofides, the search of branching is ALG.3's own work for a smaller ε. */
  @ParameterizedTest
  @CsvSource({"christofides, 10.0% lighter", "mine, No verdict"})
  void branchingHidesOnlyAnOracleThatWasChosen(String oracle, String words) {
    Function<String, Draft> draft =
        epsilon -> new Draft("x", A, "alg3", "metric-oracle", oracle, "epsilon", epsilon);
    Draft branched = draft.apply("0.01");
    branched.audit =
        new Audit(
            false,
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(new Audit.Finding(Kind.PATH_COVER, "branching", "")));
    assertThat(SampleRows.write(dir, List.of(draft.apply("0.5").row(100, 1), branched.row(90, 1))))
        .singleElement()
        .asString()
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource({"metric-oracle", "o.depth"})
  void anOracleThatNeverRanGetsNoVerdict(String axis) {
    assertThat(
            SampleRows.write(
                dir,
                Stream.of("1", "2")
                    .map(
                        value ->
                            new Draft("x", A, "a", M, "o", axis, value)
                                .row(draft -> draft.called = ImmutableMap.of()))
                    .toList()))
        .singleElement()
        .asString()
        .contains("No verdict", "was never used in 1 of 1");
  }

  @Test
  void familiesThatDisagreeAreNotAveraged() {
    assertThat(
            SampleRows.write(
                dir,
                study(
                    List.of(
                        i -> new Draft("flat:" + i, A, "a").row(100, 1),
                            i -> new Draft("flat:" + i, A, "b").row(98, 1),
                        i -> new Draft("steep:" + i, A, "a").row(100, 1),
                            i -> new Draft("steep:" + i, A, "b").row(150, 1)))))
        .containsExactly(
            "Compared with a, the tours of b are 2.0% lighter on flat and 50.0% heavier on steep.");
  }

  @Test
  void aSweepNamesItsBestAndWhereItWasChosen() {
    List<IntFunction<TrialRow>> makers =
        IntStream.range(0, 12)
            .mapToObj(
                depth ->
                    weighing(i -> 100 + i + Math.abs(depth - 7), A, "a", "a.depth", "" + depth))
            .toList();
    assertThat(SampleRows.write(dir, study(makers)))
        .hasSize(2)
        .first()
        .isEqualTo(
            "The best of 12 settings is a (a.depth=7); it was chosen on these 8 instances, so test"
                + " it on others.");
  }

  @Test
  void manyComparisonsMakeSevenSentences() {
    assertThat(SampleRows.write(dir, SampleRows.grid(3, 2, 1)))
        .hasSize(7)
        .last()
        .asString()
        .contains("more findings");
  }
}
