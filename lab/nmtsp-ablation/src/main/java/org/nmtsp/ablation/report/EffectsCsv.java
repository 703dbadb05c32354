package org.nmtsp.ablation.report;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.nmtsp.ablation.report.compare.Comparison;
import org.nmtsp.ablation.report.compare.Comparisons;
import org.nmtsp.ablation.report.compare.Estimate;
import org.nmtsp.ablation.report.stats.Interval;
import org.nmtsp.render.Markup;
import org.nmtsp.render.chart.Digits;

/** A row for each comparison, which anyone can recompute from results.csv. */
final class EffectsCsv {
  private static final String COLUMNS =
      "configuration,against,family,pairs,weight_factor,low,high,p,clear,samples,wins,ties,losses,"
          + "time_factor,time_low,time_high,time_p,pairs_left_out,withheld,remarks";

  private EffectsCsv() {}

  static void write(Comparisons comparisons, Writer out) throws IOException {
    out.write(COLUMNS + "\n");
    CSVPrinter csv = ResultsCsv.FORMAT.print(out);
    for (Comparison each : comparisons.all()) {
      Estimate weight = each.weight();
      csv.printRecord(
          Streams.<Object>concat(
                  Stream.of(
                      each.configuration().name(),
                      each.against().name(),
                      each.family(),
                      each.pairs()),
                  numbers(weight),
                  Stream.of(
                      comparisons.isClear(each),
                      weight.samples(),
                      weight.wins(),
                      weight.ties(),
                      weight.losses()),
                  numbers(each.time()),
                  Stream.of(
                      each.total() - each.pairs(),
                      each.isWithheld(),
                      String.join("; ", each.remarks())))
              .map(cell -> Markup.csvCell(cell.toString()))
              .toList());
    }
  }

  private static Stream<String> numbers(Estimate estimate) {
    Interval factor = estimate.factor();
    return Stream.of(factor.mean(), factor.low(), factor.high(), estimate.p())
        .map(value -> value.isNaN() ? "" : Digits.significant(value, 12));
  }
}
