package org.nmtsp.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Graph;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.tsplib.TourFile;

/**
 * LKH with its default settings for a given wall time. It has no limit on its whole run, so it
 * repeats runs and writes each new best tour, and is stopped from outside.
 */
final class Lkh {
  private Lkh() {}

  /** The weight of its best tour, if it found one in time. */
  static Optional<BigDecimal> solve(Path binary, Path file, Graph graph, double seconds)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("nmtsp-lkh");
    try {
      Path problem = folder.resolve("problem.tsp");
      Path tour = folder.resolve("best.tour");
      try (InputStream in = Sources.of(file).open()) {
        Files.copy(in, problem);
      }
      // Its costs are ints: the weights times this precision.
      long precision =
          Longs.constrainToRange(
              Integer.MAX_VALUE / 8 / Math.max(1, MatrixGraph.of(graph).maxWeight()), 1, 100);
      Path parameters =
          Files.writeString(
              folder.resolve("run.par"),
              "PROBLEM_FILE = "
                  + problem
                  + "\nOUTPUT_TOUR_FILE = "
                  + tour
                  + "\nRUNS = 1000000\nTRACE_LEVEL = 0\nPRECISION = "
                  + precision
                  + "\n");
      Timed.run(List.of(binary.toString(), parameters.toString()), seconds);
      return Files.exists(tour)
          ? Optional.of(graph.toUnits(TourFile.read(Sources.of(tour), graph.size()).weight(graph)))
          : Optional.empty();
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
