package org.nmtsp.algorithms.metric.external;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** Registers the oracle {@code external}. */
@AutoService(Plugin.class)
public final class ExternalPlugin implements Plugin {
  /** Called by the service loader. */
  public ExternalPlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(ExternalOracle.class);
  }
}
