package org.nmtsp.api;

/**
 * What an algorithm would prove if {@code auto} ran it.
 *
 * @param work an estimate, in the units of {@link Budget#poll}
 */
public record Offer(Guarantee guarantee, long work) {
  /** An offer that takes about a hundred passes over all pairs. */
  public static Offer of(Guarantee guarantee, Graph graph) {
    return new Offer(guarantee, 100L * graph.size() * graph.size());
  }
}
