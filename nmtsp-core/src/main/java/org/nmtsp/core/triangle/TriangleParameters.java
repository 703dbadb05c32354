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
    return List.of(Count.class, BadVertexCount.class);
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
