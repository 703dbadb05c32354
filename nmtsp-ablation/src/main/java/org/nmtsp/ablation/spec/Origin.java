package org.nmtsp.ablation.spec;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSortedMap;
import java.nio.file.Path;
import java.util.Optional;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;

/**
 * Where a worker gets an instance from: a file with the options to read it, or a generator's
 * arguments.
 */
public record Origin(Optional<Path> file, ImmutableSortedMap<String, String> arguments) {
  static Origin generated(String family, long n, long k, long seed) {
    return new Origin(
        Optional.empty(),
        ImmutableSortedMap.of(
            "family",
            family,
            "n",
            String.valueOf(n),
            "k",
            String.valueOf(k),
            "seed",
            String.valueOf(seed)));
  }

  public Instance load(Nmtsp nmtsp) {
    return file.map(
            path -> nmtsp.read(Sources.withHints(Sources.of(path), arguments), Monitor.SILENT))
        .orElseGet(
            () ->
                nmtsp.generate(
                    argument("family"),
                    Integer.parseInt(argument("n")),
                    Integer.parseInt(argument("k")),
                    Long.parseLong(argument("seed"))));
  }

  private String argument(String name) {
    return requireNonNull(arguments.get(name));
  }
}
