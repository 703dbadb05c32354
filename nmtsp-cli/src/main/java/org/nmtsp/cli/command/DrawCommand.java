package org.nmtsp.cli.command;

import com.google.common.primitives.ImmutableIntArray;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Route;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.cli.json.ClaimsFile;
import org.nmtsp.cli.option.InitialOption;
import org.nmtsp.cli.option.InputOptions;
import org.nmtsp.cli.option.PluginOptions;
import org.nmtsp.cli.picture.Drawing;
import org.nmtsp.cli.picture.TourPicture;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.io.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The command {@code nmtsp draw}. */
@Command(name = "draw", description = "Prints the picture of a result or a tour file as SVG.")
public final class DrawCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOptions plugins = new PluginOptions();

  @Parameters(
      index = "1",
      paramLabel = "RESULT",
      description = "The JSON of 'nmtsp solve', or a tour file.")
  private Path file = Path.of("");

  public DrawCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Source source = Sources.of(file);
    Optional<ClaimsFile> result = ClaimsFile.of(source);
    Instance instance =
        input.read(
            plugins.load(terminal),
            Settings.defaults(),
            Context.create(),
            terminal,
            result.map(ClaimsFile::hints));
    Tour tour = InitialOption.tour(source, instance, terminal);
    terminal
        .out()
        .println(
            TourPicture.isCrowded(instance)
                ? TourPicture.ofPoints(instance, tour)
                : TourPicture.of(
                    new Drawing(instance, ImmutableIntArray.of()),
                    "The tour",
                    tour,
                    result.map(ClaimsFile::route).orElse(Route.TOUR)));
    return 0;
  }
}
