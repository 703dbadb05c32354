package org.nmtsp.core.io.tsplib;

import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.claim.Claim;

/** Writes TSPLIB's .tour files. Reads those, Concorde's, linkern's and plain lists. */
public final class TourFile {
  private TourFile() {}

  /** The tour of a file, which must visit each of n vertices once. */
  public static Tour read(Source source, int n) {
    return read(source, n, Set.of());
  }

  /** The same where some vertices may be skipped. */
  public static Tour read(Source source, int n, Set<Integer> optional) {
    int[] vertices = only(source, n);
    Optional<String> fault = Claim.whyNoTour(vertices, n, optional);
    if (fault.isPresent()) {
      throw new InputException(source.name() + ": " + fault.get());
    }
    return Tour.through(n, vertices);
  }

  /** Why these vertices are no tour of n, if they are not. The message numbers them from 1. */
  public static Optional<String> fault(int[] vertices, int n) {
    return Claim.whyNoTour(vertices, n);
  }

  /** The vertices that a file lists, numbered from 0, whether or not they form a tour. */
  public static int[] readVertices(Source source) {
    return only(source, TourListing.UNKNOWN_SIZE);
  }

  private static int[] only(Source source, int n) {
    List<ImmutableIntArray> tours = TourListing.ofFile(source, n).tours();
    if (tours.size() > 1) {
      throw new InputException(source.name() + ": has " + tours.size() + " tours, not one");
    }
    return tours.get(0).toArray();
  }

  public static void write(Writer out, String name, Tour tour, String comment) throws IOException {
    TsplibWriter.header(out, name, comment, "TOUR", tour.size());
    out.write("TOUR_SECTION\n");
    for (int v : tour.toArray()) {
      out.write((v + 1) + "\n");
    }
    out.write("-1\nEOF\n");
  }
}
