package org.nmtsp.ablation.report.compare;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.stats.Significance;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.api.Audit;
import org.nmtsp.api.DecidedBy;
import org.nmtsp.api.Kind;
import org.nmtsp.render.chart.Digits;

/** What a reader must know before quoting a number. Every output takes its sentences from here. */
public final class Caveats {
  private static final String WORST_CASE =
      "'search-modes: exhaustive' with 'guides: none' measures the theorem's worst case.";

  /** The kinds of number that a caveat can be about. */
  public enum Topic {
    MEANS,
    TESTS,
    GROWTH
  }

  private record Note(Set<Topic> topics, String text) {}

  private final Evidence evidence;
  private final List<String> warnings = new ArrayList<>();
  private final List<Note> notes = new ArrayList<>();

  /** The tests are those of effects that share one correction. */
  public Caveats(Evidence evidence, List<Growth> growths, long tests) {
    this.evidence = evidence;
    ControlCheck.of(evidence).stream()
        .filter(check -> !check.passes())
        .map(Caveats::verdict)
        .forEach(warnings::add);
    warnings.addAll(evidence.warnings());
    addFallbacks();
    addSmallCases();
    addUncalled();
    note(
        Trial::censored,
        "The time limit or the timeout ended %s. Their weights are left out, and their times are"
            + " lower bounds.");
    note(trial -> !trial.timed(), "A failure ended %s, which are left out.");
    note(
        trial -> trial.isDecidedBy(DecidedBy.GUIDE),
        "One guess, read off the guide's tour, decided %s, so these measure the guide as well."
            + " 'guides: none' takes it away.");
    addUneven();
    addSamples(tests);
    addRates(growths);
  }

  /** What puts the whole report in doubt, and opens it. */
  public List<String> warnings() {
    return warnings;
  }

  /** The other caveats. */
  public List<String> notes() {
    return notes.stream().map(Note::text).toList();
  }

  /** The warnings, and the notes on one kind of number. */
  public List<String> on(Topic topic) {
    return Stream.concat(
            warnings.stream(),
            notes.stream().filter(note -> note.topics().contains(topic)).map(Note::text))
        .toList();
  }

  private static String verdict(ControlCheck check) {
    String control =
        "the control '%s', which ignores the weights,"
            .formatted(check.control().axes().get(check.axis()));
    if (check.pairs() == 0) {
      return "It is unknown whether the %s decides the result in %s: %s finished no pair with it."
          .formatted(check.axis(), check.rival().name(), control);
    }
    return "The %s %s decide the result in %s: %s was worse in only %d of %s%s."
        .formatted(
            check.axis(),
            check.isMostlyWorse() ? "may not" : "does not",
            check.rival().name(),
            control,
            check.worse(),
            Digits.count(check.pairs(), "pair"),
            check.isMostlyWorse() ? ", which chance can explain" : "");
  }

  private void addFallbacks() {
    for (Audit.Finding fallback : findings(Trial::fallbacks)) {
      Predicate<Trial> hit = trial -> trial.fallbacks().contains(fallback);
      String cause = " In %s, %s.".formatted(fallback.subject(), fallback.reason());
      where(hit.and(Trial::setAside))
          .ifPresent(
              trials ->
                  warnings.add(
                      "A fallback decided "
                          + trials
                          + ". They are no evidence about the oracle, and are left out, which may"
                          + " flatter it."
                          + cause));
      where(hit.and(trial -> !trial.setAside()))
          .ifPresent(trials -> note("A fallback decided " + trials + "." + cause, Topic.values()));
    }
  }

  private void addSmallCases() {
    Predicate<Trial> small = trial -> trial.smallCase().isPresent();
    where(small.and(Trial::setAside))
        .ifPresent(
            trials ->
                warnings.add(
                    "A small case, and not the algorithm, answered "
                        + trials
                        + ". They are left out."));
    note(
        small.and(trial -> !trial.setAside()),
        "A small case, and not the algorithm, answered %s. They are in the means, but in no growth"
            + " rate.");
  }

  private void addUncalled() {
    Function<Trial, List<Audit.Finding>> unused =
        trial -> trial.counts() ? trial.outcome().audit().unused() : List.of();
    for (Audit.Finding finding : findings(unused)) {
      if (isCompared(finding)) {
        where(trial -> unused.apply(trial).contains(finding))
            .ifPresent(
                trials ->
                    note(
                        "The " + finding.subject() + " was never called in " + trials + ".",
                        Topic.values()));
      }
    }
  }

  /** A finding does not name the axis of a guide or of a plugin's own kind, so its id must. */
  private boolean isCompared(Audit.Finding finding) {
    return evidence.varies(finding.kind().toString())
        || evidence.values().entries().stream()
            .anyMatch(
                value ->
                    evidence.varies(value.getKey())
                        && value.getValue().equals(finding.id())
                        && (finding.kind() == Kind.CUSTOM || value.getKey().equals(Trial.GUIDE)));
  }

  private void addUneven() {
    if (evidence.isUneven()) {
      note(
          "The configurations' own means are over different trials, and cannot be compared: %d of %s of an instance and a seed count in all that have a mean."
              .formatted(
                  evidence.problems(evidence.common()),
                  Digits.count(evidence.problems(trial -> true), "pair")),
          Topic.MEANS,
          Topic.GROWTH);
    }
  }

  private void addSamples(long tests) {
    long groups = evidence.groups();
    int instances = evidence.references().size();
    if (groups < instances) {
      note(
          "The %s are related, by their seed or as renumberings, and count as %s.%s"
              .formatted(
                  Digits.count(instances, "instance"),
                  Digits.count(groups, "independent sample"),
                  groups == 1 ? " That allows no interval and no test." : ""),
          Topic.values());
    }
    int needed = Significance.fewestSamples(tests);
    if (tests > 0 && groups < needed) {
      note(
          "With fewer than %d independent samples, %s can be significant. More seeds give more samples."
              .formatted(
                  needed,
                  tests == 1
                      ? "no effect"
                      : "none of the " + tests + " effects that share Holm's correction"),
          Topic.TESTS);
    }
  }

  private void addRates(List<Growth> growths) {
    Multimaps.index(
            growths.stream()
                .filter(fit -> fit.response() == Response.TIME && fit.slope().isEmpty())
                .toList(),
            fit -> List.of(fit.variable().name(), fit.remark()))
        .asMap()
        .forEach(
            (key, fits) ->
                note(
                    "Time against %s in %s has %s.%s"
                        .formatted(
                            key.get(0),
                            Digits.some(
                                fits.stream().map(fit -> fit.fitted().name()).toList(), "; "),
                            key.get(1),
                            key.get(1).equals(Growth.FIRST_GUESS) ? " " + WORST_CASE : ""),
                    Topic.GROWTH));
  }

  private List<Audit.Finding> findings(Function<Trial, List<Audit.Finding>> of) {
    return evidence.trials().stream()
        .flatMap(trial -> of.apply(trial).stream())
        .distinct()
        .toList();
  }

  private void note(Predicate<Trial> hit, String sentence) {
    where(hit).ifPresent(trials -> note(sentence.formatted(trials), Topic.values()));
  }

  private void note(String text, Topic... topics) {
    notes.add(new Note(Set.of(topics), text));
  }

  /** How many trials of which configurations, if there are any. */
  private Optional<String> where(Predicate<Trial> hit) {
    List<Arm> arms = evidence.arms().stream().filter(each -> each.count(hit) > 0).toList();
    // Where every configuration has some, naming them says little.
    String parts =
        arms.size() > 2 && arms.size() == evidence.arms().size()
            ? "of " + evidence.trials().size() + ", in every configuration"
            : Digits.some(
                arms.stream()
                    .map(
                        each ->
                            each.count(hit)
                                + " of "
                                + each.trials().size()
                                + " in "
                                + Digits.shortened(each.name(), 80))
                    .toList(),
                "; ");
    return arms.isEmpty()
        ? Optional.empty()
        : Optional.of(Digits.count(evidence.count(hit), "trial") + " (" + parts + ")");
  }
}
