package org.nmtsp.cli.json;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.nmtsp.api.Construction;
import org.nmtsp.api.InitialTour;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Method;
import org.nmtsp.api.Result;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Json;

/** The JSON of {@code solve}. */
public final class ResultJson {
  private ResultJson() {}

  public static Map<String, Object> of(
      Instance instance, Map<String, String> hints, Result result) {
    Construction built = result.construction();
    Route route = result.route();
    Method method = result.method();
    Optional<int[]> walk = Nmtsp.walk(instance, result).map(ImmutableIntArray::toArray);
    Instance map = instance.map();
    boolean auto = result.algorithm().equals(Settings.AUTO);
    Map<String, Object> json = Json.document();
    json.put("name", instance.name());
    json.put("n", instance.graph().size());
    json.put("readWith", hints);
    json.put("directed", result.directed());
    json.put("open", route.open());
    json.put("start", vertex(route.start()));
    json.put("end", vertex(route.end()));
    json.put("maximize", route.maximize());
    json.put("required", Lists.transform(route.required(), e -> Json.vertices(e.from(), e.to())));
    json.put("algorithm", result.algorithm());
    json.put("explanation", auto ? String.join(" ", method.lines()) : built.explanation());
    json.put(
        "method",
        Json.object(
            "tour", method.tour(), "bound", method.bound(), "guarantee", method.guarantee()));
    json.put("weight", result.weight());
    json.put("travel", result.travel());
    json.put("penalty", result.penalty());
    json.put("constructedWeight", result.constructedWeight());
    json.put("lowerBound", route.maximize() ? Optional.empty() : result.lowerBound());
    json.put("upperBound", result.upperBound());
    json.put("boundBySearch", result.boundBySearch());
    json.put("gap", result.gap());
    json.put("provenOptimal", result.provenOptimal());
    json.put("guarantee", result.guarantee());
    json.put("guaranteeBy", result.guarantee().map(any -> method.byBound() ? "bound" : "theorem"));
    json.put("search", built.search());
    json.put("cutShort", result.audit().cutShort());
    json.put("smallCase", built.smallCase());
    json.put("decidedBy", result.decidedBy());
    json.put("fallbacks", result.audit().fallbacks());
    json.put("unused", result.audit().unused());
    json.put("refuted", result.audit().refuted());
    json.put("oracles", result.oracles());
    json.put("seconds", result.seconds());
    json.put("history", result.history());
    json.put("tour", result.tour());
    json.put("tourLabels", Json.labels(instance, result.tour().toArray()));
    json.put("skipped", Json.vertices(result.tour().skipped()));
    json.put("skippedLabels", Json.labels(instance, result.tour().skipped()));
    json.put("walk", walk.map(Json::vertices));
    json.put("walkLabels", walk.flatMap(passed -> Json.labels(map, passed)));
    json.put("stops", instance.network().map(network -> Json.vertices(network.stops().toArray())));
    json.put("labels", Json.labels(instance));
    json.put("initial", result.initial().map(ResultJson::initial));
    json.put(
        "witnesses", Maps.transformValues(built.workings().parameters(), Measurement::witness));
    json.put("certificate", result.certificate().map(StatedResult.Potentials::of));
    built.facts().forEach(json::putIfAbsent);
    return json;
  }

  private static Map<String, Object> initial(InitialTour start) {
    return Json.object("weight", start.weight(), "used", start.used(), "tour", start.tour());
  }

  private static Optional<Integer> vertex(OptionalInt zeroBased) {
    return zeroBased.stream().mapToObj(v -> v + 1).findFirst();
  }
}
