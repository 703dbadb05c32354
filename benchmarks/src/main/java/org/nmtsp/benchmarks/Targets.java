package org.nmtsp.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Runs each command of targets.tsv as a whole process, and prints its time beside its target. */
public final class Targets {
  private Targets() {}

  /**
   * Takes the data folder, and optionally a pattern that picks rows. Exits with 1 if a target is
   * missed.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    checkArgument(args.length > 0, "usage: benchmarks/run targets DATA_DIR [FILTER]");
    Pattern filter = Pattern.compile(args.length > 1 ? args[1] : "");
    boolean allMet = true;
    System.out.println(
        "| Instance | Flags | Seconds | Target | Weight | Ratio | Guesses |\n"
            + "|---|---|--:|--:|--:|--:|--:|");
    for (String line :
        Iterables.skip(Files.readAllLines(Timed.ROOT.resolve("benchmarks/targets.tsv")), 1)) {
      if (!filter.matcher(line).find()) {
        continue;
      }
      List<String> cells = Splitter.on('\t').splitToList(line);
      double target = Double.parseDouble(cells.get(0));
      Timed run =
          Timed.nmtsp(cells.get(1), Path.of(args[0], cells.get(2)), cells.get(3), 2 * target);
      JsonNode json = run.json();
      boolean met = run.seconds() <= target && json.hasNonNull("guarantee");
      allMet &= met;
      System.out.printf(
          Locale.ROOT,
          "| %s | `%s` | %.1f | %s%s | %s | %s | %s |%n",
          json.path("name").asText(cells.get(2)),
          cells.get(3),
          run.seconds(),
          cells.get(0),
          met ? "" : " missed",
          json.path("weight").asText(),
          json.at("/guarantee/ratio").asText(),
          json.at("/search/guesses").asText());
    }
    System.exit(allMet ? 0 : 1);
  }
}
