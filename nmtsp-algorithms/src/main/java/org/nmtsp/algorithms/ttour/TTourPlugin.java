package org.nmtsp.algorithms.ttour;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** Registers {@code t-tour}. */
@AutoService(Plugin.class)
public final class TTourPlugin implements Plugin {
  /** Called by the service loader. */
  public TTourPlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(TTour.class);
  }
}
