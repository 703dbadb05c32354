package org.nmtsp.ablation.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;
import org.nmtsp.ablation.TrialRow.Status;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.ablation.spec.Names;
import org.nmtsp.ablation.spec.Questions;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Traits;

/** Made-up rows. */
final class SampleRows {
  static final String HOSTILE =
      "=1+1</text></svg></title><script>document.body.remove()</script><img"
          + " src=x>\"'&amp;\\input{x}%s\033[31m\0\n"
          + "/../😀";

  private SampleRows() {}

  /** A row whose bound is half its weight and took a second more. Axes come as name, value, ... */
  static TrialRow ok(String instance, long seed, long weight, double seconds, String... axes) {
    Outcome outcome =
        new Outcome(
            BigDecimal.valueOf(weight),
            BigDecimal.valueOf(weight + 1),
            BigDecimal.valueOf(weight / 2),
            Optional.of(new Guarantee(Ratio.of(2.5), BigDecimal.valueOf(3))),
            Optional.of(new SearchReport(SearchMode.CERTIFIED, 7, 8, true)),
            seconds + 1,
            ImmutableMap.of("bound", 1.0),
            2);
    return new TrialRow(
        "key",
        instance,
        10,
        axes(axes),
        seed,
        Status.OK,
        "",
        Optional.of(outcome),
        Optional.empty(),
        ImmutableMap.of(
            "p", Measurement.exactly(instance.length()), "q", Measurement.between(1, 2)));
  }

  static TrialRow failed(String instance, long seed, String message, String... axes) {
    return new TrialRow(
        "key",
        instance,
        10,
        axes(axes),
        seed,
        Status.TIMEOUT,
        message,
        Optional.empty(),
        Optional.empty(),
        ImmutableMap.of());
  }

  static TrialRow withBest(TrialRow row, long best) {
    return new TrialRow(
        row.key(),
        row.instance(),
        row.n(),
        row.axes(),
        row.seed(),
        row.status(),
        row.message(),
        row.outcome(),
        Optional.of(BigDecimal.valueOf(best)),
        row.parameters());
  }

  static List<TrialRow> hostile() {
    return List.of(
        ok(HOSTILE, 1, 10, 1, "algorithm", HOSTILE, HOSTILE, "a"),
        ok(HOSTILE, 1, 12, 2, "algorithm", HOSTILE, HOSTILE, HOSTILE),
        ok("b", 1, 12, 2, "algorithm", "plain"),
        failed(HOSTILE, 1, HOSTILE, "algorithm", "plain"));
  }

  /** Five algorithms by the given number of oracles, with a few failures. */
  static List<TrialRow> grid(int oracles, int instances, int seeds) {
    SplittableRandom random = new SplittableRandom(1);
    List<TrialRow> rows = new ArrayList<>();
    for (int i = 0; i < instances; i++) {
      for (int c = 0; c < 5 * oracles; c++) {
        for (int seed = 0; seed < seeds; seed++) {
          String name = "x".repeat(i % 8) + (1000 + i);
          String[] axes = {
            "algorithm", "alg" + c / oracles, "metric-oracle", "farthest-insertion-" + c % oracles
          };
          rows.add(
              c == 1 && i % 4 == 3
                  ? failed(name, seed, "no result after 60 s", axes)
                  : ok(
                      name,
                      seed,
                      10_000 + random.nextInt(100 + 90 * c),
                      Math.pow(1.1 + 0.2 * (c % 7), i % 8) * (1 + random.nextDouble()) / 100,
                      axes));
        }
      }
    }
    return rows;
  }

  static ImmutableMap<String, String> axes(String... pairs) {
    ImmutableMap.Builder<String, String> axes = ImmutableMap.builder();
    for (int i = 0; i < pairs.length; i += 2) {
      axes.put(pairs[i], pairs[i + 1]);
    }
    return axes.buildOrThrow();
  }

  /**
   * The grid of some rows. An instance's family stands before a colon, and the matcher identity is
   * a control.
   */
  static Design design(List<TrialRow> rows, boolean exact, Map<String, Traits> traits) {
    List<Design.Named> all =
        rows.stream()
            .map(TrialRow::axes)
            .distinct()
            .map(
                axes ->
                    new Design.Named(
                        Names.of(axes, Optional.empty()),
                        axes,
                        Optional.empty(),
                        false,
                        "identity".equals(axes.get("matcher"))))
            .toList();
    return new Design(
        HOSTILE,
        "a: <b>\nc: d",
        all,
        Questions.inGrid(all),
        true,
        Maps.toMap(
            Lists.transform(rows, TrialRow::instance),
            name -> name.matches("\\w+:.*") ? name.substring(0, name.indexOf(':')) : "files"),
        List.of(),
        Duration.ofSeconds(65),
        exact,
        rows.stream()
            .flatMap(row -> row.parameters().keySet().stream())
            .collect(Collectors.toSet()),
        traits);
  }

  static Evidence evidence(List<TrialRow> rows) {
    return Evidence.of(design(rows, false, Map.of()), rows);
  }

  @CanIgnoreReturnValue
  static List<String> write(Path dir, List<TrialRow> rows) {
    return Report.write(dir, design(rows, false, Map.of()), rows);
  }
}
