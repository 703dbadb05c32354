package org.nmtsp.matching;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** Registers the built-in matchers. */
@AutoService(Plugin.class)
public final class MatchingPlugin implements Plugin {
  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(BlossomVMatcher.class, PrimalDualMatcher.class, GreedyMatcher.class);
  }
}
