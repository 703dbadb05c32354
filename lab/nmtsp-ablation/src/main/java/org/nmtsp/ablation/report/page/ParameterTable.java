package org.nmtsp.ablation.report.page;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.ablation.report.compare.Growth;
import org.nmtsp.ablation.report.compare.Variable;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;

/** For LaTeX: each configuration's means at each value of the size or a parameter. */
final class ParameterTable {
  /** More values than this are pooled into ranges. */
  private static final int MOST_VALUES = 12;

  private static final String METHOD =
      "Counted: the trials that are not left out. Compare only"
          + " rows that count the same trials. Times are geometric means without the bound's phase,"
          + " and ≥ marks a lower bound.";

  private ParameterTable() {}

  static void addTo(Page page, Evidence evidence, List<Growth> growths) {
    List<Variable> variables = growths.stream().map(Growth::variable).distinct().toList();
    List<Evidence> parts = evidence.parts();
    for (Variable variable : variables.isEmpty() ? List.of(new Variable("n", true)) : variables) {
      List<Double> values = variable.values(evidence.trials());
      List<List<String>> rows = new ArrayList<>();
      for (List<Double> range : Lists.partition(values, (values.size() - 1) / MOST_VALUES + 1)) {
        double low = range.get(0);
        double high = range.get(range.size() - 1);
        String value =
            Digits.significant(low, 6) + (low == high ? "" : " to " + Digits.significant(high, 6));
        for (Evidence part : parts) {
          part.configurations().stream()
              .map(
                  each ->
                      each.where(trial -> low <= variable.of(trial) && variable.of(trial) <= high))
              .filter(here -> !here.trials().isEmpty())
              .forEach(here -> rows.add(row(value, part.title(here.name()), here)));
        }
      }
      page.paper(
          Paper.BY_PARAMETER,
          new TextTable(
              List.of(
                  variable.name(), "Configuration", "Counted", "Mean gap %", "Guesses", "Time ms"),
              2,
              rows),
          List.of(METHOD));
    }
  }

  private static List<String> row(String value, String name, Arm here) {
    return List.of(
        value,
        name,
        here.count(Trial::counts) + "/" + here.trials().size(),
        Digits.percentOver(here.counted().mean(Trial::ratioToReference)),
        SummarySection.guesses(here),
        SummarySection.cost(here, 1000 * here.meanTime(Trial::seconds)));
  }
}
