package third.party;

import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.Plugin;

/** Extensions that treat the process as their own. */
public final class Unruly implements Plugin {
  static {
    System.out.println("a banner");
  }

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Rude.class, Doomed.class);
  }

  enum Habit {
    PRINT,
    EXIT,
    EXIT_WHEN_MADE,
    EXIT_ELSEWHERE,
    WAIT
  }

  @Id(value = "rude", description = "Acts on its habit")
  static final class Rude implements MetricTspOracle {
    private final Habit habit;

    @Inject
    Rude(@Option(key = "habit", defaultValue = "PRINT", description = "What to do") Habit habit) {
      if (habit == Habit.EXIT_WHEN_MADE) {
        System.exit(0);
      }
      this.habit = habit;
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      System.out.println("chatter");
      if (habit == Habit.EXIT) {
        System.exit(0);
      }
      if (habit == Habit.EXIT_ELSEWHERE) {
        new Thread(() -> System.exit(0)).start();
      }
      while (habit != Habit.PRINT && !context.expired()) {
        LockSupport.parkNanos(1_000_000);
      }
      return Tour.identity(graph.size());
    }
  }

  @Id(value = "doomed", description = "Exits as its class is initialised")
  public static final class Doomed implements MetricTspOracle {
    static {
      System.exit(0);
    }

    @Override
    public Tour tour(Graph graph, Context context) {
      return Tour.identity(graph.size());
    }
  }
}
