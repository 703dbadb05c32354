package org.nmtsp.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Settings;
import org.nmtsp.cli.picture.TourPicture;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Sources;
import picocli.CommandLine.Option;

/** The flags for checking an algorithm against its proof. */
public final class TraceOptions {
  @Option(
      names = "--trace",
      paramLabel = "FILE",
      order = FlagGroups.THEORY,
      description =
          "Also write, as JSON, the guess that won, the edges of each step, and both sides of each"
              + " lemma's inequality.")
  private @Nullable Path trace;

  @Option(
      names = "--guess-from",
      paramLabel = "TOUR",
      order = FlagGroups.THEORY,
      description =
          "Skip the search, and run only the guess that agrees with this tour file or result.")
  private @Nullable Path tour;

  public @Nullable Path output() {
    return trace;
  }

  public List<Path> inputs() {
    return tour == null ? List.of() : List.of(tour);
  }

  /** A page that has room for it shows the trace too. */
  public Settings addTo(Settings settings, boolean forPage, Instance instance, Monitor monitor) {
    Settings traced =
        settings.withTrace((forPage && !TourPicture.isCrowded(instance)) || trace != null);
    return tour == null
        ? traced
        : traced.withGuessFrom(InitialOption.tour(Sources.of(tour), instance, monitor));
  }

  public void write(Supplier<String> json) {
    if (trace != null) {
      AtomicFile.write(trace, out -> out.write(json.get()));
    }
  }
}
