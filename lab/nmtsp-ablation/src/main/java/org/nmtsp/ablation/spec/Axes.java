package org.nmtsp.ablation.spec;

import static com.google.common.collect.ImmutableMap.toImmutableMap;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.nmtsp.api.InputException;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.core.plugin.NamedSetting;

/** The names of an ablation's axes, and what their values do to the settings. */
public final class Axes {
  public static final String ALGORITHM = NamedSetting.ALGORITHM.axis();
  public static final String IMPROVER = NamedSetting.IMPROVER.axis();
  public static final String GUIDE = NamedSetting.GUIDE.axis();
  public static final String SEARCH = NamedSetting.SEARCH.axis();

  /** A limit that is an axis, and no mere cap: the tour at that limit is the trial's answer. */
  public static final String TIME_LIMIT = "time-limit";

  public static final String TOLERANCE = NamedSetting.TOLERANCE.axis();
  static final String EPSILON = NamedSetting.EPSILON.axis();

  static final String METRIC_ORACLE = NamedSetting.METRIC_ORACLE.axis();

  /** In a configuration, the name that the spec gives to its external solver. */
  public static final String SOLVER = "solver";

  /** A configuration with this one value measures a parameter. */
  public static final String MEASURE = "measure";

  /** A configuration with this one value looks for the optimum. */
  public static final String REFERENCE = "reference";

  /** By the key that lists their values in a spec, in the order of the columns. */
  static final ImmutableMap<String, String> BY_SPEC_KEY =
      Arrays.stream(NamedSetting.values())
          .collect(toImmutableMap(NamedSetting::specKey, NamedSetting::axis));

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
    return !tunes(axis) && !List.of(ALGORITHM, TOLERANCE, SEARCH, TIME_LIMIT).contains(axis);
  }

  /** One spelling for each value, so that 0.10 and 0.1 are the same trial. */
  static String normal(String axis, String value) {
    return List.of(EPSILON, TOLERANCE, TIME_LIMIT).contains(axis)
        ? number(value).stripTrailingZeros().toPlainString()
        : value;
  }

  private static Settings apply(Settings settings, String axis, String value) {
    if (isOption(axis)) {
      return settings.withOption(axis, value);
    }
    return NamedSetting.ofAxis(axis)
        .map(named -> named.set(settings, parse(named.type(), value)))
        .orElseGet(
            () ->
                List.of(SOLVER, TIME_LIMIT).contains(axis)
                    ? settings
                    : settings.withOracle(axis, value));
  }

  private static Object parse(Class<?> type, String value) {
    if (type != SearchMode.class) {
      return type == BigDecimal.class ? number(value) : value;
    }
    for (SearchMode mode : SearchMode.values()) {
      if (mode.toString().equals(value)) {
        return mode;
      }
    }
    String valid = Joiner.on(", ").join(SearchMode.values());
    throw new InputException("unknown search mode '" + value + "'; the valid ones are: " + valid);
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
