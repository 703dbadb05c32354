package org.nmtsp.ablation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.fixtures.Lengthy;

/** No comparison changes when other configurations are added, removed or reordered. */
@Lengthy
class RandomSpecsTest {
  /** On express a small case answers for alg1, and in alg3 a fallback for identity. */
  private static final String INSTANCES =
      "instances: {generate: [campus, express], n: 14, k: 3, seeds: 1..3}\nseeds: [1, 2]\n";

  private static final List<String> ALGORITHMS = List.of("alg1", "alg3", "alg4");
  private static final List<String> ORACLES = List.of("christofides", "double-tree", "identity");
  private static final List<String> IMPROVERS = List.of("none", "two-opt");

  @TempDir Path dir;
  private final Random random = new Random(1);

  private List<String> some(List<String> values) {
    List<String> shuffled = new ArrayList<>(values);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, 1 + random.nextInt(values.size()));
  }

  private String one(String algorithm) {
    return "{algorithm: %s, metric-oracle: %s, improver: %s}"
        .formatted(algorithm, some(ORACLES).get(0), some(IMPROVERS).get(0));
  }

  private String spec(int form) {
    String lists =
        "algorithms: %s\nmetric-oracles: %s\nimprovers: %s\n"
            .formatted(some(ALGORITHMS), some(ORACLES), some(IMPROVERS));
    return switch (form) {
      case 0 -> lists;
      case 1 -> lists + "baseline: " + one(some(ALGORITHMS).get(0));
      case 2 -> lists + "controls: true";
      default ->
          some(ALGORITHMS).stream()
              .map(id -> "  my-" + id + ": " + one(id))
              .collect(joining("\n", "configurations:\n", ""));
    };
  }

  @Test
  void aComparisonIsTheSameInEverySpecThatHasIt() throws IOException {
    Lab lab = new Lab(dir);
    Map<List<String>, Map<String, String>> known = new HashMap<>();
    Multiset<String> met = HashMultiset.create();
    for (int round = 0; round < 24; round++) {
      String spec = INSTANCES + spec(round % 4);
      lab.ablate(spec);
      // Whatever it is called, a configuration is known by the key of its first trial.
      Map<String, String> keys = new HashMap<>();
      lab.csv("results.csv")
          .forEach(row -> keys.putIfAbsent(row.get("configuration"), row.get("key")));
      for (Map<String, String> row : lab.csv("effects.csv")) {
        String own = keys.get(row.get("configuration"));
        String against = keys.get(row.get("against"));
        Map<String, String> numbers =
            Maps.filterKeys(
                row,
                column ->
                    !List.of("configuration", "against", "remarks", "clear").contains(column));
        Map<String, String> same =
            known.putIfAbsent(List.of(own, against, row.get("family")), numbers);
        if (same != null) {
          assertThat(numbers).as(spec).isEqualTo(same);
          met.add(row.get("pairs_left_out").equals("0") ? "again" : "again with pairs left out");
        }
        Map<String, String> reverse = known.get(List.of(against, own, row.get("family")));
        if (reverse != null && !row.get("pairs").equals("0")) {
          assertThat(
                  Double.parseDouble(row.get("weight_factor"))
                      * Double.parseDouble(reverse.get("weight_factor")))
              .as(spec)
              .isCloseTo(1, within(1e-9));
          assertThat(List.of(row.get("pairs"), row.get("p"), row.get("wins")))
              .as(spec)
              .containsExactly(reverse.get("pairs"), reverse.get("p"), reverse.get("losses"));
          met.add("reversed");
        }
      }
    }
    assertThat(met.entrySet()).hasSize(3).allMatch(kind -> kind.getCount() >= 5);
  }
}
