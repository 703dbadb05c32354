package org.nmtsp.ablation.spec;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;

/** The names of an ablation's axes, and what their values do to the settings. */
public final class Axes {
  public static final String ALGORITHM = "algorithm";
  public static final String IMPROVER = "improver";
  static final String TOLERANCE = "tolerance";
  static final String EPSILON = "epsilon";

  static final String METRIC_ORACLE = "metric-oracle";

  /** In a configuration, the name that the spec gives to its external solver. */
  public static final String SOLVER = "solver";

  /** A configuration with this one value measures a parameter. */
  public static final String MEASURE = "measure";

  /** A configuration with this one value looks for the optimum. */
  public static final String REFERENCE = "reference";

  /** By the key that lists their values in a spec, in the order of the columns. */
  static final ImmutableMap<String, String> BY_SPEC_KEY =
      ImmutableMap.<String, String>builder()
          .put("algorithms", ALGORITHM)
          .put("metric-oracles", METRIC_ORACLE)
          .put("matchers", "matcher")
          .put("exact-oracles", "exact-oracle")
          .put("path-covers", "path-cover")
          .put("directed-oracles", Kind.DIRECTED_ORACLE.toString())
          .put("parameters", "parameter")
          .put("search-modes", "search")
          .put("guides", "guide")
          .put("epsilons", EPSILON)
          .put("tolerances", TOLERANCE)
          .put("improvers", IMPROVER)
          .buildOrThrow();

  private Axes() {}

  /** An axis with another name is a plugin's option. */
  public static Settings settings(Map<String, String> config) {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> axis : config.entrySet()) {
      settings = apply(settings, axis.getKey(), axis.getValue());
    }
    return settings;
  }

  /** Whether an axis is an extension's option, which is written ID.KEY. */
  public static boolean isOption(String axis) {
    return axis.contains(".");
  }

  /** Whether an axis tunes an extension, and does not choose one. */
  public static boolean tunes(String axis) {
    return isOption(axis) || axis.equals(EPSILON);
  }

  /** Whether an axis chooses something that an algorithm calls, of any kind. */
  public static boolean choosesAnExtension(String axis) {
    return !tunes(axis) && !List.of(ALGORITHM, TOLERANCE, "search").contains(axis);
  }

  /** One spelling for each value, so that 0.10 and 0.1 are the same trial. */
  static String normal(String axis, String value) {
    return axis.equals(EPSILON) || axis.equals(TOLERANCE)
        ? number(value).stripTrailingZeros().toPlainString()
        : value;
  }

  private static Settings apply(Settings settings, String axis, String value) {
    return switch (axis) {
      case EPSILON -> settings.withEpsilon(number(value));
      case SOLVER -> settings;
      case "guide" -> settings.withGuide(value);
      case TOLERANCE -> settings.withTolerance(number(value));
      case "search" ->
          settings.withSearch(
              Arrays.stream(SearchMode.values())
                  .filter(mode -> mode.toString().equals(value))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "unknown search mode '"
                                  + value
                                  + "'; the valid ones are: "
                                  + Joiner.on(", ").join(SearchMode.values()))));
      default ->
          isOption(axis) ? settings.withOption(axis, value) : settings.withOracle(axis, value);
    };
  }

  static BigDecimal number(String value) {
    try {
      BigDecimal number = new BigDecimal(value);
      if (Math.abs((long) number.scale()) > 100) {
        throw new InputException("'" + value + "' is out of range");
      }
      return number;
    } catch (NumberFormatException e) {
      throw new InputException("'" + value + "' is not a number", e);
    }
  }
}
