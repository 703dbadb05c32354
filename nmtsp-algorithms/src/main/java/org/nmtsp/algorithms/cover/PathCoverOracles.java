package org.nmtsp.algorithms.cover;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** The built-in path cover oracles. */
@AutoService(Plugin.class)
public final class PathCoverOracles implements Plugin {
  /** Called by the service loader. */
  public PathCoverOracles() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(BranchingCover.class, ForestCover.class, PlainOracleCover.class);
  }
}
