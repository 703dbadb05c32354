package org.nmtsp.ablation.spec;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.run.Generation;

/**
 * Where a worker gets an instance from: a file with the options to read it, or a generator's
 * arguments.
 */
public record Origin(Optional<Path> file, ImmutableSortedMap<String, String> arguments) {
  static Origin generated(
      String family, long n, BigDecimal k, long seed, Map<String, String> options) {
    return new Origin(
        Optional.empty(),
        ImmutableSortedMap.<String, String>naturalOrder()
            .putAll(options)
            .put("family", family)
            .put("n", String.valueOf(n))
            .put("k", k.toPlainString())
            .put("seed", String.valueOf(seed))
            .buildOrThrow());
  }

  /** Those of the arguments that are options of the generator or of a reader. */
  public ImmutableMap<String, String> options() {
    return ImmutableMap.copyOf(Maps.filterKeys(arguments, Axes::isOption));
  }

  /** Its file as a spec in this folder would name it. */
  public Optional<String> file(Path folder) {
    return file.map(
        path ->
            path.startsWith(folder)
                ? Joiner.on('/').join(folder.relativize(path))
                : path.toString());
  }

  public Instance load(Nmtsp nmtsp) {
    Settings settings = Axes.settings(options());
    if (file.isPresent()) {
      return nmtsp.read(
          Sources.withHints(
              Sources.of(file.get()), Maps.filterKeys(arguments, key -> !Axes.isOption(key))),
          settings,
          Context.create());
    }
    return new Generation(nmtsp.catalog(), argument("family"), settings)
        .draw(
            Integer.parseInt(argument("n")),
            new BigDecimal(argument("k")),
            Long.parseLong(argument("seed")));
  }

  private String argument(String name) {
    return requireNonNull(arguments.get(name));
  }
}
