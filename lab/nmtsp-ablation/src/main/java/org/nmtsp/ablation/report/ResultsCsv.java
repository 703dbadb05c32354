package org.nmtsp.ablation.report;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;
import org.nmtsp.ablation.report.trial.Arm;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.ablation.report.trial.Refutation;
import org.nmtsp.ablation.report.trial.Trial;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.SearchReport;
import org.nmtsp.render.Markup;

/** The tidy table: a row a trial, and an empty cell wherever there is no value. */
final class ResultsCsv {
  static final CSVFormat FORMAT = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private static final String TIME_PREFIX = "seconds";
  private static final MathContext GAP_DIGITS = new MathContext(9);

  private record Column(String name, Function<Trial, Optional<?>> value) {}

  private final List<Column> columns = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<Trial> trials;

  ResultsCsv(Evidence evidence) {
    trials = evidence.trials();
    // The fixed names come first, so that no plugin's name can take one of them.
    add("instance", trial -> Optional.of(trial.row().instance()));
    add("n", trial -> Optional.of(trial.row().n()));
    int axesAt = columns.size();
    addResults();
    int parametersAt = columns.size();
    addOutcome("warm_ups", outcome -> Optional.of(outcome.warmUps()));
    addOutcome(TIME_PREFIX, outcome -> Optional.of(seconds(outcome.seconds())));
    for (String phase :
        new TreeSet<>(keys(row -> row.outcome().map(Outcome::phases).orElse(ImmutableMap.of())))) {
      addOutcome(
          TIME_PREFIX + "_" + phase,
          outcome -> Optional.of(seconds(outcome.phases().getOrDefault(phase, 0.0))));
    }
    addAudit();
    Map<ImmutableMap<String, String>, Arm> arms = Maps.uniqueIndex(evidence.arms(), Arm::axes);
    add(
        "configuration",
        trial -> Optional.ofNullable(arms.get(trial.row().axes())).map(arm -> arm.named().name()));
    add("family", trial -> Optional.of(evidence.familyOf(trial)));
    add("left_out", Trial::leftOut);
    add("found_by", Trial::foundBy);
    List<Column> axes =
        keys(TrialRow::axes).stream()
            .map(
                axis ->
                    new Column(
                        claim("axis_", axis),
                        trial -> Optional.ofNullable(trial.row().axes().get(axis))))
            .toList();
    columns.addAll(
        parametersAt,
        keys(TrialRow::parameters).stream().flatMap(id -> parameter(id).stream()).toList());
    columns.addAll(axesAt, axes);
    for (String option : keys(TrialRow::instanceOptions)) {
      columns.add(
          new Column(
              claim("axis_", option),
              trial -> Optional.ofNullable(trial.row().instanceOptions().get(option))));
    }
  }

  void writeTo(Writer out) throws IOException {
    CSVPrinter csv = FORMAT.print(out);
    csv.printRecord(columns.stream().map(column -> Markup.csvCell(column.name())).toList());
    for (Trial trial : trials) {
      csv.printRecord(
          columns.stream()
              .map(column -> column.value().apply(trial).map(ResultsCsv::cell).orElse(""))
              .toList());
    }
  }

  private void addResults() {
    add("seed", trial -> Optional.of(trial.row().seed()));
    add("status", trial -> Optional.of(trial.row().status()));
    add("message", trial -> Optional.of(trial.row().message()));
    addOutcome("weight", outcome -> Optional.of(outcome.weight()));
    addOutcome("constructed_weight", outcome -> Optional.of(outcome.constructedWeight()));
    add("best", trial -> trial.reference().weight());
    add("best_source", trial -> trial.reference().weight().map(best -> trial.reference().source()));
    add(
        "gap",
        trial ->
            trial
                .row()
                .outcome()
                .flatMap(
                    outcome -> gap(outcome.weight(), trial.reference().weight().orElseThrow())));
    addOutcome("lower_bound", outcome -> Optional.of(outcome.lowerBound()));
    addOutcome("gap_to_bound", outcome -> gap(outcome.weight(), outcome.lowerBound()));
    addOutcome("guarantee_ratio", outcome -> outcome.guarantee().map(Guarantee::ratio));
    addOutcome("guarantee_additive", outcome -> outcome.guarantee().map(Guarantee::additive));
    addOutcome("guesses", outcome -> outcome.search().map(SearchReport::guesses));
    addOutcome("skipped", outcome -> outcome.search().map(SearchReport::skipped));
    addOutcome("complete", outcome -> outcome.search().map(SearchReport::complete));
  }

  /** These come last, so that a script that counts columns finds the others in place. */
  private void addAudit() {
    add("cut_short", trial -> trial.row().outcome().map(outcome -> trial.cutShort()));
    add("small_case", Trial::smallCase);
    add(
        "called",
        trial ->
            trial
                .called()
                .map(ids -> Joiner.on("; ").withKeyValueSeparator('=').join(new TreeMap<>(ids))));
    add("guide_called", Trial::guide);
    add("refuted", trial -> trial.refutation().map(Refutation::suspects));
    add("optimum", trial -> trial.reference().optimum());
    add(
        "true_ratio",
        trial ->
            trial
                .row()
                .outcome()
                .flatMap(
                    outcome ->
                        trial
                            .reference()
                            .optimum()
                            .flatMap(optimum -> gap(outcome.weight(), optimum)))
                .map(BigDecimal.ONE::add));
    add("file", trial -> trial.row().file());
    add("key", trial -> Optional.of(trial.row().key()));
    addOutcome("decided_by", outcome -> Optional.of(outcome.decidedBy()));
    add("group", trial -> Optional.of(trial.row().group()));
  }

  /** The value, and its bounds as well if they are all that some row has. */
  private List<Column> parameter(String id) {
    Function<Trial, Optional<Measurement>> measured =
        trial -> Optional.ofNullable(trial.row().parameters().get(id));
    Column value =
        new Column(
            claim("parameter_", id), trial -> measured.apply(trial).flatMap(Measurement::value));
    if (trials.stream()
        .flatMap(trial -> measured.apply(trial).stream())
        .allMatch(found -> found.value().isPresent())) {
      return List.of(value);
    }
    return List.of(
        value,
        new Column(
            claim("parameter_", id + "_lower"),
            trial -> measured.apply(trial).map(Measurement::lower)),
        new Column(
            claim("parameter_", id + "_upper"),
            trial -> measured.apply(trial).flatMap(Measurement::upper)));
  }

  /** A name that no other column has, and that cannot pass for a time. */
  private String claim(String prefix, String wanted) {
    String name = wanted;
    while (name.startsWith(TIME_PREFIX) || !names.add(name)) {
      name = prefix + name;
    }
    return name;
  }

  private Set<String> keys(Function<TrialRow, Map<String, ?>> map) {
    Set<String> keys = new LinkedHashSet<>();
    trials.forEach(trial -> keys.addAll(map.apply(trial.row()).keySet()));
    return keys;
  }

  private void add(String name, Function<Trial, Optional<?>> value) {
    names.add(name);
    columns.add(new Column(name, value));
  }

  private void addOutcome(String name, Function<Outcome, Optional<?>> value) {
    add(name, trial -> trial.row().outcome().flatMap(value));
  }

  private static Optional<BigDecimal> gap(BigDecimal weight, BigDecimal base) {
    if (weight.compareTo(base) == 0) {
      return Optional.of(BigDecimal.ZERO);
    }
    return base.signum() == 0
        ? Optional.empty()
        : Optional.of(weight.subtract(base).divide(base, GAP_DIGITS).stripTrailingZeros());
  }

  private static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf((long) Math.rint(seconds * 1e6), 6);
  }

  private static String cell(Object value) {
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : Markup.csvCell(value.toString());
  }
}
