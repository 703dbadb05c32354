package org.nmtsp.algorithms.steps;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.triangle.TriangleCensus;

/**
 * The split of section 4, by the witness of the run's parameter. Any violating set keeps the
 * ratios. A {@link SplitAlgorithm} for q has this injected, and hands it to its superclass.
 */
public final class ViolatingSet {
  private final String id;
  private final Parameter parameter;

  @Inject
  ViolatingSet(@Named("parameter") String id, Parameter parameter) {
    this.id = id;
    this.parameter = parameter;
  }

  Split split(Graph graph, Context context) {
    // The scan has no partial answer, so it gets all the time; the search for a small set has one.
    TriangleCensus.of(graph, context);
    Measurement measured =
        context.timed("parameter", () -> parameter.measure(graph, context.share(0.3)));
    ImmutableIntArray witness =
        measured
            .violatingSet()
            .orElseThrow(
                () ->
                    new InputException(
                        "parameter '"
                            + id
                            + "' has no violating set as its witness; use --parameter p or q"));
    Split split =
        new Split(
            graph,
            witness,
            measured.value().map(value -> ImmutableMap.of(id, value)).orElse(ImmutableMap.of()));
    long left =
        split.good().length < 3
            ? 0
            : TriangleCensus.of(split.graph().induced(split.good()), context).violatingTriangles();
    if (left > 0) {
      throw new PluginException(
          "parameter '"
              + id
              + "' returned a set that is no violating set: "
              + left
              + " violating triangles remain without it");
    }
    return split;
  }
}
