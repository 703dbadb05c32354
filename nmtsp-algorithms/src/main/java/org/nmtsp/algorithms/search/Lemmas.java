package org.nmtsp.algorithms.search;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Inequality;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Step;
import org.nmtsp.api.Tour;
import org.nmtsp.api.Workings;

/** Collects the inequalities of a proof, with the weights of one construction. */
public final class Lemmas {
  private final Graph graph;
  private final Guess.Candidate built;
  private final Optional<Tour> agreed;
  private final ImmutableList.Builder<Inequality> stated = ImmutableList.builder();

  /** The agreed tour is the one that the user had the guess read off, if any. */
  public Lemmas(Graph graph, Guess.Candidate built, Optional<Tour> agreed) {
    this.graph = graph;
    this.built = built;
    this.agreed = agreed;
  }

  public Optional<Tour> agreed() {
    return agreed;
  }

  /** What the steps with these names weigh together. */
  public BigDecimal weight(String... steps) {
    return graph.toUnits(
        built.steps().stream()
            .filter(step -> List.of(steps).contains(step.name()))
            .mapToLong(step -> step.weight(graph))
            .sum());
  }

  /** What the finished tour weighs. */
  public BigDecimal tour() {
    return graph.toUnits(built.tour().weight(graph));
  }

  /** States {@code left <= right}. */
  public void atMost(String name, BigDecimal left, BigDecimal right) {
    stated.add(new Inequality(name, left, right, BigDecimal.ZERO));
  }

  /** States {@code left <= factor * OPT}. */
  public void withinOptimum(String name, BigDecimal left, BigDecimal factor) {
    withinOptimum(name, left, factor, BigDecimal.ZERO);
  }

  /** States {@code left <= factor * (OPT - less)}. */
  public void withinOptimum(String name, BigDecimal left, BigDecimal factor, BigDecimal less) {
    stated.add(new Inequality(name, left, factor.multiply(less).negate(), factor));
  }

  /** States that the shortcuts added no weight to the steps. */
  public void shortcuts(String lemma) {
    atMost(
        lemma + ": tour <= all steps",
        tour(),
        weight(built.steps().stream().map(Step::name).toArray(String[]::new)));
  }

  /** The construction with its steps and its workings, whose last inequality is the ratio. */
  public Construction construction(Optional<Ratio> ratio, String explanation) {
    ratio.ifPresent(rho -> withinOptimum("Ratio: tour <= " + rho + " OPT", tour(), rho.value()));
    return Construction.of(built.tour(), ratio, explanation)
        .withSteps(built.steps())
        .withWorkings(new Workings(built.guess(), stated.build(), agreed.isPresent()));
  }
}
