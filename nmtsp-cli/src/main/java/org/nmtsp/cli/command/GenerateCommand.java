package org.nmtsp.cli.command;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.option.ExtensionOptions;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.NpyWriter;
import org.nmtsp.core.io.Outputs;
import org.nmtsp.core.io.tsplib.TsplibWriter;
import org.nmtsp.core.run.Generation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code nmtsp generate}. */
@Command(
    name = "generate",
    description = "Writes a random instance as a TSPLIB file.",
    footerHeading = "%nFamilies:%n",
    footer = {
      "  campus     k vertices behind long access roads; p <= k",
      "  express    k hubs whose links are 1/50 to 50 times the distance; q <= k",
      "  gate       k vertices with only four usable links; q <= k",
      "  clusters   k vertices in clusters, which make long bad chains; p <= k",
      "  ladder     Christofides' tight case, with k vertices at one end; p <= k",
      "  detour     each distance times a factor from 1 to k, which may be real; stretch <= k",
      "  one-way    a directed metric, and k vertices with any arcs among them; p <= k",
      "  points     up to two million points, with exceptions at k hubs; q <= k",
      "  euclidean  points in the plane; metric",
      "  random     independent weights",
      "",
      "Directed, without a parameter:",
      "  flow-shop, changeovers, streets, crane, tilted-drill, random-arcs"
    })
public final class GenerateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FAMILY", description = "One of those below, or a plugin's generator.")
  private String family = "";

  @Option(names = "--n", required = true, paramLabel = "N", description = "The number of vertices.")
  private int n;

  @Option(
      names = "--k",
      paramLabel = "K",
      description = "The most that the family's parameter may be (default: 3).")
  private BigDecimal k = BigDecimal.valueOf(3);

  @Option(
      names = "--exact",
      description = "Draw again until the parameter that the family plants is exactly K.")
  private boolean exact;

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where to write (default: standard output). A name may end in .gz, or in .npy for NumPy.")
  private @Nullable Path output;

  @Option(
      names = "--exceptions",
      paramLabel = "FILE",
      description = "For the family 'points': write coordinates, and here their exceptions.")
  private @Nullable Path exceptions;

  @Mixin private ExtensionOptions options = new ExtensionOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String id = family.toLowerCase(Locale.ROOT);
    StringBuilder call =
        new StringBuilder("nmtsp generate " + id + " --n " + n + " --k " + k + " --seed " + seed);
    call.append(exact ? " --exact" : "");
    Settings settings = options.addTo(Settings.defaults());
    settings.options().forEach((key, value) -> call.append(" --option " + key + "=" + value));
    new Outputs()
        .add("--output", output)
        .add("--exceptions", exceptions)
        .spare(() -> plugins.files(settings));
    Generation generation = new Generation(plugins.load(terminal).catalog(), id, settings);
    Instance instance = generation.draw(n, k, exact ? generation.exactSeed(n, k, seed) : seed);
    if (output != null && output.toString().endsWith(".npy")) {
      WeightTable.checkSize(output.toString(), n);
      if (exceptions != null) {
        throw new InputException("a .npy matrix holds the exceptions; leave out --exceptions");
      }
      AtomicFile.writeBytes(output, out -> NpyWriter.write(out, instance.graph()));
      return 0;
    }
    WorkingGraph graph = WorkingGraph.of(instance.graph());
    boolean asPoints =
        exceptions != null || (graph.hasRoundedUpDistances() && graph.exceptions().size() == 0);
    if (!asPoints && n > WeightTable.MAX_VERTICES) {
      throw new InputException(
          "this instance is points with exceptions; name a file for those with --exceptions, or"
              + " give --k 0");
    }
    StringWriter listed = new StringWriter();
    AtomicFile.Content content =
        out -> {
          if (asPoints) {
            TsplibWriter.writePoints(out, listed, delimiter(), instance, call.toString());
          } else {
            TsplibWriter.write(out, instance, call.toString());
          }
        };
    if (output == null) {
      content.writeTo(terminal.out());
    } else {
      AtomicFile.write(output, content);
    }
    if (exceptions != null) {
      AtomicFile.write(exceptions, out -> out.write(listed.toString()));
    }
    return 0;
  }

  /** What the name of the exceptions' file promises. */
  private String delimiter() {
    String name = String.valueOf(exceptions).toLowerCase(Locale.ROOT);
    return name.endsWith(".csv") ? "," : name.endsWith(".tsv") ? "\t" : " ";
  }
}
