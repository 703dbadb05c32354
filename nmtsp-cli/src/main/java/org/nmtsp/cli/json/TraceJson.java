package org.nmtsp.cli.json;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Map;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Inequality;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Result;
import org.nmtsp.api.Step;
import org.nmtsp.api.Trace;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.io.Json;

/** The JSON of {@code solve --trace}. */
public final class TraceJson {
  private TraceJson() {}

  public static Map<String, Object> of(Instance instance, Result result) {
    Construction built = result.construction();
    Trace trace = result.trace().orElseThrow();
    Map<String, Object> json = Json.document();
    json.put("name", instance.name());
    json.put("algorithm", result.algorithm());
    json.put("decidedBy", result.decidedBy());
    json.put("badVertices", Json.vertices(built.badVertices().toArray()));
    json.put("guess", Maps.transformValues(built.workings().guess(), TraceJson::part));
    json.put("steps", Lists.transform(built.steps(), step -> step(instance, step)));
    json.put("tour", built.tour());
    json.put("weight", result.constructedWeight());
    json.put("optimum", trace.optimum());
    json.put("inequalities", Lists.transform(trace.inequalities(), TraceJson::inequality));
    json.put("remark", trace.remark());
    return json;
  }

  private static List<List<Integer>> part(List<ImmutableIntArray> lists) {
    return Lists.transform(lists, vertices -> Json.vertices(vertices.toArray()));
  }

  private static Map<String, Object> step(Instance instance, Step step) {
    List<List<Integer>> edges = Lists.partition(Json.vertices(step.ends().toArray()), 2);
    return Json.object(
        "name", step.name(), "edges", edges, "weight", Graphs.givenWeight(instance.graph(), step));
  }

  private static Map<String, Object> inequality(Inequality each) {
    return Json.object(
        "name", each.name(), "left", each.left(), "right", each.right(), "holds", each.holds());
  }
}
