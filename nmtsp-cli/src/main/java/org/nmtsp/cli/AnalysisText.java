package org.nmtsp.cli;

import org.nmtsp.api.Instance;
import org.nmtsp.core.Analysis;

/** The result of {@code analyze}, for a person. */
final class AnalysisText {
  private AnalysisText() {}

  static String of(Instance instance, Analysis analysis) {
    Rows rows = new Rows();
    rows.add("Instance", instance.name() + ", n = " + analysis.n());
    analysis.parameters().forEach((id, measured) -> rows.add(id, measured.lower().toPlainString()));
    analysis.unmeasured().forEach(id -> rows.add(id, "not measured in the time given"));
    return rows.toString();
  }
}
