package org.nmtsp.io.table.notation;

import java.io.IOException;
import java.util.List;
import org.nmtsp.api.spi.Source;
import org.nmtsp.io.table.cell.Row;
import org.nmtsp.io.table.grid.Grid;

/** The notations that a table may use, in the order in which they are undone. */
public final class Notations {
  /** Gives a grid in plainer cells if its first rows use this notation, and else the same grid. */
  private interface Notation {
    Grid apply(Source source, Grid grid, List<Row> sample) throws IOException;
  }

  private static final List<Notation> NOTATIONS =
      List.of(
          Positions::split,
          (source, grid, sample) -> Durations.inOneUnit(grid, sample),
          (source, grid, sample) -> Quantities.ifNeeded(grid, sample),
          NamePairs::weighted);

  private Notations() {}

  /** The same grid with a plain number wherever a notation stood. */
  public static Grid plain(Source source, Grid written) throws IOException {
    Grid grid = written;
    List<Row> sample = grid.sample();
    for (Notation notation : NOTATIONS) {
      Grid plainer = notation.apply(source, grid, sample);
      sample = plainer.equals(grid) ? sample : plainer.sample();
      grid = plainer;
    }
    return grid;
  }

  /** The same for a sample that was cut at a delimiter on trial. */
  static List<Row> plain(List<Row> sample) {
    return Quantities.ifNeeded(Durations.inOneUnit(Positions.split(sample)));
  }
}
