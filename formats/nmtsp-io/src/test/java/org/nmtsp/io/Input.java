package org.nmtsp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.io.Sources;

/** One reading of a file by whichever reader recognises it, and what that said. */
record Input(Instance instance, String notes) {
  private static final Nmtsp NMTSP = Nmtsp.create();

  /** The hints are written as in "weight=km repeats=min". */
  static Input of(byte[] bytes, String hints) {
    Map<String, String> given =
        Splitter.on(' ').omitEmptyStrings().withKeyValueSeparator('=').split(hints);
    StringBuilder notes = new StringBuilder();
    Monitor monitor =
        new Monitor() {
          @Override
          public void note(String message) {
            notes.append(message);
          }
        };
    Instance instance = NMTSP.read(Sources.withHints(Sources.of("t", bytes), given), monitor);
    return new Input(instance, notes.toString());
  }

  /** Reads a text in which " / " ends a line. */
  static Input of(String text, String hints) {
    return of(text.replace(" / ", "\n").getBytes(UTF_8), hints);
  }

  /** The weights off the diagonal, row by row. */
  String weights() {
    Graph graph = instance.graph();
    int n = graph.size();
    return IntStream.range(0, n * n)
        .filter(i -> i / n != i % n)
        .mapToObj(
            i ->
                graph.isMissing(i / n, i % n)
                    ? "-"
                    : Graphs.givenWeight(graph, i / n, i % n).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }
}
