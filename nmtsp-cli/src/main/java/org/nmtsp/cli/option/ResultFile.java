package org.nmtsp.cli.option;

import com.google.common.io.MoreFiles;
import com.google.common.primitives.ImmutableIntArray;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Result;
import org.nmtsp.cli.json.ResultJson;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.tsplib.TourFile;
import org.nmtsp.render.Markup;

/**
 * The target of {@code --output}. It is checked before the run, so that no result is lost to a
 * typo.
 */
public final class ResultFile {
  private final Path path;
  private final String extension;

  public ResultFile(Path path) {
    this.path = path;
    extension = MoreFiles.getFileExtension(path).toLowerCase(Locale.ROOT);
    if (!List.of("json", "tour", "csv").contains(extension)) {
      throw new InputException(path + ": --output takes a name that ends in .json, .tour or .csv");
    }
  }

  public void write(Instance instance, Map<String, String> hints, Result result) {
    AtomicFile.write(
        path,
        out -> {
          switch (extension) {
            case "json" -> out.write(Json.text(ResultJson.of(instance, hints, result)));
            case "tour" ->
                TourFile.write(
                    out,
                    instance.name(),
                    result.tour(),
                    "Length = " + result.weight().toPlainString());
            default -> writeLegs(out, instance, result);
          }
        });
  }

  /** The last place of an open path has no weight to a next one. */
  private static void writeLegs(Writer out, Instance instance, Result result) throws IOException {
    Graph graph = instance.roads().orElse(instance.graph());
    int[] way =
        Nmtsp.walk(instance, result)
            .map(ImmutableIntArray::toArray)
            .orElseGet(result.tour()::toArray);
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    format.printRecord(out, "position", "vertex", "label", "weight_to_next");
    for (int i = 0; i < way.length; i++) {
      int v = way[i];
      format.printRecord(
          out,
          i + 1,
          v + 1,
          Markup.csvCell(instance.label(v)),
          i < result.route().legs(way.length)
              ? Graphs.givenWeight(graph, v, way[(i + 1) % way.length]).toPlainString()
              : "");
    }
  }
}
