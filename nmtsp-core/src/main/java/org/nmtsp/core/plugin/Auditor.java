package org.nmtsp.core.plugin;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Audit.Finding;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Kind;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.Settings;
import org.nmtsp.api.SmallCase;

/** Looks back on a run: what was cut short, what was never called, and whose claim is false. */
public final class Auditor {

  private final Wiring wiring;
  private final Ledger ledger;
  private final Settings settings;
  private final Outcome outcome;

  /**
   * How a run ended, on the graph that it solved.
   *
   * @param outOfTime whether the construction's own budget ended before it did
   * @param optimal whether the final tour counted as optimal
   * @param usesOracles whether {@code auto} has any use for an oracle on this problem
   */
  public record Outcome(
      Graph graph,
      Construction built,
      boolean outOfTime,
      boolean optimal,
      boolean usesOracles,
      ImmutableList<Finding> fallbacks) {}

  public Auditor(Wiring wiring, Settings settings, Outcome outcome) {
    this.wiring = wiring;
    this.ledger = wiring.ledger();
    this.settings = settings;
    this.outcome = outcome;
  }

  /** The findings, each of which also goes to the monitor. */
  public Audit audit(Context context) {
    ImmutableList<Finding> refuted =
        new Refutations(ledger, context)
            .among(wiring.catalog().all(), outcome.graph(), outcome.built());
    ImmutableList<Finding> unused =
        named()
            .filter(entry -> !ledger.called.contains(entry))
            .map(
                entry -> new Finding(entry.kind(), entry.id(), whyUnused(entry, refuted.isEmpty())))
            .collect(toImmutableList());
    for (Finding finding : refuted) {
      context.monitor().note(finding.subject() + " is refuted: " + finding.reason());
    }
    for (Finding finding : unused) {
      context.monitor().note(finding.subject() + " was never called: " + finding.reason());
    }
    for (Finding finding : outcome.fallbacks()) {
      context.monitor().note(finding.subject() + " fell back: " + finding.reason());
    }
    Optional<Finding> guide = unusedGuide();
    guide.ifPresent(
        idle ->
            context.monitor().note("guide '" + idle.id() + "' was never called: " + whyNoGuide()));
    return new Audit(
        cutShort(),
        Stream.concat(unused.stream(), guide.stream()).collect(toImmutableList()),
        refuted,
        outcome.fallbacks());
  }

  /** Whether a proof of optimality, the construction's or a later one, may rest on the refuted. */
  public static boolean voidsProof(Finding refuted, Construction built) {
    return refuted.kind() == Kind.EXACT_ORACLE
        || built.guarantee().equals(Optional.of(Guarantee.OPTIMAL));
  }

  /**
   * Whether a plugin's word for optimality is too little to skip the improver. That of an exact
   * oracle is enough, unless the user named an improver.
   */
  public static boolean doubts(Wiring wiring) {
    return wiring.ledger().claimants().stream()
        .anyMatch(kind -> wiring.improves(false) || kind != Kind.EXACT_ORACLE);
  }

  /** What can still be said of a construction after its audit. */
  public static Construction upheld(Construction built, Audit audit) {
    return audit.refuted().isEmpty() || built.guarantee().isEmpty()
        ? built
        : built
            .withGuarantee(Optional.empty())
            .withExplanation(built.explanation() + " Its guarantee is withdrawn.");
  }

  private Stream<Catalog.Entry> named() {
    return Stream.concat(
        Arrays.stream(Kind.values())
            .filter(kind -> kind.isOracle() || kind == Kind.IMPROVER)
            .flatMap(kind -> entry(kind, settings.choice(kind)).stream()),
        settings.oracles().entrySet().stream()
            .map(own -> wiring.catalog().get(own.getKey(), own.getValue())));
  }

  private Optional<Catalog.Entry> entry(Kind kind, Optional<String> choice) {
    return choice.filter(id -> !id.equals(Settings.NONE)).map(id -> wiring.catalog().get(kind, id));
  }

  private boolean isAuto() {
    return settings.algorithm().equals(Settings.AUTO);
  }

  private boolean hasOneTour() {
    return outcome.graph().size() <= 3;
  }

  /** Auto gives up attempts by design, so only its own budget counts. */
  private boolean cutShort() {
    boolean searchCut = outcome.built().search().filter(search -> !search.complete()).isPresent();
    return !hasOneTour()
        && (outcome.outOfTime() || searchCut || (!isAuto() && !ledger.late.isEmpty()));
  }

  private String whyUnused(Catalog.Entry entry, boolean claimsHold) {
    if (hasOneTour()) {
      return "with at most three vertices there is only one tour";
    }
    if (entry.kind() == Kind.IMPROVER) {
      return outcome.optimal() ? alreadyOptimal(claimsHold) : "the time ran out first";
    }
    if (ledger.spared.contains(entry)) {
      return "its subproblems were so small that each had only one answer";
    }
    if (isAuto()) {
      return whyAutoLeft(entry.kind(), claimsHold);
    }
    String algorithm = "'" + settings.algorithm() + "'";
    if (cutShort() && outcome.built().smallCase().isEmpty()) {
      return algorithm + " had had no use for it when the time ran out";
    }
    return outcome
        .built()
        .smallCase()
        .map(small -> inPlaceOf(small, algorithm))
        .orElse(
            wiring.made().contains(entry)
                ? algorithm + " finished this instance without needing it"
                : algorithm + " has no use for one with these settings on this instance");
  }

  private Optional<Finding> unusedGuide() {
    return entry(Kind.IMPROVER, settings.guide())
        .filter(entry -> !ledger.guides.contains(entry))
        .map(entry -> new Finding(entry.kind(), entry.id(), "as the guide: " + whyNoGuide()));
  }

  private String whyNoGuide() {
    if (!settings.search().isGuided()) {
      return (settings.search() == SearchMode.EXHAUSTIVE ? "an " : "a ")
          + settings.search()
          + " search starts from no tour";
    }
    return outcome.built().smallCase().isPresent()
        ? "a small case answered, so there was no guess search"
        : cutShort() ? "the time ran out before any guess search" : "the run made no guess search";
  }

  private static String inPlaceOf(SmallCase small, String algorithm) {
    return (small == SmallCase.NO_BAD_VERTEX
            ? "no vertex is bad, so the metric oracle"
            : "fewer than three vertices are good, so the exact oracle")
        + " answered in place of "
        + algorithm
        + ", and did not need it";
  }

  private String whyAutoLeft(Kind kind, boolean claimsHold) {
    if (!outcome.usesOracles()) {
      return "without a matrix, or with penalties, 'auto' runs no other algorithm; name an"
          + " --algorithm";
    }
    if (kind == Kind.EXACT_ORACLE) {
      return outcome.optimal()
          ? alreadyOptimal(claimsHold)
          : "'auto' tries a proof only after an improver has settled, and while it has time";
    }
    return "'auto' runs an algorithm only while its offer could beat what the run has proved; name"
        + " an --algorithm, or add --improve none";
  }

  private static String alreadyOptimal(boolean claimsHold) {
    return claimsHold
        ? "the tour was already proved optimal"
        : "the run took the tour to need no more work";
  }
}
