package org.nmtsp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nmtsp.core.Nmtsp;
import picocli.CommandLine.Option;

/** Where a command looks for plugins. */
final class PluginOptions {
  @Option(names = "--plugin", paramLabel = "JAR_OR_DIR", order = 70, description = "Load the plugins in a jar or a directory. It may be repeated.")
  private List<Path> plugins = new ArrayList<>();

  List<Path> paths() { return plugins; }

  Nmtsp load() { return Nmtsp.withPlugins(paths()); }
}
