package org.nmtsp.core.triangle;

import com.google.auto.service.AutoService;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.Plugin;

/** The parameters that a scan of the triangles gives. */
@AutoService(Plugin.class)
public final class TriangleParameters implements Plugin {
  public static final String TRIANGLES = "triangles";
  public static final String P = "p";
  public static final String SIGMA = "sigma";
  public static final String TAU = "tau";

  /** The size of a least violating set, which the exact module measures. */
  public static final String Q = "q";

  /** Called by the service loader. */
  public TriangleParameters() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Count.class, BadVertexCount.class, Sigma.class, Tau.class);
  }

  @Id(value = SIGMA, description = "What lifting every violation adds to each tour")
  static final class Sigma implements Parameter {
    @Inject
    Sigma() {}

    @Override
    public Traits traits() {
      return Traits.real(0).alsoDirected().measuredBeforeTheLift().risingWithSize();
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      return Measurement.exactly(graph.toUnits(Excess.of(graph, context).sum()));
    }
  }

  @Id(value = TAU, description = "The largest ratio of an edge to a detour through a third vertex")
  static final class Tau implements Parameter {
    @Inject
    Tau() {}

    @Override
    public Traits traits() {
      return Traits.real(1).measuredBeforeTheLift().risingWithSize();
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      return Stretch.of(graph, context);
    }
  }

  @Id(value = TRIANGLES, description = "The number of violating triangles")
  static final class Count implements Parameter {
    @Inject
    Count() {}

    @Override
    public Traits traits() {
      return Traits.COUNT.alsoDirected().risingWithSize();
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      return Measurement.exactly(TriangleCensus.of(graph, context).violatingTriangles());
    }
  }

  @Id(value = P, description = "The number of vertices in violating triangles")
  static final class BadVertexCount implements Parameter {
    @Inject
    BadVertexCount() {}

    @Override
    public Traits traits() {
      return Traits.COUNT.alsoDirected();
    }

    @Override
    public Optional<String> whyNever(int n, BigDecimal value) {
      return Optional.of("a violating triangle has three bad vertices, so p is 0 or at least 3")
          .filter(any -> value.signum() > 0 && value.intValue() < 3);
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      TriangleCensus census = TriangleCensus.of(graph, context);
      return Measurement.exactly(census.p()).withViolatingSet(census.badVertices().toArray());
    }
  }
}
