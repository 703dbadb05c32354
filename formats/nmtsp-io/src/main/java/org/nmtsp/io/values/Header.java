package org.nmtsp.io.values;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nmtsp.api.InputException;
import org.nmtsp.core.io.JsonRecords;

/**
 * The first line of a file of values.
 *
 * @param labels a name for each place; records may leave them to their cells
 * @param npy whether a matrix follows as a .npy file, and not as lines of numbers
 * @param directed whether edges are one-way, if their container says so
 * @param positions the x and y of each place among edges, if they have any
 * @param crs the system of those, such as EPSG:4326 for degrees
 * @param columns the cells of records
 * @param points whether records are known to be places with coordinates
 */
record Header(
    Kind kind,
    List<String> labels,
    boolean npy,
    Optional<Boolean> directed,
    List<List<Double>> positions,
    Optional<String> crs,
    List<Column> columns,
    boolean points) {
  static final String MAGIC = "\u0093NMTSP ";

  private static final ObjectMapper JSON = new ObjectMapper();

  enum Kind {
    MATRIX,
    EDGES,
    POINTS,
    RECORDS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A column of records. Its key is empty if the columns have no names. */
  record Column(String key, boolean numeric, List<String> cells) {}

  /** Leaves the stream at the start of the second line. */
  static Header read(String name, InputStream in) throws IOException {
    in.readNBytes(MAGIC.length());
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      line.write(next);
    }
    try {
      return Optional.ofNullable(JsonRecords.read(JSON.readTree(line.toByteArray()), Header.class))
          .orElseThrow(() -> new InputException(name + ": the first line describes no values"));
    } catch (IOException e) {
      throw new InputException(name + ": the first line describes no values", e);
    }
  }
}
