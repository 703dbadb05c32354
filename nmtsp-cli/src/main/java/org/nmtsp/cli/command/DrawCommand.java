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
import org.nmtsp.cli.picture.HeatMap;
import org.nmtsp.cli.picture.TourPicture;
import org.nmtsp.cli.text.Terminal;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.repair.Repairs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(names = "--heat-map", description = "Draw the table in the tour's order instead.")
  private boolean heatMap;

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
    Route route = result.map(ClaimsFile::route).orElse(Route.TOUR);
    terminal.out().println(heatMap ? HeatMap.of(instance, tour) : picture(instance, tour, route));
    return 0;
  }

  private static String picture(Instance instance, Tour tour, Route route) {
    TourPicture picture =
        new TourPicture(instance, tour, route, Repairs.asymmetry(instance).isPresent());
    return TourPicture.isCrowded(instance)
        ? picture.lineAlone()
        : picture.on(picture.drawing(ImmutableIntArray.of()), "The tour");
  }
}
