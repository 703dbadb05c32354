package org.nmtsp.cli.option;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Result;
import org.nmtsp.cli.json.ResultJson;
import org.nmtsp.cli.route.Itinerary;
import org.nmtsp.cli.route.RouteCsv;
import org.nmtsp.cli.route.RouteGeoJson;
import org.nmtsp.cli.route.RouteGpx;
import org.nmtsp.core.io.AtomicFile;
import org.nmtsp.core.io.Json;
import org.nmtsp.core.io.tsplib.TourFile;

/**
 * A target of {@code --output}. It is checked before the run, so that no result is lost to a typo.
 */
public final class ResultFile {
  private enum Format {
    JSON,
    TOUR,
    CSV,
    GEOJSON,
    GPX
  }

  private final Path path;
  private final Format format;

  public ResultFile(Path path) {
    this.path = path;
    format =
        Enums.getIfPresent(Format.class, Ascii.toUpperCase(MoreFiles.getFileExtension(path)))
            .toJavaUtil()
            .orElseThrow(
                () ->
                    new InputException(
                        path
                            + ": --output takes a name that ends in .json, .tour, .csv, .geojson or"
                            + " .gpx"));
  }

  /** Refuses a format for maps, unless the places lie on the globe. */
  public void check(Instance instance) {
    Instance map = instance.map();
    if ((format == Format.GEOJSON || format == Format.GPX)
        && !(map.inDegrees()
            && map.points().stream().allMatch(point -> Math.abs(point.y()) <= 90))) {
      throw new InputException(
          "%s: this format needs latitudes and longitudes, but %s; write .csv or .json"
              .formatted(
                  path,
                  map.points().isEmpty()
                      ? "the places have no coordinates"
                      : "the coordinates were not read as degrees"));
    }
  }

  public void write(Instance instance, Map<String, String> hints, Result result) {
    Supplier<Itinerary> way = () -> Itinerary.of(instance, result.tour(), result.route());
    AtomicFile.write(
        path,
        out -> {
          switch (format) {
            case JSON -> out.write(Json.text(ResultJson.of(instance, hints, result)));
            case TOUR ->
                TourFile.write(
                    out,
                    instance.name(),
                    result.tour(),
                    "Length = " + result.weight().toPlainString());
            case CSV -> RouteCsv.write(out, way.get(), instance.network().isPresent());
            case GEOJSON -> out.write(RouteGeoJson.of(way.get(), result.weight()));
            case GPX -> RouteGpx.write(out, way.get());
          }
        });
  }
}
