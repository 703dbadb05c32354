package org.nmtsp.core.io.tsplib;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;

/** TSPLIB's .tour files. */
public final class TourFile {
  private TourFile() {}

  /** The tour of a file, which must visit each of n vertices once. */
  public static Tour read(Source source, int n) {
    int[] vertices = readVertices(source);
    Optional<String> fault = fault(vertices, n);
    if (fault.isPresent()) {
      throw new InputException(source.name() + ": " + fault.get());
    }
    return Tour.of(vertices);
  }

  /** Why these vertices are no tour of n, if they are not. The message numbers them from 1. */
  public static Optional<String> fault(int[] vertices, int n) {
    boolean[] seen = new boolean[n];
    for (int v : vertices) {
      if (v < 0 || v >= n) {
        return Optional.of(
            "the tour has vertex " + (v + 1L) + ", but the instance has only 1 to " + n);
      }
      if (seen[v]) {
        return Optional.of("the tour visits vertex " + (v + 1) + " twice");
      }
      seen[v] = true;
    }
    return vertices.length == n
        ? Optional.empty()
        : Optional.of("the tour misses vertex " + (Booleans.indexOf(seen, false) + 1));
  }

  /** The vertices that a file lists, numbered from 0, whether or not they form a tour. */
  public static int[] readVertices(Source source) {
    try (Tokens tokens = new Tokens(source)) {
      while (tokens.next() && !tokens.isNumber()) {
        if (tokens.keyword().equals("TOUR_SECTION")) {
          continue;
        }
        if (tokens.keyword().endsWith("_SECTION")) {
          throw tokens.error("this is an instance, not a tour");
        }
        tokens.value();
      }
      if (!tokens.isNumber()) {
        throw tokens.error("there is no TOUR_SECTION with vertices");
      }
      ImmutableIntArray.Builder vertices = ImmutableIntArray.builder();
      do {
        Integer number = Ints.tryParse(tokens.text());
        if (number == null) {
          throw tokens.error("'" + tokens.text() + "' is not a vertex");
        }
        vertices.add(number - 1);
      } while (tokens.next() && !endsTour(tokens));
      while (tokens.next()) {
        if (!endsTour(tokens)) {
          throw tokens.error("'" + tokens.text() + "' follows the end of the tour");
        }
      }
      return vertices.build().toArray();
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  private static boolean endsTour(Tokens tokens) {
    return tokens.text().equals("-1") || tokens.keyword().equals("EOF");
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
