package org.nmtsp.ablation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.nmtsp.ablation.report.Report;
import org.nmtsp.ablation.spec.Shard;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Settings;
import org.nmtsp.fixtures.Scratch;

/** A folder in which a test writes a spec and runs it. */
final class Lab extends Scratch {
  private static final String QUICK = "warm-up: false\ncolumns: []\n";

  Lab(Path dir) {
    super(dir);
  }

  /** Prints how many trials of the spec in the working directory would run. */
  public static void main(String[] args) {
    Ablation ablation = new Ablation(Path.of("spec.yaml"), List.of(), Path.of("out"));
    System.out.print(toRun(ablation, Shard.WHOLE).size());
  }

  Ablation open(String spec) throws IOException {
    return new Ablation(write("spec.yaml", QUICK + spec), List.of(), dir.resolve("out"));
  }

  /** Runs what the store lacks and writes the report. It returns how many trials ran. */
  int ablate(String spec) throws IOException {
    return ablate(spec, Shard.WHOLE);
  }

  int ablate(String spec, Shard shard) throws IOException {
    Ablation ablation = open(spec);
    int before = toRun(ablation, shard).size();
    ablation.run(shard, Settings.defaults(), Context.create());
    Report.write(dir.resolve("out"), ablation.design(), ablation.rows());
    return before - toRun(ablation, shard).size();
  }

  /** The trials of a spec that a run would do. */
  List<String> toRun(String spec) throws IOException {
    return toRun(open(spec), Shard.WHOLE);
  }

  private static List<String> toRun(Ablation ablation, Shard shard) {
    Joiner.MapJoiner axes = Joiner.on(' ').withKeyValueSeparator('=');
    return ablation.cells(shard).stream()
        .filter(cell -> !cell.finished())
        .map(cell -> cell.instance() + "  " + axes.join(cell.axes()) + " seed=" + cell.seed())
        .toList();
  }

  void assertRefuses(String spec, String... words) {
    assertThatThrownBy(() -> open(spec))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  /** The rows of a CSV file of the last report. */
  List<Map<String, String>> csv(String file) throws IOException {
    try (CSVParser csv =
        CSVParser.parse(
            Files.readString(dir.resolve("out").resolve(file)),
            CSVFormat.RFC4180.builder().setHeader().get())) {
      return csv.stream().map(CSVRecord::toMap).toList();
    }
  }

  /** The stored rows of the last spec. */
  List<TrialRow> rows() {
    return Study.open(dir.resolve("spec.yaml"), dir.resolve("out")).trials();
  }
}
