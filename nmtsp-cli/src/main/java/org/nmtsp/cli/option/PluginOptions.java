package org.nmtsp.cli.option;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.Nmtsp;
import org.nmtsp.core.io.NamedFiles;
import org.nmtsp.core.plugin.PluginPath;
import picocli.CommandLine.Option;

/** Where a command looks for plugins. */
public final class PluginOptions {
  private static final String VARIABLE = "NMTSP_PLUGIN_PATH";
  private static final Supplier<Nmtsp> PLAIN = Suppliers.memoize(Nmtsp::create);

  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      order = FlagGroups.PLUGINS,
      description =
          "Load the plugins in a jar, a directory of classes or of jars, or a .py file, besides"
              + " those in "
              + VARIABLE
              + ". May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  /** The paths of the flags, and then those of the environment. */
  public List<Path> paths() {
    String inherited = Strings.nullToEmpty(System.getenv(VARIABLE));
    return Stream.concat(
            plugins.stream(),
            Splitter.on(File.pathSeparatorChar)
                .omitEmptyStrings()
                .splitToStream(inherited)
                .map(Path::of))
        .toList();
  }

  public Nmtsp load(Terminal terminal) {
    return (paths().isEmpty() ? PLAIN.get() : Nmtsp.withPlugins(paths()))
        .with(terminal.definitions());
  }

  /** The files that extensions read: their own code, and those that the options name. */
  public List<Path> files(Settings settings) {
    return Streams.concat(
            PluginPath.files(paths()).stream(),
            paths().stream().filter(PluginPath::isScript).flatMap(PluginOptions::modulesBeside),
            new NamedFiles(settings.options(), List.of(Path.of("").toAbsolutePath()))
                .all().stream())
        .toList();
  }

  /** Which of them a script imports shows only once it has run. */
  private static Stream<Path> modulesBeside(Path script) {
    return Stream.ofNullable(script.toAbsolutePath().toFile().getParentFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .filter(PluginPath::isScript);
  }
}
