package org.nmtsp.core.engine;

import org.nmtsp.api.Construction;
import org.nmtsp.api.Guarantee;

/** A construction with a guarantee, which then holds for every lighter tour. */
public record Theorem(Construction built, Incumbent.Finder finder) {
  Guarantee guarantee() {
    return built.guarantee().orElseThrow();
  }
}
