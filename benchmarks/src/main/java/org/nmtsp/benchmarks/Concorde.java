package org.nmtsp.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nmtsp.api.Tour;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.tsplib.TourFile;

/** A run of Concorde with its default settings and a fixed seed, in a scratch directory. */
record Concorde(double seconds, Optional<Optimum> optimum) {
  private static final String SEED = "99";
  private static final Pattern PROVED = Pattern.compile("(?m)^Optimal Solution: ([0-9.]+)$");

  /** A tour that it proved optimal, and its weight by Concorde's own distances. */
  record Optimum(Tour tour, double weight) {}

  /**
   * Kills it at the limit. Its exit code does not tell whether it succeeded, so its output does.
   */
  static Concorde solve(List<String> binary, Path file, int n, double limit)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("nmtsp-concorde");
    try {
      Files.copy(file, folder.resolve("problem.tsp"));
      ProcessBuilder command = new ProcessBuilder().directory(folder.toFile());
      command.command().addAll(binary);
      command.command().addAll(List.of("-s", SEED, "-o", "best.sol", "problem.tsp"));
      Timed run = Timed.run(command, limit);
      Matcher proved = PROVED.matcher(run.out());
      if (run.seconds() >= limit || !proved.find()) {
        return new Concorde(run.seconds(), Optional.empty());
      }
      Tour tour = TourFile.read(Sources.of(folder.resolve("best.sol")), n);
      return new Concorde(
          run.seconds(), Optional.of(new Optimum(tour, Double.parseDouble(proved.group(1)))));
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
