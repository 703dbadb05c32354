package org.nmtsp.ablation.report.page;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nmtsp.ablation.TrialRow.Provenance;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.render.TextTable;
import org.nmtsp.render.chart.Digits;

/** Where and when the trials ran, and the spec that asked for them. */
final class ProvenanceSection {
  private ProvenanceSection() {}

  static void addTo(Page page, Evidence evidence) {
    List<Provenance> known =
        evidence.trials().stream().flatMap(trial -> trial.row().provenance().stream()).toList();
    ListMultimap<List<String>, Provenance> byPlatform =
        Multimaps.index(known, each -> List.of(each.build(), each.jvm(), each.cpu()));
    page.section(
        "provenance",
        "Provenance",
        "The store records where and when "
            + known.size()
            + " of "
            + Digits.count(evidence.trials().size(), "trial")
            + " ran."
            + (byPlatform.keySet().size() > 1
                ? " They ran on different builds, JVMs or CPUs, which may show as differences in"
                    + " time."
                : ""));
    List<List<String>> rows = new ArrayList<>();
    Multimaps.asMap(byPlatform)
        .forEach(
            (platform, alike) -> {
              List<Instant> dates =
                  alike.stream().map(each -> each.date().truncatedTo(ChronoUnit.SECONDS)).toList();
              List<String> row = new ArrayList<>(platform);
              row.addAll(
                  List.of(
                      Collections.min(dates).toString(),
                      Collections.max(dates).toString(),
                      Integer.toString(alike.size())));
              rows.add(row);
            });
    if (!rows.isEmpty()) {
      page.table(
          new TextTable(
              List.of("Build", "JVM", "CPU", "First trial", "Last trial", "Trials"), 5, rows));
    }
    long silent = evidence.count(trial -> !trial.failed() && trial.called().isEmpty());
    if (silent > 0) {
      page.note(
          "For "
              + Digits.count(silent, "trial")
              + " it does not record which extensions were called. They are compared as if all"
              + " were.");
    }
    if (!evidence.design().spec().isEmpty()) {
      page.heading("Spec");
      page.listing(evidence.design().spec());
    }
  }
}
