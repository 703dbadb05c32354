package org.nmtsp.ablation.report.compare;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;

/**
 * The effects in a full grid. Two trials form a pair if they share the instance, the seed and every
 * other axis that both use.
 *
 * @param baselines for each axis that varies, the value that the others are compared with
 * @param pooled each other value against that one, over all other axes
 * @param byAlgorithm the same for each algorithm, where several have pairs
 * @param tested how many interactions were tested
 * @param interactions the significant ones
 */
public record GridEffects(
    Map<String, String> baselines,
    List<Effect> pooled,
    List<Effect> byAlgorithm,
    int tested,
    List<Interaction> interactions) {
  public static GridEffects of(Evidence evidence) {
    Map<String, String> baselines = new LinkedHashMap<>();
    List<Effect> pooled = new ArrayList<>();
    List<Effect> byAlgorithm = new ArrayList<>();
    List<Interaction> interactions = new ArrayList<>();
    List<String> axes = evidence.values().keySet().stream().filter(evidence::varies).toList();
    for (String axis : axes) {
      ListMultimap<String, Arm> byValue =
          Multimaps.index(
              evidence.configurations().stream()
                  .filter(each -> each.axes().containsKey(axis))
                  .toList(),
              each -> each.axes().getOrDefault(axis, ""));
      String baseline = baseline(byValue);
      baselines.put(axis, baseline);
      for (String value : Sets.difference(byValue.keySet(), Set.of(baseline))) {
        List<Pair> pairs = pairs(axis, byValue.get(baseline), byValue.get(value));
        pooled.add(Effect.of(axis, value, Optional.empty(), pairs));
        byAlgorithm.addAll(forEachAlgorithm(axis, value, pairs));
        List<Pair> compared = pairs.stream().filter(pair -> pair.omission().isEmpty()).toList();
        for (String earlier : axes.subList(0, axes.indexOf(axis))) {
          interactions.addAll(Interaction.of(axis, value, earlier, compared));
        }
      }
    }
    return new GridEffects(
        baselines,
        Effect.corrected(pooled),
        Effect.corrected(byAlgorithm),
        interactions.size(),
        Interaction.significant(interactions));
  }

  /** The first value with at least half as large a share of trials that count as any other. */
  private static String baseline(ListMultimap<String, Arm> byValue) {
    Map<String, Double> shares =
        Maps.toMap(
            byValue.keySet(),
            value ->
                byValue.get(value).stream()
                    .flatMap(each -> each.trials().stream())
                    .mapToInt(trial -> trial.counts() ? 1 : 0)
                    .average()
                    .orElse(0));
    double most = Collections.max(shares.values());
    return Maps.filterValues(shares, share -> 2 * share >= most).keySet().iterator().next();
  }

  private static List<Effect> forEachAlgorithm(String axis, String value, List<Pair> pairs) {
    ListMultimap<Optional<String>, Pair> groups =
        Multimaps.index(pairs, pair -> pair.shared(Arm.ALGORITHM));
    return groups.keySet().size() < 2
        ? List.of()
        : groups.keySet().stream()
            .map(algorithm -> Effect.of(axis, value, algorithm, groups.get(algorithm)))
            .toList();
  }

  /** A join on the axes that both sides use, as comparing all with all is slow in a wide grid. */
  private static List<Pair> pairs(String axis, List<Arm> bases, List<Arm> changes) {
    List<Pair> pairs = new ArrayList<>();
    for (List<Arm> baseKind : byAxesUsed(bases)) {
      for (List<Arm> changedKind : byAxesUsed(changes)) {
        List<String> shared =
            baseKind.get(0).axes().keySet().stream()
                .filter(
                    other -> !other.equals(axis) && changedKind.get(0).axes().containsKey(other))
                .toList();
        ListMultimap<List<String>, Arm> partners =
            Multimaps.index(baseKind, base -> valuesOn(shared, base));
        for (Arm changed : changedKind) {
          partners
              .get(valuesOn(shared, changed))
              .forEach(base -> pairs.addAll(Pair.of(axis, base, changed)));
        }
      }
    }
    return pairs;
  }

  private static Collection<List<Arm>> byAxesUsed(List<Arm> all) {
    return Multimaps.asMap(Multimaps.index(all, each -> each.axes().keySet())).values();
  }

  private static List<String> valuesOn(List<String> axes, Arm configuration) {
    return axes.stream().map(axis -> configuration.axes().getOrDefault(axis, "")).toList();
  }
}
