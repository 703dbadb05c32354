package org.nmtsp.core.plugin;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Primitives;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nmtsp.api.InputException;
import org.nmtsp.api.spi.Definition;

/**
 * Checks option values against the types of their parameters before a run begins. Guice would check
 * only those of the extensions that it makes, and would read "yes" as false.
 */
final class OptionTypes {
  private static final ImmutableMap<Class<?>, Function<String, ?>> WHOLE =
      ImmutableMap.of(
          Byte.class,
          Byte::valueOf,
          Short.class,
          Short::valueOf,
          Integer.class,
          Integer::valueOf,
          Long.class,
          Long::valueOf);

  private OptionTypes() {}

  /** Takes the values by {@code ID.KEY}. */
  static void check(Catalog catalog, Map<String, String> values) {
    for (Catalog.Entry entry : catalog.all()) {
      for (Definition.Setting option : entry.settings()) {
        String value = values.get(entry.id() + "." + option.key());
        if (value != null) {
          expectation(Primitives.wrap(option.type()), value)
              .ifPresent(
                  expected -> {
                    throw new InputException(
                        "option '"
                            + option.key()
                            + "' of "
                            + entry
                            + " must be "
                            + expected
                            + ", not '"
                            + value
                            + "'");
                  });
        }
      }
    }
  }

  /** What the type asks for, if the value is not that. */
  private static Optional<String> expectation(Class<?> type, String value) {
    if (type.isEnum()) {
      return oneOf(
          Arrays.stream(type.getEnumConstants())
              .map(constant -> ((Enum<?>) constant).name())
              .toList(),
          value);
    }
    if (type == Boolean.class) {
      return oneOf(List.of("true", "false"), value);
    }
    if (type == Character.class) {
      return unless(value.trim().length() == 1, "one character");
    }
    if (type == Double.class || type == Float.class) {
      Double number = Doubles.tryParse(value);
      return unless(number != null && !number.isNaN(), "a number");
    }
    Function<String, ?> parser = WHOLE.get(type);
    try {
      return unless(parser == null || parser.apply(value) != null, "a whole number");
    } catch (NumberFormatException e) {
      return Optional.of("a whole number that fits the type " + Primitives.unwrap(type));
    }
  }

  private static Optional<String> oneOf(List<String> choices, String value) {
    return unless(choices.contains(value), "one of " + String.join(", ", choices));
  }

  private static Optional<String> unless(boolean fits, String expected) {
    return fits ? Optional.empty() : Optional.of(expected);
  }
}
