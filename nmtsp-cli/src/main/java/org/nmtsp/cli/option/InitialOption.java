package org.nmtsp.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.Source;
import org.nmtsp.cli.json.ClaimsFile;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.tsplib.TourFile;
import picocli.CommandLine.Option;

/** The flag that names a tour to start from. */
public final class InitialOption {
  @Option(
      names = "--initial",
      paramLabel = "FILE",
      order = FlagGroups.RUN,
      description =
          "The tour to start from, as a tour file or a result's JSON. The result is never worse"
              + " than it.")
  private @Nullable Path file;

  /** The tour of the file, if one was named. */
  public Optional<Tour> read(Instance instance, Monitor monitor) {
    return Optional.ofNullable(file).map(path -> tour(Sources.of(path), instance, monitor));
  }

  /** The tour of a result or of a tour file. */
  public static Tour tour(Source source, Instance instance, Monitor monitor) {
    Optional<ClaimsFile> result = ClaimsFile.of(source);
    if (result.isEmpty()) {
      TourNumbers.explain(source, instance, monitor);
      return TourFile.read(source, instance.graph().size(), instance.penalties().keySet());
    }
    try {
      return result.get().tour(instance);
    } catch (ClaimsFile.Impossible e) {
      throw new InputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  public List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }
}
