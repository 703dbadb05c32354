import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.nmtsp.api.*;
import org.nmtsp.api.spi.*;

/** Leaves its process id in the folder WITNESS, and hangs the first time that it gets seed 6. */
@Id(value = "witness", description = "Tells a test where it ran")
public class Witness implements TspAlgorithm, Plugin {
  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Witness.class);
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    String folder = System.getenv("WITNESS");
    if (folder != null) {
      String pid = String.valueOf(ProcessHandle.current().pid());
      try {
        Files.writeString(Path.of(folder, pid), "");
        if (context.seed() == 6 && Files.notExists(Path.of(folder, "hanging"))) {
          Files.move(Files.writeString(Path.of(folder, "next"), pid), Path.of(folder, "hanging"));
          while (true) {
            LockSupport.park();
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Construction.of(Tour.identity(graph.size()), Optional.empty(), "");
  }
}
