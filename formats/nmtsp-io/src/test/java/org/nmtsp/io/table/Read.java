package org.nmtsp.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.io.Sources;

/** One reading of a table, and what it said. */
record Read(Instance instance, List<String> notes) {
  static Read of(byte[] bytes, String... hints) {
    Map<String, String> given =
        IntStream.range(0, hints.length / 2)
            .boxed()
            .collect(Collectors.toMap(i -> hints[2 * i], i -> hints[2 * i + 1]));
    List<String> notes = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    try {
      return new Read(
          new TableReader().read(Sources.withHints(Sources.of("t", bytes), given), monitor), notes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a text in which " / " ends a line. */
  static Read of(String text, String... hints) {
    return of(text.replace(" / ", "\n").getBytes(java.nio.charset.StandardCharsets.UTF_8), hints);
  }

  String weight(int u, int v) {
    Graph graph = instance.graph();
    return graph.isMissing(u, v) ? "-" : graph.toUnits(graph.weight(u, v)).toPlainString();
  }

  /** The weights off the diagonal, row by row. */
  String weights() {
    int n = instance.graph().size();
    return IntStream.range(0, n * n)
        .filter(i -> i / n != i % n)
        .mapToObj(i -> weight(i / n, i % n))
        .collect(Collectors.joining(" "));
  }
}
