package org.nmtsp.cli.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Outlook;
import org.nmtsp.core.Analysis;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.triangle.Excess;

/** The result of {@code analyze}, for a person. */
public final class AnalysisText {
  private static final int MOST_NAMES = 30;

  private AnalysisText() {}

  public static Rows rows(Instance instance, Analysis analysis) {
    Rows rows = new Rows();
    rows.add(
        "Instance",
        instance.name()
            + ", n = "
            + analysis.n()
            + (analysis.directed() ? ", directed" : "")
            + (analysis.tolerance().signum() > 0
                ? ", ignoring violations up to " + analysis.tolerance().toPlainString()
                : ""));
    analysis
        .parameters()
        .forEach(
            (id, measured) ->
                rows.add(
                    id,
                    value(measured)
                        + meaning(analysis.descriptions().getOrDefault(id, ""))
                        + measured
                            .violatingSet()
                            .filter(set -> !set.isEmpty() && set.length() <= MOST_NAMES)
                            .map(
                                set ->
                                    ": "
                                        + set.stream()
                                            .mapToObj(instance::label)
                                            .collect(joining(", ")))
                            .orElse("")));
    boolean capped = instance.graph() instanceof MatrixGraph matrix && matrix.isCapped();
    analysis
        .unmeasured()
        .forEach(id -> rows.add(id, capped ? "not measured" : "not measured in the time given"));
    rows.addAll(
        "Worst", Lists.transform(analysis.worstViolations(), worst -> violation(instance, worst)));
    if (analysis.levels().size() > 1) {
      rows.addAll(
          "Tolerance",
          Lists.transform(
              analysis.levels(),
              level ->
                  level.tolerance().toPlainString()
                      + ": p = "
                      + level.p()
                      + ", q = "
                      + value(level.q())
                      + ", sigma = "
                      + level.sigma().toPlainString()
                      + (level.p() == 0 ? "; every algorithm applies" : "")));
    }
    rows.addAll(
        "Algorithms",
        analysis.outlooks().entrySet().stream()
            .map(entry -> entry.getKey() + ": " + outlook(entry.getValue()))
            .toList());
    if (!analysis.complete()) {
      rows.add(
          "Incomplete",
          capped
              ? "sigma, tau and the worst violations depend on weights that had to be capped"
              : "the analysis did not fit the time given");
    }
    return rows;
  }

  private static String meaning(String description) {
    return description.isEmpty()
        ? ""
        : " (" + Ascii.toLowerCase(description.substring(0, 1)) + description.substring(1) + ")";
  }

  static String violation(Instance instance, Excess.Violation worst) {
    return instance.label(worst.a())
        + " to "
        + instance.label(worst.b())
        + " weighs "
        + worst.direct().toPlainString()
        + ", but only "
        + worst.detour().toPlainString()
        + " via "
        + instance.label(worst.via());
  }

  static String outlook(Outlook outlook) {
    return (outlook.applies()
            ? outlook.guarantee().map(ResultText::inWords).orElse("no guarantee")
            : "does not apply")
        + " ("
        + outlook.remark()
        + ")";
  }

  static String value(Measurement measured) {
    String lower = measured.lower().toPlainString();
    return measured.value().isPresent()
        ? lower
        : measured.upper().map(upper -> lower + " to " + upper.toPlainString()).orElse("unbounded");
  }
}
