package org.nmtsp.algorithms.metric.entropy;

import com.google.auto.service.AutoService;
import java.util.List;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.Plugin;

/** Registers the oracle {@code max-entropy}. */
@AutoService(Plugin.class)
public final class MaxEntropyPlugin implements Plugin {
  /** Called by the service loader. */
  public MaxEntropyPlugin() {}

  @Override
  public List<Class<? extends Extension>> extensions() {
    return List.of(MaxEntropy.class);
  }
}
