package org.nmtsp.api;

/** Hears what a run has to say on its way. Calls may come from any thread. */
public interface Monitor {
  /** Ignores everything. */
  Monitor SILENT = new Monitor() {};

  /** Something that the user should know, in one sentence. */
  default void note(String message) {}

  /** The run has a better tour or a better bound. */
  default void reached(Milestone milestone) {}

  /** The same, with the tour or path that has the milestone's weight. Runs call this one. */
  default void reached(Milestone milestone, Tour tour) {
    reached(milestone);
  }

  /**
   * An extension returns something else than what it stands for, such as a default's tour. The
   * reason should name the remedy. Ablations take no such answer as evidence about an oracle.
   */
  default void fellBack(Audit.Finding fallback) {}

  /**
   * Where a long task stands.
   *
   * @param fraction the estimated part that is done, or NaN if there is no estimate
   */
  default void progress(String task, double fraction, String detail) {}

  /** A phase of the run begins on this thread. Phases nest. */
  default void enter(String phase) {}

  /** The phase that this thread entered last ends. */
  default void leave() {}
}
