package org.nmtsp.cli.option;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Kind;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import picocli.CommandLine.Option;

/** The flags that make a run's {@link Settings}. */
public final class AlgorithmOptions {
  private Settings settings = Settings.defaults();

  public Settings settings() {
    return settings;
  }

  @Option(
      names = "--algorithm",
      paramLabel = "ID",
      order = 1,
      description =
          "auto (default), alg1, alg2, alg3, alg4, t-tour, metric, exact, or another that 'nmtsp"
              + " plugins' lists.")
  void algorithm(String id) {
    choose(Kind.ALGORITHM, id);
  }

  @Option(
      names = "--metric-oracle",
      paramLabel = "ID",
      order = 3,
      description = "Solves metric subproblems (default: christofides).")
  void metricOracle(String id) {
    choose(Kind.METRIC_ORACLE, id);
  }

  @Option(
      names = "--matcher",
      paramLabel = "ID",
      order = 4,
      description = "Finds perfect matchings (default: blossom-v).")
  void matcher(String id) {
    choose(Kind.MATCHER, id);
  }

  @Option(
      names = "--exact-oracle",
      paramLabel = "ID",
      order = 5,
      description = "Solves exactly, and proves tours optimal (default: branch-and-cut).")
  void exactOracle(String id) {
    choose(Kind.EXACT_ORACLE, id);
  }

  @Option(
      names = "--search",
      paramLabel = "MODE",
      order = 7,
      description =
          "Which guesses to skip: certified (default), bounded, exhaustive or representative. Each"
              + " keeps the theorem.")
  void search(@Nullable SearchMode mode) {
    settings = mode == null ? settings : settings.withSearch(mode);
  }

  @Option(
      names = "--guide",
      paramLabel = "ID",
      order = 7,
      description =
          "The improver whose tour a certified or bounded search starts from, or none (default:"
              + " lin-kernighan).")
  void guide(@Nullable String id) {
    settings = id == null ? settings : settings.withGuide(id);
  }

  @Option(
      names = "--improve",
      paramLabel = "ID",
      order = 10,
      description =
          "The local search to run on the tour, or none (default: the best one under auto, else"
              + " none).")
  void improver(String id) {
    choose(Kind.IMPROVER, id);
  }

  @Option(
      names = "--parameter",
      paramLabel = "ID",
      order = 2,
      description =
          "Gives alg3, alg4 and t-tour their bad vertices: q (default), p, or a plugin's.")
  void parameter(String id) {
    choose(Kind.PARAMETER, id);
  }

  @Option(
      names = "--path-cover",
      paramLabel = "ID",
      order = 6,
      description = "Covers the good vertices with paths in alg3 (default: branching).")
  void pathCover(String id) {
    choose(Kind.PATH_COVER, id);
  }

  @Option(
      names = "--directed-oracle",
      paramLabel = "ID",
      order = 6,
      description = "Solves directed metrics (default: assignment).")
  void directedOracle(String id) {
    choose(Kind.DIRECTED_ORACLE, id);
  }

  @Option(
      names = "--oracle",
      paramLabel = "KIND=ID",
      order = 6,
      description = "Chooses an oracle of any kind, such as a plugin's own.")
  void oracles(@Nullable Map<String, String> ids) {
    if (ids != null) {
      ids.forEach((kind, id) -> settings = settings.withOracle(kind, id));
    }
  }

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      order = 8,
      description =
          "What alg3 may add to the metric oracle's ratio, and t-tour to 5/3 (default: 0.1).")
  void epsilon(@Nullable BigDecimal value) {
    settings = value == null ? settings : settings.withEpsilon(value);
  }

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 9,
      description = "Lift away violations up to this size; the guarantee gains an additive term.")
  void tolerance(@Nullable BigDecimal value) {
    settings = value == null ? settings : settings.withTolerance(value);
  }

  private void choose(Kind kind, @Nullable String id) {
    settings = id == null ? settings : settings.with(kind, id);
  }
}
