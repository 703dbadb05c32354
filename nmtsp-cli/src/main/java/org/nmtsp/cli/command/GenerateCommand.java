package org.nmtsp.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Instance;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.generate.Family;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.tsplib.TsplibWriter;
import picocli.CommandLine.Command;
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
      "  euclidean  points in the plane; metric",
      "  random     independent weights"
    })
public final class GenerateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FAMILY", description = "One of: ${COMPLETION-CANDIDATES}.")
  private Family family = Family.CAMPUS;

  @Option(names = "--n", required = true, paramLabel = "N", description = "The number of vertices.")
  private int n;

  @Option(
      names = "--k",
      paramLabel = "K",
      description = "The number of planted vertices (default: 3).")
  private int k = 3;

  @Option(names = "--seed", paramLabel = "S", description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write, gzipped if the name ends in .gz (default: standard output).")
  private @Nullable Path output;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Instance instance = family.generate(n, k, seed);
    AtomicFile.Content content =
        out ->
            TsplibWriter.write(
                out,
                instance,
                "nmtsp generate " + family + " --n " + n + " --k " + k + " --seed " + seed);
    if (output == null) {
      content.writeTo(terminal.out());
    } else {
      AtomicFile.write(output, content);
    }
    return 0;
  }
}
