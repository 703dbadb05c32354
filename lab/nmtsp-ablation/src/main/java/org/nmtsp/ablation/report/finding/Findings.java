package org.nmtsp.ablation.report.finding;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.nmtsp.ablation.report.compare.Comparison;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.compare.Doubt;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.ablation.spec.Axes;
import org.nmtsp.ablation.spec.Design;
import org.nmtsp.render.chart.Digits;

/** Chooses the sentences that a report opens with. */
public final class Findings {
  /** So many false claims or weights come first. The summary lists any others. */
  public static final int MOST_CONTRADICTIONS = 2;

  private static final int MOST = 7;
  private static final int LONGEST = 600;

  private final Evidence evidence;
  private final Wording wording;
  private final List<String> sentences = new ArrayList<>();
  private final Set<String> remedies = new HashSet<>();
  private int unsaid;

  /** The comparisons on all instances that no sentence has spoken for yet. */
  private final List<Comparison> open;

  private Findings(Evidence evidence, Comparisons comparisons) {
    this.evidence = evidence;
    wording = new Wording(comparisons);
    open = new ArrayList<>(comparisons.whole());
    // A shard may hold no instance for both sides.
    open.removeIf(each -> each.total() == 0);
  }

  /** At most seven sentences, the weightiest first. */
  public static List<String> of(Evidence evidence, Comparisons comparisons) {
    Findings findings = new Findings(evidence, comparisons);
    evidence.contradictions().stream().limit(MOST_CONTRADICTIONS).forEach(findings.sentences::add);
    if (findings.open.isEmpty()) {
      evidence.parts().forEach(findings::addGaps);
    }
    findings.say(Findings::isDoubtfulControl);
    findings.addWinners();
    findings.addBestSettings();
    findings.say(comparison -> true);
    return findings.fitted();
  }

  private static boolean isDoubtfulControl(Comparison comparison) {
    return comparison.configuration().control()
        && (comparison.isWithheld() || Wording.isIdleControl(comparison));
  }

  /**
   * Each change comes once with each direction that it shows, before any comes again. More time is
   * no news, so time limits come last, as do two algorithms without a verdict.
   */
  private void say(Predicate<Comparison> chosen) {
    Multiset<List<Object>> seen = HashMultiset.create();
    ListMultimap<Integer, Comparison> byTurn = MultimapBuilder.treeKeys().arrayListValues().build();
    for (Comparison each : Iterables.filter(open, chosen::test)) {
      List<Object> change =
          List.of(
              each.configuration().given() ? each.configuration().name() : "",
              Maps.filterKeys(each.configuration().axes(), each.changed()::contains),
              Maps.filterKeys(each.against().axes(), each.changed()::contains),
              each.direction());
      boolean late =
          each.changed().equals(List.of(Axes.TIME_LIMIT))
              || (each.isWithheld() && each.changed().contains(Axes.ALGORITHM));
      byTurn.put(late ? Integer.MAX_VALUE : seen.add(change, 1), each);
    }
    for (Comparison each : byTurn.values()) {
      // What withholds several findings is said of one. The table marks the others.
      Optional<String> remedy =
          each.doubts().stream()
              .findFirst()
              .map(Doubt::remedy)
              .filter(words -> each.isWithheld() && !words.isEmpty());
      if (remedy.isEmpty() || remedies.add(remedy.get())) {
        sentences.add(wording.sentence(each));
      } else {
        unsaid++;
      }
    }
    open.removeIf(chosen);
  }

  /**
   * Where three configurations or more all meet each other, as the algorithms of a grid do. Beside
   * a winner on each family, only the comparisons that the family turns round are news.
   */
  private void addWinners() {
    int size = evidence.configurations().size();
    if (size > 2
        && open.stream().filter(each -> !each.configuration().control()).count()
            == size * (size - 1L) / 2) {
      List<Evidence> parts = evidence.parts();
      int before = sentences.size();
      for (Evidence part : parts) {
        Contest contest = new Contest(part.configurations());
        contest.winner(part.family(), wording).ifPresent(sentences::add);
        open.removeIf(
            each -> parts.size() == 1 && sentences.size() > before && contest.isFinal(each));
      }
      if (parts.size() > 1 && sentences.size() == before + parts.size()) {
        open.removeIf(each -> !each.configuration().control() && !wording.flips(each));
      }
    }
  }

  /** For three configurations or more that differ only in options, ε or the tolerance. */
  private void addBestSettings() {
    Predicate<String> untuned = axis -> !Axes.tunes(axis) && !axis.equals(Axes.TOLERANCE);
    ListMultimap<Map<String, String>, Arm> sweeps =
        Multimaps.index(
            evidence.configurations(),
            each -> Map.copyOf(Maps.filterKeys(each.axes(), untuned::test)));
    for (List<Arm> settings : Multimaps.asMap(sweeps).values()) {
      Contest contest = new Contest(settings);
      if (settings.size() > 2 && contest.best().isPresent()) {
        sentences.add(contest.bestSetting());
        List<Design.Named> beaten = new ArrayList<>(Lists.transform(settings, Arm::named));
        beaten.remove(contest.best().get());
        open.removeIf(each -> beaten.contains(each.configuration()) && !each.isWithheld());
      }
    }
  }

  /** With nothing to compare, what is left to say is how good the tours are. */
  private void addGaps(Evidence part) {
    for (Arm each : part.configurations()) {
      String name = part.title(each.name());
      String left =
          each.count(trial -> !trial.counts())
              + " of "
              + Digits.count(each.trials().size(), "trial");
      Optional<String> why = each.mainLeftOut().map(reason -> reason.words + " " + left);
      sentences.add(
          each.count(Trial::counts) == 0
              ? "No verdict on " + name + ": " + why.orElseThrow() + "."
              : "The tours of "
                  + name
                  + " are "
                  + gap(each.counted())
                  + why.map(words -> "; " + words + " (left out).").orElse("."));
    }
  }

  /** Against the lightest tour found, a lone configuration would always look perfect. */
  private static String gap(Arm counted) {
    boolean exact = counted.count(trial -> trial.reference().optimum().isEmpty()) == 0;
    if (!exact && counted.refuted()) {
      return "of unknown quality, as their lower bounds may be false";
    }
    ToDoubleFunction<Trial> ratio = exact ? Trial::ratioToReference : Trial::ratioToBound;
    return "%s%% above %s on average, and %s%% at worst (%s)"
        .formatted(
            Digits.percent(counted.mean(ratio) - 1),
            exact ? "the optimum" : "the proven lower bound",
            Digits.percent(counted.worst(ratio) - 1),
            Digits.count(counted.instances(), "instance"));
  }

  private List<String> fitted() {
    if (sentences.size() > MOST || unsaid > 0) {
      List<String> rest = sentences.subList(Math.min(sentences.size(), MOST - 1), sentences.size());
      String more =
          "The report's table has " + Digits.count(rest.size() + unsaid, "more finding") + ".";
      rest.clear();
      sentences.add(more);
    }
    return sentences.stream().map(sentence -> Digits.shortened(sentence, LONGEST)).toList();
  }
}
