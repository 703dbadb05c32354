package org.nmtsp.benchmarks;

import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.math.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.distribution.continuous.TDistribution;
import org.nmtsp.ablation.Study;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Budget;

/**
 * Counts how often an ablation finds an effect on time between the {@link Twins}. Each study has a
 * new worker, and each block of its instances is one comparison by the report's 95% interval.
 */
public final class FalseAlarms {
  private static final int BLOCK = 8;
  private static final int BLOCKS = 5;

  private FalseAlarms() {}

  /** Takes the seconds after which no study is begun. */
  public static void main(String[] args) throws IOException {
    Budget budget = Budget.of(Duration.ofSeconds(args.length == 0 ? 600 : Long.parseLong(args[0])));
    List<Stats> all = new ArrayList<>();
    List<Stats> cold = new ArrayList<>();
    for (int study = 0; study == 0 || !budget.expired(); study++) {
      List<Stats> blocks =
          Lists.partition(logRatios(study), BLOCK).stream().map(Stats::of).toList();
      cold.add(blocks.get(0));
      all.addAll(blocks);
    }
    print("all blocks", all);
    print("a worker's first block", cold);
  }

  private static String spec(int firstSeed, int lastSeed) {
    return """
    algorithms: alg1
    metric-oracles: [first, second]
    columns: []
    instances:
      generate: campus
      n: 16
      k: 4
      seeds: %d..%d
    """
        .formatted(firstSeed, lastSeed);
  }

  private static List<Double> logRatios(int study) throws IOException {
    Path folder = Files.createTempDirectory("nmtsp-false-alarms");
    try {
      int size = BLOCK * BLOCKS;
      Path spec =
          Files.writeString(
              folder.resolve("spec.yaml"), spec(study * size + 1, (study + 1) * size));
      return Lists.partition(Study.open(spec, folder).run(), 2).stream()
          .map(pair -> Math.log(seconds(pair.get(1)) / seconds(pair.get(0))))
          .toList();
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Without the lower bound, as in the report. */
  private static double seconds(TrialRow row) {
    TrialRow.Outcome outcome =
        row.outcome().orElseThrow(() -> new IllegalStateException(row.message()));
    return outcome.seconds() - outcome.phases().getOrDefault("bound", 0.0);
  }

  private static void print(String name, List<Stats> blocks) {
    double critical =
        new TDistribution(BLOCK - 1).inverseCumulativeProbability(0.975) / Math.sqrt(BLOCK);
    long alarms =
        blocks.stream()
            .filter(block -> Math.abs(block.mean()) > critical * block.sampleStandardDeviation())
            .count();
    double mean = blocks.stream().mapToDouble(Stats::mean).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%s: %d false alarms in %d comparisons (%.1f%%); second / first = %.3f%n",
        name,
        alarms,
        blocks.size(),
        100.0 * (double) alarms / blocks.size(),
        Math.exp(mean));
  }
}
