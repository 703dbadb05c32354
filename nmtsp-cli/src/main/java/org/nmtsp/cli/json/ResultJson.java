package org.nmtsp.cli.json;

import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Certificate;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.InitialTour;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Milestone;
import org.nmtsp.api.Result;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;

/** The JSON of {@code solve}. */
public final class ResultJson {
  private ResultJson() {}

  public static Map<String, Object> of(
      Instance instance, Map<String, String> hints, Result result) {
    Construction built = result.construction();
    Map<String, Object> json =
        Json.object(
            "formatVersion",
            Json.FORMAT_VERSION,
            "name",
            instance.name(),
            "n",
            instance.graph().size(),
            "readWith",
            hints,
            "directed",
            result.directed(),
            "open",
            result.route().open(),
            "start",
            vertex(result.route().start()),
            "end",
            vertex(result.route().end()),
            "maximize",
            result.route().maximize(),
            "required",
            result.route().required().stream()
                .map(edge -> Json.vertices(edge.from(), edge.to()))
                .toList(),
            "algorithm",
            result.algorithm(),
            "explanation",
            result.algorithm().equals(Settings.AUTO)
                ? String.join(" ", result.method().lines())
                : built.explanation(),
            "method",
            Json.object(
                "tour",
                result.method().tour(),
                "bound",
                result.method().bound(),
                "guarantee",
                result.method().guarantee()),
            "weight",
            result.weight(),
            "constructedWeight",
            result.constructedWeight(),
            "lowerBound",
            result.route().maximize() ? Optional.empty() : Optional.of(result.lowerBound()),
            "upperBound",
            result.upperBound(),
            "boundBySearch",
            result.boundBySearch(),
            "gap",
            result.gap(),
            "provenOptimal",
            result.provenOptimal(),
            "guarantee",
            result.guarantee().map(ResultJson::guarantee),
            "guaranteeBy",
            result.guarantee().map(any -> result.method().byBound() ? "bound" : "theorem"),
            "search",
            built.search().map(ResultJson::search));
    json.putAll(account(instance, result));
    built.facts().forEach(json::putIfAbsent);
    return json;
  }

  /** How the run went, and what lets a reader check it. */
  private static Map<String, Object> account(Instance instance, Result result) {
    Construction built = result.construction();
    Optional<int[]> walk = Nmtsp.walk(instance, result).map(ImmutableIntArray::toArray);
    return Json.object(
        "cutShort",
        result.audit().cutShort(),
        "smallCase",
        built.smallCase(),
        "decidedBy",
        result.decidedBy(),
        "fallbacks",
        findings(result.audit().fallbacks()),
        "unused",
        findings(result.audit().unused()),
        "refuted",
        findings(result.audit().refuted()),
        "oracles",
        result.oracles(),
        "seconds",
        Maps.transformValues(
            result.seconds(), s -> BigDecimal.valueOf(s).setScale(3, RoundingMode.HALF_UP)),
        "history",
        result.history().stream().map(ResultJson::milestone).toList(),
        "tour",
        Json.vertices(result.tour().toArray()),
        "tourLabels",
        Json.labels(instance, result.tour().toArray()),
        "walk",
        walk.map(Json::vertices),
        "walkLabels",
        walk.flatMap(passed -> Json.labels(instance, passed)),
        "labels",
        Json.labels(instance),
        "initial",
        result.initial().map(ResultJson::initial),
        "witnesses",
        Maps.transformValues(built.workings().parameters(), Measurement::witness),
        "certificate",
        result.certificate().map(ResultJson::certificate));
  }

  private static Map<String, Object> initial(InitialTour start) {
    return Json.object(
        "weight",
        start.weight(),
        "used",
        start.used(),
        "tour",
        Json.vertices(start.tour().toArray()));
  }

  private static Map<String, Object> milestone(Milestone gain) {
    return Json.object(
        "seconds",
        BigDecimal.valueOf(gain.seconds()).setScale(3, RoundingMode.HALF_UP),
        "weight",
        gain.weight(),
        "bound",
        gain.bound(),
        "source",
        gain.source());
  }

  private static Map<String, Object> search(SearchReport search) {
    return Json.object(
        "mode",
        search.mode(),
        "guesses",
        search.guesses(),
        "skipped",
        search.skipped(),
        "complete",
        search.complete());
  }

  private static Map<String, Object> certificate(Certificate proof) {
    return Json.object(
        "bound",
        proof.bound(),
        "specialVertex",
        proof.specialVertex() + 1,
        "potentials",
        proof.potentials());
  }

  static List<Map<String, Object>> findings(List<Audit.Finding> findings) {
    return findings.stream()
        .map(found -> Json.object("kind", found.kind(), "id", found.id(), "reason", found.reason()))
        .toList();
  }

  private static Optional<Integer> vertex(OptionalInt zeroBased) {
    return zeroBased.stream().mapToObj(v -> v + 1).findFirst();
  }

  static Map<String, Object> guarantee(Guarantee guarantee) {
    return Json.object("ratio", guarantee.ratio().value(), "additive", guarantee.additive());
  }
}
