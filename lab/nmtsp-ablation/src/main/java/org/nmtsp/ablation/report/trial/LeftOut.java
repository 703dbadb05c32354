package org.nmtsp.ablation.report.trial;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Kind;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.Settings;

/** Why a trial is no evidence about its configuration. This is the one rule of every comparison. */
public enum LeftOut {
  FAILED("an error or the timeout ended", "'message' in results.csv says why"),
  CUT_SHORT(
      "the time limit cut short",
      "raise time-limit, or make it a list to compare the tours at the limit"),
  SMALL_CASE("a small case answered for", "the algorithm needs a bad vertex and three good ones"),
  FALLBACK("a fallback decided for", ""),
  ZERO_WEIGHT("a tour of weight 0 came from", "");

  /** The reason as it stands before the name of a configuration. */
  public final String words;

  public final String remedy;

  LeftOut(String words, String remedy) {
    this.words = words;
    this.remedy = remedy;
  }

  static Optional<LeftOut> of(TrialRow row) {
    return Arrays.stream(values()).filter(reason -> reason.holds(row)).findFirst();
  }

  /** Only if none of the reasons before it does. */
  private boolean holds(TrialRow row) {
    return switch (this) {
      case FAILED -> row.outcome().isEmpty();
      case CUT_SHORT ->
          isCutShort(row.outcome().orElseThrow()) && !row.axes().containsKey(Axes.TIME_LIMIT);
      // A parameter that runs out of time can call every vertex bad, which is no small case.
      case SMALL_CASE ->
          row.outcome().filter(run -> run.smallCase().isPresent() && !isCutShort(run)).isPresent()
              && !Settings.AUTO.equals(row.axes().get(Axes.ALGORITHM));
      case FALLBACK -> standIn(row.outcome().orElseThrow()).isPresent();
      case ZERO_WEIGHT -> row.outcome().orElseThrow().weight().signum() == 0;
    };
  }

  static boolean isCutShort(TrialRow.Outcome outcome) {
    return outcome.cutShort() || !outcome.search().map(SearchReport::complete).orElse(true);
  }

  /**
   * The fallback that made the tour in place of an oracle. An algorithm's own comes only when its
   * time is up, which is {@link #CUT_SHORT}.
   */
  public static Optional<Audit.Finding> standIn(TrialRow.Outcome outcome) {
    return outcome.audit().fallbacks().stream()
        .filter(fallback -> !(fallback.kind() == Kind.ALGORITHM && outcome.cutShort()))
        .filter(fallback -> !isStockBranching(fallback, outcome))
        .findFirst();
  }

  /** Over the default oracles, this search is what ALG.3 does for its ε, and hides no choice. */
  private static boolean isStockBranching(Audit.Finding fallback, TrialRow.Outcome outcome) {
    Map<String, String> called = outcome.called().orElse(ImmutableMap.of());
    return fallback.id().equals("branching")
        && "christofides".equals(called.get(Kind.METRIC_ORACLE.toString()))
        && "blossom-v".equals(called.getOrDefault(Kind.MATCHER.toString(), "blossom-v"));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
