package org.nmtsp.core.plugin;

import java.util.Map;
import java.util.function.Function;
import org.nmtsp.api.spi.Extension;

/**
 * The factory of a definition that asks for oracles, as a class does in its constructor. Whatever
 * it asks the wiring for is an axis of an ablation.
 */
public abstract class WiredFactory implements Function<Map<String, String>, Extension> {
  /** For subclasses. */
  protected WiredFactory() {}

  /** The extension of one run. */
  protected abstract Extension make(Map<String, String> options, Wiring wiring);

  @Override
  public final Extension apply(Map<String, String> options) {
    throw new IllegalStateException("only a run has the oracles that this factory asks for");
  }
}
