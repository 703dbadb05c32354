package org.nmtsp.ablation.spec;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.Optional;
import org.nmtsp.ablation.TrialRow;
import org.nmtsp.api.Traits;

/**
 * What a report says of a study besides its rows.
 *
 * @param spec the text of the spec's file
 * @param baseline the {@link TrialRow#axes} of the baseline's rows, if the spec has a baseline
 * @param changes each change against the baseline, in the spec's order
 * @param notes sentences on what the spec asks for in vain
 * @param timeout how long a trial that timed out has run at least
 * @param exact whether the spec asks for each instance's optimum
 * @param controls the negative controls among the configurations
 * @param traits of each parameter; one that is missing is a count
 * @param studied the parameters to plot against; empty for all that vary
 */
public record Design(
    String title,
    String spec,
    Optional<ImmutableMap<String, String>> baseline,
    ImmutableList<Change> changes,
    ImmutableList<String> notes,
    Optional<Duration> timeout,
    boolean exact,
    ImmutableList<Control> controls,
    Optional<ImmutableSet<String>> studied,
    ImmutableMap<String, Traits> traits) {
  /** A design without controls. */
  public Design(
      String title,
      String spec,
      Optional<ImmutableMap<String, String>> baseline,
      ImmutableList<Change> changes,
      ImmutableList<String> notes,
      Optional<Duration> timeout,
      boolean exact) {
    this(
        title,
        spec,
        baseline,
        changes,
        notes,
        timeout,
        exact,
        ImmutableList.of(),
        Optional.empty(),
        ImmutableMap.of());
  }

  /**
   * A configuration with a deliberately bad extension on one axis.
   *
   * @param rivals the axes of the configurations that have a real one in its place
   */
  public record Control(
      String axis,
      ImmutableMap<String, String> axes,
      ImmutableList<ImmutableMap<String, String>> rivals) {}

  /**
   * The baseline with another value on one axis.
   *
   * @param axes the {@link TrialRow#axes} of its rows, which may lack or add other axes than the
   *     baseline's: christofides has a matcher, and double-tree has none
   */
  public record Change(String axis, String value, ImmutableMap<String, String> axes) {}
}
