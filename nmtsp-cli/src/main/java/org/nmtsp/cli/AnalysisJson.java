package org.nmtsp.cli;

import java.util.Map;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.core.Analysis;

/** The JSON of {@code analyze}. A value that was not established in time is null. */
final class AnalysisJson {
  private AnalysisJson() {}

  static Map<String, Object> of(Instance instance, Analysis analysis) {
    return Json.object(
        "formatVersion",
        Json.FORMAT_VERSION,
        "name",
        instance.name(),
        "n",
        analysis.n(),
        "violatingTriangles",
        analysis.parameter("triangles").flatMap(Measurement::value),
        "p",
        analysis.parameter("p").flatMap(Measurement::value),
        "badVertices",
        analysis
            .parameter("p")
            .flatMap(Measurement::violatingSet)
            .map(set -> Json.vertices(set.toArray())));
  }
}
