package org.nmtsp.ablation.report;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.ablation.TrialRow.Outcome;
import org.nmtsp.ablation.TrialRow.Provenance;
import org.nmtsp.ablation.TrialRow.Status;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.SearchReport;
import org.nmtsp.api.SmallCase;

/** A made-up row that is being described. It weighs 100, took a second, and claims nothing. */
final class Draft {
  private final String instance;
  private final ImmutableMap<String, String> axes;
  int n = 10;
  String group;
  long weight = 100;
  long bound = 1;
  double seconds = 1;
  Instant date = Instant.EPOCH;
  Audit audit = Audit.CLEAN;
  Optional<Guarantee> guarantee = Optional.empty();
  Optional<SearchReport> search = Optional.empty();
  Optional<SmallCase> smallCase = Optional.empty();
  Optional<BigDecimal> best = Optional.empty();
  Optional<BigDecimal> optimum = Optional.empty();

  ImmutableMap<String, String> called;
  ImmutableMap<String, Measurement> parameters = ImmutableMap.of();

  /** Axes come as name, value, ... All of them were called. */
  Draft(String instance, String... axes) {
    this.instance = instance;
    this.axes = SampleRows.axes(axes);
    called = this.axes;
    group = instance;
  }

  TrialRow row(Consumer<Draft> edit) {
    edit.accept(this);
    return row(weight, seconds);
  }

  TrialRow row(long tour, double time) {
    Outcome outcome =
        new Outcome(
            BigDecimal.valueOf(tour),
            BigDecimal.valueOf(tour),
            BigDecimal.valueOf(bound),
            guarantee,
            search,
            time,
            ImmutableMap.of(),
            0,
            audit,
            Optional.of(called),
            smallCase,
            Optional.empty());
    return new TrialRow(
        "key",
        instance,
        n,
        axes,
        1,
        Status.OK,
        "",
        Optional.of(outcome),
        best,
        parameters,
        Optional.of("in/" + instance),
        optimum,
        Optional.of(new Provenance("build-1", "jvm-2", "cpu-3", date)),
        group,
        ImmutableMap.of());
  }

  TrialRow cutShort(long tour, double time) {
    audit = new Audit(true, ImmutableList.of(), ImmutableList.of());
    return row(tour, time);
  }
}
