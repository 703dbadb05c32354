package org.nmtsp.core.verify;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What became of each claim, in words.
 *
 * @param weight what the tour really weighs, if it is a tour
 * @param bound what the certificate or the proof file really proves: an upper bound if the route
 *     maximizes, and else a lower one
 * @param unchecked the claims that were neither proved nor refuted
 */
public record Verdict(
    Optional<BigDecimal> weight,
    Optional<BigDecimal> bound,
    ImmutableList<String> checked,
    ImmutableList<String> unchecked,
    ImmutableList<String> faults) {
  public boolean valid() {
    return faults.isEmpty();
  }
}
