package org.nmtsp.core.io.tsplib;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.io.Writer;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Point;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.tree.Edges;

/** Writes a symmetric instance as an explicit TSPLIB matrix. */
public final class TsplibWriter {
  private TsplibWriter() {}

  public static void write(Writer out, Instance instance, String comment) throws IOException {
    Graph graph = instance.graph();
    boolean directed = Graphs.mostAsymmetricPair(graph).isPresent();
    header(out, instance.name(), comment, directed ? "ATSP" : "TSP", graph.size());
    out.write(
        "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
            + (directed ? "FULL_MATRIX" : "LOWER_DIAG_ROW")
            + "\n");
    out.write(instance.points().isEmpty() ? "" : "DISPLAY_DATA_TYPE: TWOD_DISPLAY\n");
    out.write("EDGE_WEIGHT_SECTION\n");
    for (int u = 0; u < graph.size(); u++) {
      StringBuilder row = new StringBuilder();
      for (int v = 0; v <= (directed ? graph.size() - 1 : u); v++) {
        long weight = graph.weight(u, v);
        (graph.scale() == 0
                ? row.append(weight)
                : row.append(graph.toUnits(weight).toPlainString()))
            .append(' ');
      }
      out.append(row, 0, row.length() - 1).append('\n');
    }
    out.write(instance.points().isEmpty() ? "" : "DISPLAY_DATA_SECTION\n");
    for (int v = 0; v < instance.points().size(); v++) {
      Point point = instance.points().get(v);
      out.write((v + 1) + " " + point.x() + " " + point.y() + "\n");
    }
    out.write("EOF\n");
  }

  /**
   * Writes points in the plane as CEIL_2D coordinates, and their exceptions as an edge list with
   * this delimiter.
   */
  public static void writePoints(
      Writer out, Writer exceptions, String delimiter, Instance instance, String comment)
      throws IOException {
    WorkingGraph points = WorkingGraph.of(instance.graph());
    if (!points.hasRoundedUpDistances() || instance.points().size() != points.size()) {
      throw new InputException("--exceptions needs a family of points, such as 'points'");
    }
    header(out, instance.name(), comment, "TSP", points.size());
    out.write("EDGE_WEIGHT_TYPE: CEIL_2D\nNODE_COORD_SECTION\n");
    for (int v = 0; v < points.size(); v++) {
      out.write(
          "%s %s %s\n"
              .formatted(
                  v + 1, (long) instance.points().get(v).x(), (long) instance.points().get(v).y()));
    }
    out.write("EOF\n");
    Edges own = points.exceptions();
    for (int e = 0; e < own.size(); e++) {
      int u = own.from(e);
      int v = own.to(e);
      exceptions.write(Joiner.on(delimiter).join(u + 1, v + 1, points.weight(u, v)) + "\n");
    }
  }

  static void header(Writer out, String name, String comment, String type, int n)
      throws IOException {
    out.write(
        "NAME: %s\nCOMMENT: %s\nTYPE: %s\nDIMENSION: %s\n"
            .formatted(oneLine(name), oneLine(comment), type, n));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
