package org.nmtsp.api.spi;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import java.util.function.Function;

/**
 * An extension that is not a class: a lambda, or a function in another language. It is chosen,
 * guarded and audited as any other.
 *
 * <pre>{@code
 * Definition.of(MetricTspOracle.class, "mine", "One line", options -> (graph, context) -> tour);
 * }</pre>
 *
 * @param id as in {@link Id}
 * @param factory makes it once for each run, from the value of each option by its key
 * @param version changes with whatever it runs beyond the factory's own jar, so that an ablation
 *     runs its trials again
 */
public record Definition(
    Class<? extends Extension> spi,
    String id,
    String description,
    Function<Map<String, String>, ? extends Extension> factory,
    ImmutableList<Setting> options,
    String version) {
  /** An option, whose values are checked against its type before the factory sees them. */
  public record Setting(String key, Class<?> type, String defaultValue, String description) {}

  /** One without options. */
  public static <T extends Extension> Definition of(
      Class<T> spi, String id, String description, Function<Map<String, String>, T> factory) {
    return new Definition(spi, id, description, factory, ImmutableList.of(), "");
  }

  /** The same with one more option, of a type that {@link Option} allows. */
  public Definition withOption(String key, Class<?> type, String defaultValue, String meaning) {
    return new Definition(
        spi,
        id,
        description,
        factory,
        ImmutableList.<Setting>builder()
            .addAll(options)
            .add(new Setting(key, type, defaultValue, meaning))
            .build(),
        version);
  }

  public Definition withVersion(String value) {
    return new Definition(spi, id, description, factory, options, value);
  }
}
