package org.nmtsp.ablation.worst;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.nmtsp.api.Audit.Finding;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.engine.Problem;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.reduce.Reduction;
import org.nmtsp.core.run.Run;
import org.nmtsp.core.tree.SubsetPaths;
import org.nmtsp.core.triangle.TriangleParameters;

/** A configuration that is wired once and run on many graphs, and the judges of its tours. */
final class Probe {
  /** Up to here the dynamic programme is faster than a search. */
  private static final int MOST_FOR_SUBSETS = 14;

  private final Settings settings;
  private final Wiring wiring;

  private final String parameter;
  private final Parameter measure;
  private final ExactTspOracle exact;

  /** Whether the graphs are asymmetric. */
  final boolean directed;

  private final Supplier<DirectedTspOracle> exactOnArcs;

  Probe(Catalog catalog, Settings settings, boolean directed) {
    this.directed = directed;
    this.settings = settings;
    wiring = new Wiring(catalog, settings);
    wiring.chosen(TspAlgorithm.class);
    parameter =
        settings.choice(Kind.PARAMETER).or(this::injectedParameter).orElse(TriangleParameters.P);
    measure = new Wiring(catalog, settings).named(Parameter.class, parameter);
    exact = new Wiring(catalog, Settings.defaults()).chosen(ExactTspOracle.class);
    exactOnArcs =
        Suppliers.memoize(
            () -> new Wiring(catalog, Settings.defaults()).named(DirectedTspOracle.class, "exact"));
    if (directed
        && !(measure.traits().directed() && wiring.chosen(TspAlgorithm.class).takesArcs())) {
      throw new InputException(
          "--directed needs an algorithm and a parameter that take arcs, such as directed-chains"
              + " and p");
    }
  }

  private Optional<String> injectedParameter() {
    return wiring.made().stream()
        .filter(entry -> entry.kind() == Kind.PARAMETER)
        .map(Catalog.Entry::id)
        .sorted()
        .findFirst();
  }

  /** The id of the parameter that was named, or else that the algorithm asks for, or else p. */
  String parameter() {
    return parameter;
  }

  /** The most that the parameter can be on a graph. It is empty if that may be infinite. */
  Optional<BigDecimal> measure(MatrixGraph graph, Context context) {
    return measure.measure(graph, context).upper();
  }

  Candidate run(MatrixGraph graph, Context context) {
    return conduct(begin(graph, context));
  }

  /** How many moves a search should make for each {@link #optimum}, which may cost far more. */
  int movesPerOptimum(int n) {
    return n <= MOST_FOR_SUBSETS && !directed ? 1 : 100;
  }

  /** An optimal tour, in which none of the settings under test has a part. */
  Tour optimum(MatrixGraph graph, Context context) {
    if (directed) {
      return exactOnArcs.get().tour(graph, context);
    }
    return graph.size() <= MOST_FOR_SUBSETS
        ? Tour.of(Arrays.copyOf(SubsetPaths.lightest(graph, 0, 0, context), graph.size()))
        : exact.tour(graph, context);
  }

  /** Whose claims an optimal tour disproves. This must be the probe's first run. */
  ImmutableList<Finding> refuted(MatrixGraph graph, Tour optimal, Context context) {
    Run run = begin(graph, context);
    Candidate candidate = conduct(run).against(optimal);
    wiring.witness(optimal);
    ImmutableList<Finding> findings = run.audit(run.arena().encoded(candidate.built())).refuted();
    if (!findings.isEmpty() || !candidate.refutes()) {
      return findings;
    }
    // The audit doubts only plugins.
    String claim =
        candidate
            .brokenGuarantee()
            .map(
                broken ->
                    broken + " for a tour of weight " + candidate.built().tour().weight(graph))
            .orElse("a lower bound of " + candidate.lowerBound());
    return ImmutableList.of(
        new Finding(
            Kind.ALGORITHM,
            settings.algorithm(),
            "it claims " + claim + ", but the optimum is " + optimal.weight(graph)));
  }

  private Run begin(MatrixGraph graph, Context context) {
    return new Run(wiring, settings, Problem.of(graph), context);
  }

  private Candidate conduct(Run run) {
    Construction built = run.conduct(false);
    Reduction reduction = run.reduction();
    UnaryOperator<Tour> own = tour -> reduction.directed() ? reduction.decode(tour) : tour;
    Tour found = own.apply(run.tour());
    return new Candidate(
        MatrixGraph.of(reduction.original()),
        built.withTour(own.apply(built.tour())),
        found,
        run.lowerBound() - reduction.offset(),
        found);
  }
}
