package org.nmtsp.api;

import com.google.common.collect.ImmutableList;

/**
 * Where a run departed from what was asked of it. Read this before comparing two results.
 *
 * @param cutShort whether the budget ended the algorithm's construction, or a parameter or an
 *     oracle within it, or left the improver no time to act; an improver or an attempted proof that
 *     uses up its time does not count
 * @param unused the extensions that the settings name and that the run never called; a guide is an
 *     improver here
 * @param refuted the extensions whose ratio or optimality the run disproved; the result claims
 *     nothing that rests on them
 * @param fallbacks the extensions that put something else in the place of what was asked for, on
 *     the way to the tour
 */
public record Audit(
    boolean cutShort,
    ImmutableList<Finding> unused,
    ImmutableList<Finding> refuted,
    ImmutableList<Finding> fallbacks) {
  /** The run went as asked. */
  public static final Audit CLEAN = new Audit(false, ImmutableList.of(), ImmutableList.of());

  /** The audit of a run in which nothing fell back. */
  public Audit(boolean cutShort, ImmutableList<Finding> unused, ImmutableList<Finding> refuted) {
    this(cutShort, unused, refuted, ImmutableList.of());
  }

  /**
   * What the run found out about one extension.
   *
   * @param reason a clause for a person, whose wording may change
   */
  public record Finding(Kind kind, String id, String reason) {
    /** The extension as messages name it, such as {@code matcher 'greedy'}. */
    public String subject() {
      return kind + " '" + id + "'";
    }
  }
}
