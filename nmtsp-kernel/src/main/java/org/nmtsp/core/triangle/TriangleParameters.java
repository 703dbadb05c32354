package org.nmtsp.core.triangle;

import com.google.auto.service.AutoService;
import jakarta.inject.Inject;
import java.util.List;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.Plugin;

/** The parameters that a scan of the triangles gives. */
@AutoService(Plugin.class)
public final class TriangleParameters implements Plugin {
  /** Called by the service loader. */
  public TriangleParameters() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Count.class, BadVertexCount.class, Sigma.class, Tau.class);
  }

  @Id(value = "sigma", description = "What lifting every violation adds to each tour")
  static final class Sigma implements Parameter {
    @Inject
    Sigma() {}

    @Override
    public Measurement measure(Graph graph, Context context) {
      return Measurement.exactly(graph.toUnits(Excess.of(graph, context).sum()));
    }
  }

  @Id(
      value = "tau",
      description = "The largest ratio of an edge to a detour through a third vertex")
  static final class Tau implements Parameter {
    @Inject
    Tau() {}

    @Override
    public Measurement measure(Graph graph, Context context) {
      return Stretch.of(graph, context);
    }
  }

  @Id(value = "triangles", description = "The number of violating triangles")
  static final class Count implements Parameter {
    @Inject
    Count() {}

    @Override
    public Measurement measure(Graph graph, Context context) {
      return Measurement.exactly(TriangleCensus.of(graph, context).violatingTriangles());
    }
  }

  @Id(value = "p", description = "The number of vertices in violating triangles")
  static final class BadVertexCount implements Parameter {
    @Inject
    BadVertexCount() {}

    @Override
    public Measurement measure(Graph graph, Context context) {
      TriangleCensus census = TriangleCensus.of(graph, context);
      return Measurement.exactly(census.p()).withViolatingSet(census.badVertices().toArray());
    }
  }
}
