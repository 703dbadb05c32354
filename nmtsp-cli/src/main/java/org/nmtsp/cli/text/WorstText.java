package org.nmtsp.cli.text;

import com.google.common.base.Joiner;
import org.nmtsp.ablation.worst.WorstCase;
import org.nmtsp.api.Result;

/** The text of {@code nmtsp worst}. */
public final class WorstText {
  private WorstText() {}

  public static String of(WorstCase worst, long seed) {
    Result result = worst.result();
    Rows rows = new Rows();
    rows.addAll(
        "Refuted",
        worst.refuted().stream().map(found -> found.subject() + ": " + found.reason()).toList());
    rows.add(
        "Ratio",
        worst.ratio().toPlainString()
            + ", the worst of "
            + worst.trials()
            + " trials; a worse instance may exist");
    rows.add("Weight", result.weight().toPlainString());
    rows.add("Optimum", worst.optimum().toPlainString());
    rows.add(
        "Instance",
        worst.graph().size()
            + " vertices, "
            + worst.parameter()
            + " = "
            + worst.value().toPlainString());
    rows.add("Method", result.construction().explanation());
    rows.addAll(
        "Fallback",
        result.audit().fallbacks().stream()
            .map(found -> found.subject() + ": " + found.reason())
            .toList());
    rows.add("Called", called(result));
    rows.add("Guarantee", worst.guarantee().map(Object::toString).orElse("none"));
    rows.add(
        "Repeat",
        "solve the file of --output with the same algorithm flags, --seed "
            + seed
            + " and no time limit");
    return rows.toString();
  }

  /** One line for the instance's file. */
  public static String comment(WorstCase worst, long seed) {
    return "weight "
        + worst.result().weight().toPlainString()
        + " against the optimum "
        + worst.optimum().toPlainString()
        + " with seed "
        + seed
        + ", "
        + called(worst.result());
  }

  private static String called(Result result) {
    return Joiner.on(", ").withKeyValueSeparator(' ').join(result.oracles());
  }
}
