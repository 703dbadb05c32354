package org.nmtsp.ablation.report.page;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nmtsp.ablation.TrialRow.Provenance;
import org.nmtsp.ablation.report.trial.Evidence;
import org.nmtsp.render.TextTable;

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
        byPlatform.keySet().size() > 1
            ? "The trials ran on different builds, JVMs or CPUs, which may show as differences in"
                + " time."
            : "Where and when the trials ran.");
    List<List<String>> rows = new ArrayList<>();
    for (List<String> platform : byPlatform.keySet()) {
      List<String> dates =
          byPlatform.get(platform).stream()
              .map(each -> each.date().truncatedTo(ChronoUnit.SECONDS).toString())
              .toList();
      List<String> row = new ArrayList<>(platform);
      Collections.addAll(
          row, Collections.min(dates), Collections.max(dates), Integer.toString(dates.size()));
      rows.add(row);
    }
    page.table(
        new TextTable(
            List.of("Build", "JVM", "CPU", "First trial", "Last trial", "Trials"), 5, rows));
    if (!evidence.design().spec().isEmpty()) {
      page.heading("Spec");
      page.listing(evidence.design().spec());
    }
  }
}
