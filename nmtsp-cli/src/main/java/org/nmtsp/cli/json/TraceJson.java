package org.nmtsp.cli.json;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.Map;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Result;
import org.nmtsp.api.Trace;
import org.nmtsp.core.graph.Graphs;

/** The JSON of {@code solve --trace}. */
public final class TraceJson {
  private TraceJson() {}

  public static Map<String, Object> of(Instance instance, Result result) {
    Construction built = result.construction();
    Trace trace = result.trace().orElseThrow();
    return Json.object(
        "formatVersion",
        Json.FORMAT_VERSION,
        "name",
        instance.name(),
        "algorithm",
        result.algorithm(),
        "decidedBy",
        result.decidedBy(),
        "badVertices",
        Json.vertices(built.badVertices().toArray()),
        "guess",
        Maps.transformValues(
            built.workings().guess(),
            part -> part.stream().map(vertices -> Json.vertices(vertices.toArray())).toList()),
        "steps",
        built.steps().stream()
            .map(
                step ->
                    Json.object(
                        "name",
                        step.name(),
                        "edges",
                        Lists.partition(Json.vertices(step.ends().toArray()), 2),
                        "weight",
                        Graphs.givenWeight(instance.graph(), step)))
            .toList(),
        "tour",
        Json.vertices(built.tour().toArray()),
        "weight",
        result.constructedWeight(),
        "optimum",
        trace.optimum(),
        "inequalities",
        trace.inequalities().stream()
            .map(
                each ->
                    Json.object(
                        "name",
                        each.name(),
                        "left",
                        each.left(),
                        "right",
                        each.right(),
                        "holds",
                        each.holds()))
            .toList(),
        "remark",
        trace.remark());
  }
}
