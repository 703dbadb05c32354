package org.nmtsp.ablation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.api.SmallCase;
import org.nmtsp.fixtures.Lengthy;

class StoredTrialsTest {
  /** Its three tours weigh 10, 21 and 23 with the lighter direction of each pair. */
  private static final String TABLE = "0,1,8,4\n1,0,2,9\n8,2,0,3\n5,9,3,0\n";

  @TempDir Path dir;

  @Test
  void rowSaysWhatReallyRan() throws IOException {
    Lab lab = new Lab(dir);
    lab.ablate(
        """
        instances: [{generate: euclidean, n: 9}, {generate: campus, n: 50, k: 20}]
        algorithms: alg2
        search-modes: exhaustive
        time-limit: 1
        reference: exact
        reference-time-limit: 0.000001
        """);
    List<TrialRow> rows = lab.rows();
    TrialRow.Outcome metric = rows.get(0).outcome().orElseThrow();
    assertThat(metric.smallCase()).contains(SmallCase.NO_BAD_VERTEX);
    assertThat(metric.called().orElseThrow()).containsEntry("metric-oracle", "christofides");
    assertThat(rows.get(1).outcome().orElseThrow().cutShort()).isTrue();
    assertThat(rows.get(1).optimum()).as("not proved").isEmpty();
    TrialRow.Provenance provenance = rows.get(0).provenance().orElseThrow();
    assertThat(provenance.build()).matches(".+\\+[0-9a-f]{16}");
    assertThat(provenance.jvm()).contains(Runtime.version().toString());
    assertThat(dir.resolve("out/specs.jsonl")).content().contains("search-modes: exhaustive");
  }

  @Test
  @Lengthy
  void shardsProveEachOptimumOnceAndGiveTheRowsOfOneRun() throws IOException {
    Lab lab = new Lab(dir);
    lab.write("a/t.csv", TABLE);
    lab.write("b/t.csv", TABLE.replace('1', '2'));
    String spec =
        "instances: [{file: a/t.csv, symmetrize: min}, b/t.csv]\nreference: exact\nseeds: [1, 2]\n";
    lab.assertRefuses(spec + "best: {t: 10}", "ambiguous", "a/t.csv", "b/t.csv");
    lab.ablate(spec);
    List<TrialRow> whole = lab.rows();
    assertThat(whole)
        .map(row -> row.file().orElseThrow() + " " + row.optimum().orElseThrow())
        .containsExactly("a/t.csv 10", "a/t.csv 10", "b/t.csv 11", "b/t.csv 11");

    Files.move(dir.resolve("out"), dir.resolve("whole"));
    for (String shard : List.of("1", "2")) {
      lab.ablate(spec, Shard.parse(shard + "/2"));
      assertThat(Files.readAllLines(dir.resolve("out/references.jsonl"))).hasSize(1);
      Files.move(dir.resolve("out"), dir.resolve(shard));
    }
    lab.open(spec).merge(List.of(dir.resolve("1"), dir.resolve("2")));
    assertThat(lab.ablate(spec)).isZero();
    assertThat(lab.rows())
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*history", ".*(seconds|phases|date)")
        .isEqualTo(whole);
  }
}
