package org.nmtsp.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.nmtsp.api.Context;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;

/** One run of {@code analyze}. */
final class Analyzer {
  private final Catalog catalog;
  private final Wiring wiring;
  private final Context context;

  Analyzer(Catalog catalog, Wiring wiring, Context context) {
    this.catalog = catalog;
    this.wiring = wiring;
    this.context = context;
  }

  Analysis analyze(MatrixGraph graph) {
    ImmutableMap.Builder<String, Measurement> measured = ImmutableMap.builder();
    ImmutableList.Builder<String> unmeasured = ImmutableList.builder();
    for (Catalog.Entry entry : catalog.all(Kind.PARAMETER)) {
      try {
        measured.put(entry.id(), wiring.named(Parameter.class, entry.id()).measure(graph, context));
      } catch (OutOfTimeException e) {
        unmeasured.add(entry.id());
      }
    }
    return new Analysis(graph.size(), measured.buildOrThrow(), unmeasured.build());
  }
}
