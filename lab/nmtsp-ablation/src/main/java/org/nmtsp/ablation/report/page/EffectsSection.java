package org.nmtsp.ablation.report.page;

import com.google.common.base.Joiner;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nmtsp.ablation.report.compare.Effect;
import org.nmtsp.ablation.report.compare.GridEffects;
import org.nmtsp.ablation.report.compare.Interaction;
import org.nmtsp.ablation.report.compare.Measure;
import org.nmtsp.ablation.report.compare.Omission;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;

/** What each change does: against the spec's baseline, or else across a full grid. */
final class EffectsSection {
  private static final String METHOD =
      "Each group of related instances is one sample, however many seeds it has, and less is"
          + " better. Intervals are 95%, each by itself; samples that are all alike give none."
          + " W/T/L: the samples on which the change wins, ties and loses. p: Wilcoxon's"
          + " signed-rank test with Holm's correction. Pairs: those compared, of all.";

  private static final String CUT_OFF =
      "Factors, intervals and tests are of finished pairs, and so miss the slowest trials. \"With"
          + " cut-off\" adds the pairs in which one trial was cut short or timed out, and is a"
          + " bound. Cut-off trials on both sides give none.";

  private static final String POOLED =
      "Trials are paired on instance, seed and every other axis that both use. A row is a mean over"
          + " those other axes, and need not hold for any one configuration: 'baseline' in the spec"
          + " gives the effects on one.";

  private final Optional<ImmutableMap<String, String>> baseline;
  private final Optional<GridEffects> grid;
  private final List<Effect> changes;

  EffectsSection(Evidence evidence) {
    baseline = evidence.design().baseline();
    changes = baseline.isPresent() ? Effect.againstBaseline(evidence) : List.of();
    grid =
        baseline.isEmpty() && evidence.values().keySet().stream().anyMatch(evidence::varies)
            ? Optional.of(GridEffects.of(evidence))
            : Optional.empty();
  }

  /** How many tests of weight share Holm's correction. */
  long tests() {
    return grid.map(GridEffects::pooled).orElse(changes).stream()
        .filter(effect -> effect.weight().samples() > 0)
        .count();
  }

  void addTo(Page page) {
    baseline.ifPresent(axes -> addChanges(page, axes, changes));
    grid.ifPresent(effects -> addGrid(page, effects));
  }

  private static void addChanges(Page page, Map<String, String> baseline, List<Effect> effects) {
    String design =
        "The baseline is "
            + Digits.shortened(Joiner.on(", ").withKeyValueSeparator(" = ").join(baseline), 900)
            + ". Each row changes one thing in it, and pairs trials on instance and seed.";
    page.section("effects", "Changes against the baseline", design);
    if (effects.isEmpty()) {
      page.note("The spec changes nothing in it.");
      return;
    }
    addMethod(page, effects);
    EffectTable table =
        new EffectTable(effects, effect -> effect.axis() + " = " + effect.value(), List.of());
    table.addTo(page, "effect-baseline", "Effect of each change against the baseline");
    page.paper(Paper.EFFECTS, table.grid(), method(effects, design));
  }

  private static List<String> method(List<Effect> effects, String... first) {
    List<String> notes = Lists.newArrayList(first);
    notes.add(METHOD);
    if (effects.stream().anyMatch(effect -> effect.omitted().contains(Omission.CUT_OFF))) {
      notes.add(CUT_OFF);
    }
    return notes;
  }

  private static void addGrid(Page page, GridEffects grid) {
    page.section("effects", "Effect of each axis", POOLED);
    addMethod(page, grid.pooled());
    ListMultimap<List<String>, Effect> details =
        Multimaps.index(grid.byAlgorithm(), effect -> List.of(effect.axis(), effect.value()));
    List<Effect> all = new ArrayList<>();
    grid.baselines()
        .forEach(
            (axis, baseline) -> {
              List<Effect> effects =
                  grid.pooled().stream()
                      .filter(effect -> effect.axis().equals(axis))
                      .flatMap(
                          effect ->
                              Stream.concat(
                                  Stream.of(effect),
                                  details.get(List.of(axis, effect.value())).stream()))
                      .toList();
              all.addAll(effects);
              String title = axis + ", against " + baseline;
              page.heading(title);
              new EffectTable(
                      effects,
                      effect ->
                          effect.value()
                              + effect
                                  .algorithm()
                                  .map(id -> " in " + id)
                                  .orElse(
                                      details.containsKey(List.of(axis, effect.value()))
                                          ? ", pooled"
                                          : ""),
                      grid.interactions())
                  .addTo(page, "effect-" + axis, "Effect of " + title);
            });
    page.paper(
        Paper.EFFECTS,
        new EffectTable(
                all,
                effect ->
                    effect.axis()
                        + " = "
                        + effect.value()
                        + " against "
                        + grid.baselines().get(effect.axis())
                        + effect.algorithm().map(id -> ", in " + id).orElse(""),
                grid.interactions())
            .grid(),
        method(all, POOLED));
    if (grid.baselines().size() > 1) {
      addInteractions(page, grid);
    }
  }

  private static void addMethod(Page page, List<Effect> effects) {
    Multiset<Omission> omitted = EnumMultiset.create(Omission.class);
    effects.forEach(effect -> omitted.addAll(effect.omitted()));
    long compared = effects.stream().mapToLong(Effect::pairs).sum();
    long idle = omitted.stream().filter(Omission::idle).count();
    page.paragraph(
        "%s: %d compared, %d that could not have differed, and %d left out as a trial failed, was cut short, or was decided by a small case or a fallback."
            .formatted(
                Digits.count(compared + omitted.size(), "pair"),
                compared,
                idle,
                omitted.size() - idle));
    method(effects).forEach(page::note);
  }

  private static void addInteractions(Page page, GridEffects grid) {
    page.heading("Interactions");
    page.paragraph(
        "Is a change's effect the same at two values of another axis? Wilcoxon's test on the samples' differences of effects, with Holm's correction over %s, flags %d at 5%%. Few samples can hide an interaction."
            .formatted(Digits.count(grid.tested(), "test"), grid.interactions().size()));
    if (!grid.interactions().isEmpty()) {
      page.table(
          new TextTable(
              List.of(
                  "Change",
                  "In",
                  "With",
                  "And with",
                  "Effect with the first",
                  "With the second",
                  "Samples",
                  "p"),
              4,
              grid.interactions().stream()
                  .map(
                      each ->
                          List.of(
                              each.axis() + " = " + each.value(),
                              each.measure().toString(),
                              each.otherAxis() + " = " + each.first().value(),
                              each.second().value(),
                              size(each.measure(), each.first()),
                              size(each.measure(), each.second()),
                              Integer.toString(each.samples()),
                              Digits.probability(each.p())))
                  .toList()));
    }
  }

  private static String size(Measure measure, Interaction.Level level) {
    return measure == Measure.WEIGHT
        ? Digits.percentOver(level.factor()) + "%"
        : "× " + Digits.significant(level.factor(), 3);
  }
}
