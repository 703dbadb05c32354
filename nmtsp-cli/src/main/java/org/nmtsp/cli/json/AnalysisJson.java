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
import org.nmtsp.api.Outlook;
import org.nmtsp.core.Analysis;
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
    return Json.object(
        "formatVersion",
        Json.FORMAT_VERSION,
        "name",
        instance.name(),
        "n",
        analysis.n(),
        "tolerance",
        analysis.tolerance(),
        "complete",
        analysis.complete(),
        "violatingTriangles",
        value.apply(TriangleParameters.TRIANGLES),
        "p",
        value.apply(TriangleParameters.P),
        "badVertices",
        analysis.parameter(TriangleParameters.P).flatMap(AnalysisJson::witness),
        "q",
        analysis
            .parameter(TriangleParameters.Q)
            .map(
                q ->
                    Json.object(
                        "lower", q.lower(), "upper", q.upper(), "violatingSet", witness(q))),
        "sigma",
        value.apply(TriangleParameters.SIGMA),
        "tau",
        value.apply(TriangleParameters.TAU),
        "parameters",
        Maps.transformValues(analysis.parameters(), AnalysisJson::bounds),
        "descriptions",
        analysis.descriptions(),
        "directed",
        analysis.directed(),
        "labels",
        Json.labels(instance),
        "unmeasured",
        analysis.unmeasured(),
        "worstViolations",
        Lists.transform(
            analysis.worstViolations(),
            worst ->
                Json.object(
                    "from",
                    worst.a() + 1,
                    "to",
                    worst.b() + 1,
                    "via",
                    worst.via() + 1,
                    "direct",
                    worst.direct(),
                    "detour",
                    worst.detour())),
        "tolerances",
        Lists.transform(
            analysis.levels(),
            level ->
                Json.object(
                    "tolerance",
                    level.tolerance(),
                    "sigma",
                    level.sigma(),
                    "p",
                    level.p(),
                    "q",
                    bounds(level.q()))),
        "algorithms",
        Maps.transformValues(analysis.outlooks(), AnalysisJson::outlook));
  }

  private static Map<String, Object> outlook(Outlook outlook) {
    return Json.object(
        "applies",
        outlook.applies(),
        "guarantee",
        outlook.guarantee().map(ResultJson::guarantee),
        "remark",
        outlook.remark());
  }

  private static Map<String, Object> bounds(Measurement measured) {
    return Json.object("lower", measured.lower(), "upper", measured.upper());
  }

  private static Optional<List<Integer>> witness(Measurement measured) {
    return measured.violatingSet().map(set -> Json.vertices(set.toArray()));
  }
}
