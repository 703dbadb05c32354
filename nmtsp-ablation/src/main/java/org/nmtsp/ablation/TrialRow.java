package org.nmtsp.ablation;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.SearchReport;

/**
 * One finished trial of an ablation.
 *
 * @param instance a name that no other instance of the ablation has
 * @param axes the value of "algorithm", and of each other axis that the trial used, in a fixed
 *     order
 * @param message what went wrong, or else empty
 * @param best the best known weight, if the spec gives one
 * @param parameters of the instance as it is, without any lift, by id
 */
public record TrialRow(
    String key,
    String instance,
    int n,
    ImmutableMap<String, String> axes,
    long seed,
    Status status,
    String message,
    Optional<Outcome> outcome,
    Optional<BigDecimal> best,
    ImmutableMap<String, Measurement> parameters) {
  /** How a trial ended. Only {@code OK} has an outcome. */
  public enum Status {
    OK,
    ERROR,
    TIMEOUT,
    OUT_OF_MEMORY,
    CRASHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * What a trial found.
   *
   * @param seconds the wall time of the solve, without reading the instance
   * @param phases the seconds in each phase, without the phases nested in it
   * @param warmUps the untimed runs that came before it
   */
  public record Outcome(
      BigDecimal weight,
      BigDecimal constructedWeight,
      BigDecimal lowerBound,
      Optional<Guarantee> guarantee,
      Optional<SearchReport> search,
      double seconds,
      ImmutableMap<String, Double> phases,
      int warmUps) {}
}
