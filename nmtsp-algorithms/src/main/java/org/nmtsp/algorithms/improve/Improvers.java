package org.nmtsp.algorithms.improve;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** The built-in tour improvers. */
@AutoService(Plugin.class)
public final class Improvers implements Plugin {
  /** Called by the service loader. */
  public Improvers() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(LinKernighan.class, TwoOpt.class);
  }
}
