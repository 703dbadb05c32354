package org.nmtsp.cli.json;

import java.util.Map;
import org.nmtsp.ablation.worst.WorstCase;
import org.nmtsp.api.Result;
import org.nmtsp.core.io.Json;

/** The JSON of {@code nmtsp worst}. */
public final class WorstJson {
  private WorstJson() {}

  public static Map<String, Object> of(WorstCase worst, long seed) {
    Result result = worst.result();
    Map<String, Object> json = Json.document();
    json.put("ratio", worst.ratio());
    json.put("weight", result.weight());
    json.put("optimum", worst.optimum());
    json.put("n", worst.graph().size());
    json.put("parameter", Json.object("id", worst.parameter(), "value", worst.value()));
    json.put("algorithm", result.algorithm());
    json.put("oracles", result.oracles());
    json.put("smallCase", result.construction().smallCase());
    json.put("decidedBy", result.decidedBy());
    json.put("guarantee", worst.guarantee());
    json.put("refuted", worst.refuted());
    json.put("tour", result.tour());
    json.put("optimalTour", worst.optimalTour());
    json.put("seed", seed);
    json.put("trials", worst.trials());
    return json;
  }
}
