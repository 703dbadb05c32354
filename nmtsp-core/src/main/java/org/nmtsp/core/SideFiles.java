package org.nmtsp.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Instance;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.ExceptionReader;
import org.nmtsp.core.io.Findings;
import org.nmtsp.core.io.Hint;
import org.nmtsp.core.io.PenaltyReader;
import org.nmtsp.core.io.Sources;
import org.nmtsp.core.io.StopReader;
import org.nmtsp.core.network.ShortestPaths;

/** The files that are read with an instance, and that name its places. */
final class SideFiles {
  private interface Reading<R> {
    Instance apply(R reader, Source file, Findings findings) throws IOException;
  }

  private final Source source;
  private final Context context;

  /** Those that the hints of a source name. */
  SideFiles(Source source, Context context) {
    this.source = source;
    this.context = context;
  }

  Optional<Instance> withExceptions(Instance instance) {
    return read(
        Hint.EXCEPTIONS,
        ExceptionReader.class,
        (reader, file, findings) ->
            Exceptions.apply(instance, reader.read(file, instance, findings), context.monitor()));
  }

  Optional<Instance> withStops(Instance map) {
    return read(
        Hint.STOPS,
        StopReader.class,
        (reader, file, findings) ->
            ShortestPaths.between(map, reader.read(file, map, findings), context));
  }

  Optional<Instance> withPenalties(Instance instance) {
    return read(
        Hint.PENALTIES,
        PenaltyReader.class,
        (reader, file, findings) -> instance.withPenalties(reader.read(file, instance, findings)));
  }

  /** A file that is refused has not been read, so its findings are told last. */
  private <R> Optional<Instance> read(Hint flag, Class<R> service, Reading<R> reading) {
    return flag.of(source)
        .map(
            name -> {
              Source file = Sources.of(Path.of(name));
              R reader =
                  ServiceLoader.load(service, SideFiles.class.getClassLoader())
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new InputException(
                                  "--" + flag + " needs nmtsp-io on the class path"));
              Findings findings = new Findings(file);
              try {
                Instance changed = reading.apply(reader, file, findings);
                findings.report(context.monitor());
                return changed;
              } catch (IOException e) {
                throw Sources.unreadable(file.name(), e);
              }
            });
  }
}
