package org.nmtsp.cli;

import java.nio.file.Path;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Settings;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.Sources;
import picocli.CommandLine.Parameters;

/** The instance file of a command. */
final class InputOptions {
  @Parameters(index = "0", paramLabel = "FILE", description = "A TSPLIB file, plain or gzipped.")
  private Path file = Path.of("");

  Instance read(Nmtsp nmtsp, Settings settings, Terminal terminal) {
    return nmtsp.read(Sources.of(file), settings, terminal);
  }
}
