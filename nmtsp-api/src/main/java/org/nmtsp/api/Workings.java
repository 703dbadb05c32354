package org.nmtsp.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableIntArray;

/**
 * What lets a reader check a construction against its proof.
 *
 * @param guess each part of the winning guess, such as "chains", as lists of vertices
 * @param inequalities in the units of the graph that the algorithm was given
 * @param parameters the facts that are parameters, by id, with their witnesses
 * @param ofGivenTour whether the guess is the one of {@link Context#guessFrom}
 */
public record Workings(
    ImmutableMap<String, ImmutableList<ImmutableIntArray>> guess,
    ImmutableList<Inequality> inequalities,
    boolean ofGivenTour,
    ImmutableMap<String, Measurement> parameters) {
  /** Workings that rest on no parameter's witness. */
  public Workings(
      ImmutableMap<String, ImmutableList<ImmutableIntArray>> guess,
      ImmutableList<Inequality> inequalities,
      boolean ofGivenTour) {
    this(guess, inequalities, ofGivenTour, ImmutableMap.of());
  }

  /** No guess and no lemma. */
  public static final Workings NONE = new Workings(ImmutableMap.of(), ImmutableList.of(), false);

  /** For a caller who changed the weights, so that the numbers would not be the user's. */
  public Workings withoutInequalities() {
    return new Workings(guess, ImmutableList.of(), ofGivenTour, parameters);
  }
}
