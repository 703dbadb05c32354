package org.nmtsp.ablation;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;

/** The names of an ablation's axes, and what their values do to the settings. */
final class Axes {
  static final String ALGORITHM = "algorithm";
  static final String IMPROVER = "improver";
  static final String TOLERANCE = "tolerance";

  /** By the key that lists their values in a spec, in the order of the columns. */
  static final ImmutableMap<String, String> BY_SPEC_KEY =
      ImmutableMap.<String, String>builder()
          .put("algorithms", ALGORITHM)
          .put("metric-oracles", "metric-oracle")
          .put("matchers", "matcher")
          .put("exact-oracles", "exact-oracle")
          .put("path-covers", "path-cover")
          .put("parameters", "parameter")
          .put("search-modes", "search")
          .put("guides", "guide")
          .put("epsilons", "epsilon")
          .put("tolerances", TOLERANCE)
          .put("improvers", IMPROVER)
          .buildOrThrow();

  private Axes() {}

  /** An axis with another name is a plugin's option. */
  static Settings settings(Map<String, String> config) {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, String> axis : config.entrySet()) {
      settings = apply(settings, axis.getKey(), axis.getValue());
    }
    return settings;
  }

  /** One spelling for each value, so that 0.10 and 0.1 are the same trial. */
  static String normal(String axis, String value) {
    return axis.equals("epsilon") || axis.equals(TOLERANCE)
        ? number(value).stripTrailingZeros().toPlainString()
        : value;
  }

  private static Settings apply(Settings settings, String axis, String value) {
    return switch (axis) {
      case "epsilon" -> settings.withEpsilon(number(value));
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
          Arrays.stream(Kind.values())
              .filter(kind -> kind.toString().equals(axis))
              .findFirst()
              .map(kind -> settings.with(kind, value))
              .orElseGet(() -> settings.withOption(axis, value));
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
