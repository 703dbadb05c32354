import jakarta.inject.Inject;
import java.util.List;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.points.PointGraph;

/** Reads "twin points|matrix N K SEED": one instance, as points that allow no matrix or as that. */
@Id(value = "twins", description = "A generated instance in one of two forms")
public final class Twins implements Plugin, InstanceReader {
  @Inject
  public Twins() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Twins.class);
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().startsWith("twin ");
  }

  @Override
  public Instance read(Source source, Monitor monitor) {
    String[] words = source.head().strip().split(" ");
    int n = Integer.parseInt(words[2]);
    Instance made =
        Nmtsp.create().generate("points", n, Integer.parseInt(words[3]), Long.parseLong(words[4]));
    return made.withGraph(
        words[1].equals("matrix")
            ? MatrixGraph.of(made.graph())
            : ((PointGraph) made.graph()).withMatrixLimit(n - 1));
  }
}
