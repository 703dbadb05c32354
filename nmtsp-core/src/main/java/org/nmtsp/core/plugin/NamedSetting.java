package org.nmtsp.core.plugin;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;

/**
 * The settings that users choose by name: with a flag, and as an axis of an ablation. They stand in
 * the order of a report's columns.
 */
public enum NamedSetting {
  ALGORITHM(
      "algorithm",
      "auto (default) improves a tour and a bound until they meet. Any other returns its own tour:"
          + " chains, alg1, alg2, alg3, alg4, t-tour, metric, exact, or another that 'nmtsp"
          + " plugins' lists."),
  METRIC_ORACLE("metric-oracle", "Finds tours of metric graphs (default: christofides)."),
  MATCHER("matcher", "Finds perfect matchings (default: blossom-v)."),
  EXACT_ORACLE(
      "exact-oracle", "Solves exactly, and proves tours optimal (default: branch-and-cut)."),
  PATH_COVER("path-cover", "Covers the good vertices with paths in alg3 (default: branching)."),
  DIRECTED_ORACLE(
      "directed-oracle", "Finds tours of directed metric graphs (default: assignment)."),
  PRIZE_ORACLE(
      "prize-oracle",
      "Finds routes of metric graphs with penalties (default: goemans-williamson)."),
  PARAMETER(
      "parameter",
      "The parameter that picks the bad vertices for alg3, alg4 and t-tour: q (default), p, or a"
          + " plugin's."),
  SEARCH(
      "search",
      "Which guesses an algorithm skips; its ratio holds in every mode. certified (default) skips"
          + " those that the ratio does not need, given the best tour so far. bounded skips those"
          + " that cannot agree with an optimal tour. exhaustive finds the best tour of all"
          + " guesses. representative tries only a short list that holds an optimal tour's guess."),
  GUIDE(
      "guide",
      "The improver whose tour a certified or bounded search starts from, or none (default:"
          + " lin-kernighan)."),
  EPSILON(
      "epsilon",
      "What alg3 may add to the metric oracle's ratio, and t-tour to 5/3 (default: 0.1)."),
  TOLERANCE(
      "tolerance",
      "Remove violations of the triangle inequality up to this size by raising weights. Fewer"
          + " vertices are then bad, and the guarantee gains an additive term."),
  IMPROVER(
      "improver",
      "The local search that improves the tour, or none (default: the best one under auto, else"
          + " none).");

  private final String axis;
  private final String description;

  NamedSetting(String axis, String description) {
    this.axis = axis;
    this.description = description;
  }

  public static Optional<NamedSetting> ofAxis(String axis) {
    return Arrays.stream(values()).filter(setting -> setting.axis.equals(axis)).findFirst();
  }

  /** Its name in a configuration. */
  public String axis() {
    return axis;
  }

  /** Its flag, without the dashes. */
  public String flag() {
    return this == IMPROVER ? "improve" : axis;
  }

  /** The key that lists its values in a spec. */
  public String specKey() {
    return this == SEARCH ? "search-modes" : axis + "s";
  }

  public String description() {
    return description;
  }

  /** What its value is, which is a string if it is an extension's id. */
  public Class<?> type() {
    return switch (this) {
      case SEARCH -> SearchMode.class;
      case EPSILON, TOLERANCE -> BigDecimal.class;
      default -> String.class;
    };
  }

  /** The settings with this one at a value of its {@link #type}. */
  public Settings set(Settings settings, Object value) {
    return switch (this) {
      case SEARCH -> settings.withSearch((SearchMode) value);
      case GUIDE -> settings.withGuide((String) value);
      case EPSILON -> settings.withEpsilon((BigDecimal) value);
      case TOLERANCE -> settings.withTolerance((BigDecimal) value);
      default -> settings.withOracle(axis, (String) value);
    };
  }
}
