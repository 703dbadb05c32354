package org.nmtsp.core;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.graph.NearSymmetry;
import org.nmtsp.core.io.CellRules;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.network.ShortestPaths;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.repair.Repairs;

/** Picks a reader for a source, and applies the repairs that its hints ask for. */
final class ReaderChoice {
  private enum Missing {
    FORBID,
    SHORTEST_PATH
  }

  private ReaderChoice() {}

  static Instance read(Catalog catalog, Settings settings, Source source, Context context) {
    Monitor monitor = context.monitor();
    Optional<Repairs.Symmetry> symmetry = Hint.SYMMETRIZE.of(source, Repairs.Symmetry.class);
    Missing missing = Hint.MISSING.of(source, Missing.class).orElse(Missing.FORBID);
    Optional<Boolean> directed = Hint.DIRECTED.answer(source);
    CellRules rules = new CellRules(source);
    Instance instance;
    try {
      instance = rules.apply(reader(catalog, settings, source).read(source, monitor), monitor);
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
    if (symmetry.isPresent()) {
      instance = Repairs.symmetrized(instance, symmetry.get(), monitor);
    } else if (!directed.orElse(false) && NearSymmetry.holdsFor(instance.graph())) {
      instance = evened(source, instance, monitor);
    } else if (!directed.orElse(true) && instance.graph() instanceof MatrixGraph) {
      requireSymmetry(source, instance);
    }
    SideFiles files = new SideFiles(source, context);
    Instance given = files.withExceptions(instance).orElse(instance);
    if (Hint.network(source).isPresent()) {
      instance = files.withStops(given).orElseGet(() -> ShortestPaths.closure(given, context));
      // A sparse network has had no table until now.
      if (!directed.orElse(false) && NearSymmetry.holdsFor(instance.graph())) {
        instance = evened(source, instance, monitor);
      }
    } else {
      instance = missing == Missing.SHORTEST_PATH ? ShortestPaths.fill(given, context) : given;
    }
    return files.withPenalties(instance).orElse(instance);
  }

  private static Instance evened(Source source, Instance instance, Monitor monitor) {
    monitor.note(
        source.name()
            + ": its directions differ only in the last digits, so it is searched as a symmetric"
            + " table, unless --directed yes is given; a result's weight, bound and guarantee"
            + " hold for the given numbers");
    return instance.withGraph(NearSymmetry.evened(MatrixGraph.of(instance.graph())));
  }

  private static void requireSymmetry(Source source, Instance instance) {
    Optional<String> pair = Repairs.asymmetry(instance);
    if (pair.isPresent()) {
      throw new InputException(
          source.name()
              + ": --directed no is given, but "
              + pair.get()
              + "; choose with --symmetrize min|max|mean");
    }
  }

  private static InstanceReader reader(Catalog catalog, Settings settings, Source source) {
    Wiring wiring = new Wiring(catalog, settings);
    Optional<String> format = Hint.FORMAT.of(source);
    if (format.isPresent()) {
      return wiring.named(InstanceReader.class, format.get());
    }
    List<InstanceReader> lastResorts = new ArrayList<>();
    for (Catalog.Entry entry : catalog.all(Kind.READER)) {
      InstanceReader reader = wiring.named(InstanceReader.class, entry.id());
      if (reader.isLastResort()) {
        lastResorts.add(reader);
      } else if (reader.recognises(source)) {
        return reader;
      }
    }
    if (lastResorts.isEmpty()) {
      throw new InputException(
          source.name()
              + ": no reader recognises it; the readers of tables and JSON are not on the class"
              + " path: depend on org.nmtsp:nmtsp, not on nmtsp-core alone");
    }
    return lastResorts.get(0);
  }
}
