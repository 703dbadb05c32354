package org.nmtsp.algorithms.metric.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.tsplib.TourFile;
import org.nmtsp.core.io.tsplib.TourListing;

/**
 * What a solver left behind.
 *
 * @param tours the complete tours, each from vertex 0
 * @param fault what the solver did wrong, if there is no tour or something else among them
 */
record SolverOutput(ImmutableList<Tour> tours, Optional<String> fault) {
  /** Room for a log, and for several tours of n vertices. */
  static int mostBytes(int n) {
    return (1 << 20) + 256 * n;
  }

  /** Reads the solver's file if it wrote one, and else its output. */
  static SolverOutput of(Optional<Path> file, Execution run, int n) throws IOException {
    byte[] text = file.isPresent() ? head(file.get(), mostBytes(n)) : run.out().getBytes(UTF_8);
    TourListing listing;
    try {
      listing = TourListing.ofOutput(Sources.of("its answer", text), n);
    } catch (InputException e) {
      String cause = file.isPresent() ? " (" + e.getMessage() + ")" : "";
      return new SolverOutput(
          ImmutableList.of(), Optional.of("wrote no tour" + cause + run.lastWords()));
    }
    ImmutableList.Builder<Tour> tours = ImmutableList.builder();
    Optional<String> fault = Optional.empty();
    for (ImmutableIntArray vertices : listing.tours()) {
      Optional<String> own = TourFile.fault(vertices.toArray(), n);
      if (own.isEmpty()) {
        tours.add(fromZero(vertices));
      } else if (fault.isEmpty()) {
        fault = Optional.of("returned a non-tour: " + own.get() + run.lastWords());
      }
    }
    return new SolverOutput(tours.build(), fault);
  }

  private static Tour fromZero(ImmutableIntArray vertices) {
    int[] order = vertices.toArray();
    Ints.rotate(order, -vertices.indexOf(0));
    return Tour.of(order);
  }

  private static byte[] head(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(bytes);
    }
  }
}
