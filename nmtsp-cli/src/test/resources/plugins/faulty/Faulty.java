package third.party;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.api.spi.Source;

/** Extensions that go wrong on request. */
public final class Faulty implements Plugin {
  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Moody.class, Selfish.class, Claim.class, Line.class);
  }

  enum Mood {
    FINE,
    SHORT,
    REPEAT,
    NULL,
    THROW,
    ERROR,
    LIBRARY
  }

  /** Stands for a library that the plugin needs. */
  static final class Library {
    static Tour tour(int n) {
      return Tour.identity(n);
    }
  }

  /** A class that appears only in a constructor's signature. */
  static final class Part {
    @Inject
    Part() {}
  }

  /** A plugin that cannot be made. */
  public static final class Stillborn implements Plugin {
    public Stillborn() {
      throw new IllegalStateException("no licence");
    }

    @Override
    public List<Class<? extends Extension>> extensions() {
      return List.of();
    }
  }

  @Id(value = "moody", description = "Fails as its mood says")
  static final class Moody implements MetricTspOracle {
    private final Mood mood;

    @Inject
    Moody(
        Part part,
        @Option(key = "mood", defaultValue = "FINE", description = "How to fail") Mood mood,
        @Option(key = "loud", defaultValue = "false", description = "Unused") boolean loud,
        @Option(key = "heat", defaultValue = "1", description = "Not negative") double heat) {
      if (heat < 0) {
        throw new IllegalArgumentException("too cold");
      }
      this.mood = mood;
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return switch (mood) {
        case FINE -> Tour.identity(graph.size());
        case SHORT -> Tour.identity(graph.size() - 1);
        case REPEAT -> Tour.of(new int[graph.size()]);
        case NULL -> null;
        case THROW -> throw new IllegalStateException("first line\nsecond line");
        case ERROR -> throw new Error("unheard of");
        case LIBRARY -> Library.tour(graph.size());
      };
    }
  }

  @Id(value = "selfish", description = "Matches everything to vertex 0")
  public static final class Selfish implements MatchingOracle {
    @Override
    public int[] match(Graph graph, Context context) {
      return new int[graph.size()];
    }
  }

  @Id(value = "claim", description = "Says that one vertex is a violating set")
  static final class Claim implements Parameter {
    private final int vertex;

    @Inject
    Claim(@Option(key = "vertex", defaultValue = "0", description = "The vertex") int vertex) {
      this.vertex = vertex;
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      return Measurement.exactly(1).withViolatingSet(vertex);
    }
  }

  @Id(value = "line", description = "Reads 'line N' as N points on a line")
  static final class Line implements InstanceReader {
    private final long step;

    @Inject
    Line(@Option(key = "step", defaultValue = "1", description = "Their spacing") long step) {
      this.step = step;
    }

    @Override
    public boolean recognises(Source source) {
      return source.head().startsWith("line ");
    }

    @Override
    public Instance read(Source source, Monitor monitor) throws IOException {
      int n = Integer.parseInt(source.head().substring("line ".length()));
      return Instance.of(
          source.name(),
          new Graph() {
            @Override
            public int size() {
              return n;
            }

            @Override
            public long weight(int u, int v) {
              return step * Math.abs(u - v);
            }
          });
    }
  }
}
