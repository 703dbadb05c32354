package org.example.tsp;

import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** Lists this jar's extensions. The file in META-INF/services names this class. */
public final class ExamplePlugin implements Plugin {
  /** Called by the service loader. */
  public ExamplePlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(NearestInsertion.class, Relocation.class, TrianglePacking.class, Triples.class);
  }
}
