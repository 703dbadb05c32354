package org.nmtsp.algorithms.prize;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** The oracles for metrics with penalties. */
@AutoService(Plugin.class)
public final class PrizeOracles implements Plugin {
  /** Called by the service loader. */
  public PrizeOracles() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(GoemansWilliamson.class, ExactRoute.class);
  }
}
