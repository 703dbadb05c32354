package org.nmtsp.exact.violating;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** The parameter q. */
@AutoService(Plugin.class)
public final class ViolatingSetPlugin implements Plugin {
  /** Called by the service loader. */
  public ViolatingSetPlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(MinimumViolatingSet.class);
  }
}
