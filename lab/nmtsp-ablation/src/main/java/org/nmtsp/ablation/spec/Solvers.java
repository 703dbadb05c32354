package org.nmtsp.ablation.spec;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.Kind;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.core.io.NamedFiles;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;

/** The external solvers that a spec names. Each name stands for a metric oracle. */
final class Solvers {
  static final String EXTERNAL = "external";

  private final Map<String, ImmutableMap<String, String>> byName = new LinkedHashMap<>();

  Solvers(Optional<Yaml> mapping, Catalog catalog) {
    mapping
        .map(solvers -> solvers.fields(List.of()))
        .orElse(Map.of())
        .forEach((name, solver) -> byName.put(name, read(name, solver, catalog)));
  }

  private static ImmutableMap<String, String> read(String name, Yaml solver, Catalog catalog) {
    if (catalog.all(Kind.METRIC_ORACLE).stream()
        .anyMatch(entry -> entry.id().equals(name) && !entry.yields())) {
      throw solver.error("a metric oracle has the id '" + name + "'; give the solver another name");
    }
    List<String> keys =
        solver.blame(() -> catalog.get(Kind.METRIC_ORACLE, EXTERNAL)).options().stream()
            .map(Option::key)
            .toList();
    Map<String, Yaml> options =
        solver.isMapping() ? solver.fields(keys) : Map.of("command", solver);
    if (!options.containsKey("command")) {
      throw solver.error("the solver '" + name + "' needs a 'command'");
    }
    ImmutableMap.Builder<String, String> builder = ImmutableMap.builder();
    builder.put(Axes.METRIC_ORACLE, EXTERNAL).put(Axes.SOLVER, name);
    options.forEach(
        (key, value) ->
            builder.put(
                EXTERNAL + "." + key, key.equals("command") ? command(value) : value.text()));
    ImmutableMap<String, String> values = builder.buildOrThrow();
    return solver.blame(
        () -> {
          new Wiring(catalog, Axes.settings(values)).chosen(MetricTspOracle.class);
          return values;
        });
  }

  private static String command(Yaml value) {
    List<String> words = value.someItems().stream().map(Yaml::text).toList();
    return words.size() == 1 ? words.get(0) : NamedFiles.asCommand(words);
  }

  List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** What a value of an axis settles: only itself, unless it names a solver. */
  ImmutableMap<String, String> decide(String axis, String value) {
    ImmutableMap<String, String> plain = ImmutableMap.of(axis, value);
    return axis.equals(Axes.METRIC_ORACLE) ? byName.getOrDefault(value, plain) : plain;
  }
}
