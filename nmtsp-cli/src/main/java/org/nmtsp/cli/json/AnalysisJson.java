package org.nmtsp.cli.json;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.core.Analysis;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.triangle.Excess;
import org.nmtsp.core.triangle.TriangleParameters;

/**
 * The JSON of {@code analyze}. A value that was not established in time is null, and so is an
 * infinite one.
 */
public final class AnalysisJson {
  private AnalysisJson() {}

  public static Map<String, Object> of(Instance instance, Analysis analysis) {
    Function<String, Optional<BigDecimal>> value =
        id -> analysis.parameter(id).flatMap(Measurement::value);
    Map<String, Object> json = Json.document();
    json.put("name", instance.name());
    json.put("n", analysis.n());
    json.put("tolerance", analysis.tolerance());
    json.put("complete", analysis.complete());
    json.put("violatingTriangles", value.apply(TriangleParameters.TRIANGLES));
    json.put("p", value.apply(TriangleParameters.P));
    json.put(
        "badVertices", analysis.parameter(TriangleParameters.P).flatMap(AnalysisJson::witness));
    json.put("q", analysis.parameter(TriangleParameters.Q).map(AnalysisJson::violatingSet));
    json.put("sigma", value.apply(TriangleParameters.SIGMA));
    json.put("tau", value.apply(TriangleParameters.TAU));
    json.put("parameters", Maps.transformValues(analysis.parameters(), AnalysisJson::bounds));
    json.put("descriptions", analysis.descriptions());
    json.put("directed", analysis.directed());
    json.put("labels", Json.labels(instance));
    json.put("unmeasured", analysis.unmeasured());
    json.put(
        "worstViolations", Lists.transform(analysis.worstViolations(), AnalysisJson::violation));
    json.put("tolerances", Lists.transform(analysis.levels(), AnalysisJson::level));
    json.put("algorithms", analysis.outlooks());
    return json;
  }

  private static Map<String, Object> violatingSet(Measurement q) {
    return Json.object("lower", q.lower(), "upper", q.upper(), "violatingSet", witness(q));
  }

  private static Map<String, Object> violation(Excess.Violation worst) {
    Map<String, Object> json =
        Json.object("from", worst.a() + 1, "to", worst.b() + 1, "via", worst.via() + 1);
    json.put("direct", worst.direct());
    json.put("detour", worst.detour());
    return json;
  }

  private static Map<String, Object> level(Analysis.Level at) {
    return Json.object(
        "tolerance", at.tolerance(), "sigma", at.sigma(), "p", at.p(), "q", bounds(at.q()));
  }

  private static Map<String, Object> bounds(Measurement measured) {
    return Json.object("lower", measured.lower(), "upper", measured.upper());
  }

  private static Optional<List<Integer>> witness(Measurement measured) {
    return measured.violatingSet().map(set -> Json.vertices(set.toArray()));
  }
}
