package org.nmtsp.core.verify;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.List;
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
  /** The verdict on no claim, which {@link #and} adds to. */
  public static final Verdict NONE = of(List.of(), List.of(), List.of());

  /** The verdict on one claim that holds. */
  public static Verdict ofChecked(String claim) {
    return of(List.of(claim), List.of(), List.of());
  }

  /** The verdict on one claim that stays open. */
  public static Verdict ofUnchecked(String claim) {
    return of(List.of(), List.of(claim), List.of());
  }

  /** The verdict on one claim that is false. */
  public static Verdict ofFault(String fault) {
    return of(List.of(), List.of(), List.of(fault));
  }

  private static Verdict of(List<String> checked, List<String> unchecked, List<String> faults) {
    return new Verdict(
        Optional.empty(),
        Optional.empty(),
        ImmutableList.copyOf(checked),
        ImmutableList.copyOf(unchecked),
        ImmutableList.copyOf(faults));
  }

  public boolean valid() {
    return faults.isEmpty();
  }

  /** This verdict, with what another has found of further claims. */
  public Verdict and(Verdict other) {
    return new Verdict(
        weight,
        bound,
        both(checked, other.checked),
        both(unchecked, other.unchecked),
        both(faults, other.faults));
  }

  private static ImmutableList<String> both(List<String> first, List<String> second) {
    return ImmutableList.copyOf(Iterables.concat(first, second));
  }
}
