package org.nmtsp.core.io.tsplib;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** Registers the TSPLIB reader. */
@AutoService(Plugin.class)
public final class TsplibPlugin implements Plugin {
  /** Called by the service loader. */
  public TsplibPlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(TsplibReader.class);
  }
}
