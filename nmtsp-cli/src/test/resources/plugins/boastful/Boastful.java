import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.*;
import org.nmtsp.api.spi.*;

/** Extensions for the worst-case search to catch out, or to respect. */
public final class Boastful implements Plugin {
  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Oracle.class, Exact.class, Fragile.class, Violated.class);
  }

  @Id(value = "boastful", description = "Christofides' tour, with a claim of 1.1")
  public static final class Oracle implements MetricTspOracle {
    private final MetricTspOracle christofides;

    @Inject
    public Oracle(@Named("christofides") MetricTspOracle christofides) {
      this.christofides = christofides;
    }

    @Override
    public Optional<Ratio> ratio() {
      return Optional.of(Ratio.of(1.1));
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return christofides.tour(graph, context);
    }
  }

  @Id(value = "boastful", description = "Takes the input order for optimal")
  public static final class Exact implements ExactTspOracle {
    @Override
    public Tour tour(Graph graph, Context context) {
      return Tour.identity(graph.size());
    }

    @Override
    public int[] path(Graph graph, int source, int target, Context context) {
      throw new UnsupportedOperationException();
    }
  }

  @Id(value = "fragile", description = "Fails where the first edge is the heavier of two")
  public static final class Fragile implements MetricTspOracle {
    @Override
    public Optional<Ratio> ratio() {
      return Optional.empty();
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      if (graph.weight(0, 1) > graph.weight(1, 2)) {
        throw new IllegalStateException("too heavy");
      }
      return Tour.identity(graph.size());
    }
  }

  @Id(value = "violated", description = "Twice q, with q's witness")
  public static final class Violated implements Parameter {
    private final Parameter q;

    @Inject
    public Violated(@Named("q") Parameter q) {
      this.q = q;
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      int[] set = q.measure(graph, context).violatingSet().orElseThrow().toArray();
      return Measurement.exactly(2L * set.length).withViolatingSet(set);
    }
  }
}
