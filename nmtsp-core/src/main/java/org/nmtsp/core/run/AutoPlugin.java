package org.nmtsp.core.run;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** Registers {@code auto}. */
@AutoService(Plugin.class)
public final class AutoPlugin implements Plugin {
  /** Called by the service loader. */
  public AutoPlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(Auto.class);
  }
}
