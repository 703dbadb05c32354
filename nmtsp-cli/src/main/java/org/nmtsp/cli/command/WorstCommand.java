package org.nmtsp.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nmtsp.ablation.worst.TrialFailure;
import org.nmtsp.ablation.worst.WorstCase;
import org.nmtsp.ablation.worst.WorstSearch;
import org.nmtsp.api.Audit.Finding;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.json.WorstJson;
import org.nmtsp.cli.option.AlgorithmOptions;
import org.nmtsp.cli.option.ExtensionOptions;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.option.RunOptions;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.cli.text.WorstText;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.Outputs;
import org.nmtsp.core.io.tsplib.TsplibWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code nmtsp worst}. */
@Command(
    name = "worst",
    description =
        "Searches for an instance on which a configuration does badly against the optimum. Exits"
            + " with 1 if that refutes a declared ratio.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  nmtsp worst --algorithm metric --metric-oracle christofides --n 12 --k 0",
      "  nmtsp worst --algorithm alg4 --n 10 --k 2 --time-limit 10 --output bad.tsp"
    })
public final class WorstCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private AlgorithmOptions algorithm = new AlgorithmOptions();
  @Mixin private RunOptions run = new RunOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();
  @Mixin private ExtensionOptions options = new ExtensionOptions();

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "The number of vertices, from 4 to 40 (default: 12).")
  private int n = 12;

  @Option(
      names = "--k",
      paramLabel = "K",
      description =
          "The most that --parameter, or else the algorithm's parameter, may be; it need not be"
              + " whole (default: 0).")
  private BigDecimal k = BigDecimal.ZERO;

  @Option(names = "--directed", description = "Search among asymmetric tables.")
  private boolean directed;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The changes to try (default: 20000, or as many as --time-limit allows).")
  private @Nullable Integer steps;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.tsp",
      description = "Write the instance as a TSPLIB file.")
  private @Nullable Path output;

  public WorstCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Context context = run.context(terminal);
    if (output != null) {
      if (!output.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.tsp(\\.gz)?")) {
        throw new InputException(output + ": --output takes a name that ends in .tsp or .tsp.gz");
      }
    }
    Settings settings = options.addTo(algorithm.settings());
    new Outputs().add("--output", output).spare(() -> plugins.files(settings));
    terminal.watch(context.budget());
    OptionalInt work = steps == null ? OptionalInt.empty() : OptionalInt.of(steps);
    WorstCase worst;
    try {
      worst = WorstSearch.run(plugins.load(terminal), settings, n, k, directed, work, context);
    } catch (TrialFailure e) {
      write(e.graph(), "with --seed " + context.seed() + ", " + e.getMessage());
      String where =
          output == null ? "--output would keep the instance" : "the instance is in " + output;
      throw new PluginException(e.getMessage() + "; " + where, e);
    }
    terminal
        .out()
        .print(
            json
                ? Json.text(WorstJson.of(worst, context.seed()))
                : WorstText.of(worst, context.seed()));
    terminal.out().flush();
    for (Finding finding : worst.refuted()) {
      terminal.note(finding.subject() + " is refuted: " + finding.reason());
    }
    write(worst.graph(), WorstText.comment(worst, context.seed()));
    return worst.refuted().isEmpty() ? 0 : 1;
  }

  private void write(Graph graph, String comment) {
    if (output != null) {
      AtomicFile.write(
          output,
          out -> TsplibWriter.write(out, Instance.of("worst", graph), "nmtsp worst: " + comment));
    }
  }
}
