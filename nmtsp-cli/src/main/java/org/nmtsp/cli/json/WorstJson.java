package org.nmtsp.cli.json;

import java.util.Map;
import org.nmtsp.ablation.worst.WorstCase;
import org.nmtsp.api.Result;

/** The JSON of {@code nmtsp worst}. */
public final class WorstJson {
  private WorstJson() {}

  public static Map<String, Object> of(WorstCase worst, long seed) {
    Result result = worst.result();
    return Json.object(
        "formatVersion",
        Json.FORMAT_VERSION,
        "ratio",
        worst.ratio(),
        "weight",
        result.weight(),
        "optimum",
        worst.optimum(),
        "n",
        worst.graph().size(),
        "parameter",
        Json.object("id", worst.parameter(), "value", worst.value()),
        "algorithm",
        result.algorithm(),
        "oracles",
        result.oracles(),
        "smallCase",
        result.construction().smallCase(),
        "decidedBy",
        result.decidedBy(),
        "guarantee",
        worst.guarantee().map(ResultJson::guarantee),
        "refuted",
        ResultJson.findings(worst.refuted()),
        "tour",
        Json.vertices(result.tour().toArray()),
        "optimalTour",
        Json.vertices(worst.optimalTour().toArray()),
        "seed",
        seed,
        "trials",
        worst.trials());
  }
}
