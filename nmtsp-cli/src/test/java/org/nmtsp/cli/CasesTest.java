package org.nmtsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmtsp.fixtures.KnownAnswers;

/** Small files in the forms that other programs write, with their optima by brute force. */
class CasesTest {
  private static final Path CASES = Cli.ROOT.resolve("nmtsp-cli/src/test/resources/cases");

  /** The files that are refused for their true cause, as their rows allow. */
  private static final Map<String, String> REFUSED =
      Map.of(
          "units.xlsx",
          "one unit",
          "cjkdate.xlsx",
          "date",
          "x_formula.xlsx",
          "never computed",
          "x_formula_edges.xlsx",
          "never computed",
          "dms_columns.txt",
          "minutes and seconds",
          "vroom_no_matrix.json",
          "no 'matrices'",
          "working_below.xlsx",
          "--range A1:H7",
          "nested_tuples.txt",
          "nested tuples",
          "output_line.txt",
          "'output'");

  /** A flag with a value, or with several that are listed after it. */
  private static final Pattern ADVICE =
      Pattern.compile(
          "(--distances-only)|(--(?:format|layout|skip|weight|negative|symmetrize|repeats|header|labels|directed)):?"
              + " ((?:'[^']+'|[a-z\\d][\\w.-]*)(?:(?:, | or"
              + " |\\|)(?:'[^']+'|(?!or\\b)[a-z][\\w.-]*(?=$|[,;|]| or )))*)");

  static Stream<KnownAnswers> rows() throws IOException {
    return KnownAnswers.in(CASES);
  }

  private static Cli solve(Path file, List<String> flags) {
    return Cli.run(Stream.concat(Stream.of("solve", file, "--json"), flags.stream()).toArray());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void eachRowHolds(KnownAnswers row, @TempDir Path folder) throws IOException {
    Cli run =
        solve(
            row.file(),
            Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(row.cells().getOrDefault("flags", ""))
                .map(word -> word.endsWith(".csv") ? CASES.resolve(word).toString() : word)
                .toList());
    if (REFUSED.containsKey(row.toString())) {
      run.assertFails(2, REFUSED.get(row.toString()));
      assertThat(row.cells().toString()).contains("refused");
      return;
    }
    JsonNode result = run.json();
    assertThat(row.number("n")).contains(result.get("n").decimalValue());
    // Distances between points are rounded up, and the file's are not.
    BigDecimal slack = new BigDecimal(run.err().contains("rounded up to") ? "0.01" : "0");
    if (!row.toString().equals("no-path.csv")) {
      assertThat(result.get("weight").decimalValue())
          .isCloseTo(row.number("optimum").orElseThrow(), within(slack));
    }
    assertThat(
            Cli.run("verify", row.file(), Files.writeString(folder.resolve("r.json"), run.out()))
                .code())
        .isZero();
  }

  @Test
  void theAdvisedRangeLeavesOutTheWorking() {
    Cli run = solve(CASES.resolve("working_below.xlsx"), List.of("--range", "A1:H7"));
    assertThat(run.json().get("weight").asInt()).isEqualTo(203);
  }

  static Stream<Path> fixtures() throws IOException {
    try (Stream<Path> examples = Files.list(Cli.ROOT.resolve("examples"))) {
      return Stream.concat(
          rows().map(KnownAnswers::file),
          examples.filter(file -> file.toString().matches(".*[.](csv|json)")))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void eachAdvisedFlagGetsPastItsRefusal(Path file) {
    follow(file, List.of());
  }

  /** The next refusal, if there is one, must have another cause: the advice was no dead end. */
  private static void follow(Path file, List<String> flags) {
    Cli run = solve(file, flags);
    assertThat(run.code()).as(run.err()).isIn(0, 2);
    if (run.code() == 0) {
      return;
    }
    String refusal = Iterables.getLast(run.err().lines().toList());
    for (Matcher advice = ADVICE.matcher(refusal); advice.find(); ) {
      for (List<String> more :
          advice.group(1) != null
              ? List.of(List.of(advice.group(1)))
              : Splitter.onPattern(", | or |\\|")
                  .splitToStream(advice.group(3))
                  .map(value -> List.of(advice.group(2), value.replace("'", "")))
                  .toList()) {
        List<String> all = Stream.concat(flags.stream(), more.stream()).toList();
        Cli next = solve(file, all);
        assertThat(
                next.code() == 0
                    || REFUSED.containsKey(file.getFileName().toString())
                    || ADVICE.matcher(next.err()).find())
            .as("%s: %s", all, next.err())
            .isTrue();
        assertThat(next.err()).doesNotContain(refusal);
        if (all.size() < 5) {
          follow(file, all);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "fleet.json | 'num_vehicles'",
        "one_per_line.txt | would fit a matrix of 6",
        "stray_header_cell.tsv | 'q'; correct it, or give --skip 1",
        "count_and_start.txt | :2: '1' is not the number of places, 6, or of rows, 5; give --skip"
            + " 2",
        "section_only.tsp | --format table"
      })
  void withoutItsFlagTheCauseIsNamed(String file, String cause) {
    solve(CASES.resolve(file), List.of()).assertFails(2, cause);
  }
}
