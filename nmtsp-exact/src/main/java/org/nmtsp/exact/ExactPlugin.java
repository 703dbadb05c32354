package org.nmtsp.exact;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;
import org.nmtsp.exact.branch.BranchAndBound;
import org.nmtsp.exact.cut.BranchAndCut;
import org.nmtsp.exact.violating.MinimumViolatingSet;

/** The built-in exact oracles, and the parameter q. */
@AutoService(Plugin.class)
public final class ExactPlugin implements Plugin {
  /** Called by the service loader. */
  public ExactPlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(
        BranchAndCut.class, BranchAndBound.class, HeldKarp.class, MinimumViolatingSet.class);
  }
}
