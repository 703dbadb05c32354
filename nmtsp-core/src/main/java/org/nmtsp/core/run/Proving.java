package org.nmtsp.core.run;

import java.io.IOException;
import java.math.BigDecimal;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Proof;
import org.nmtsp.api.Settings;
import org.nmtsp.api.Tour;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.proof.Fingerprint;
import org.nmtsp.core.proof.ProofChecker;
import org.nmtsp.core.reduce.Reduction;

/**
 * Gets a run its proof. It uses the built-in extensions in a wiring of its own, so that they are
 * not reported as the algorithm's.
 */
public final class Proving {
  /** The part of a time limit that the run gets before its proof does. */
  private static final double RUN_SHARE = 0.6;

  private final Wiring builtIn;
  private final Prover prover;
  private final Reduction reduction;
  private final Graph graph;
  private final Context context;

  /**
   * Prepares the proof before the run.
   *
   * @throws org.nmtsp.api.LimitException if the graph is too large for one
   */
  public Proving(Catalog catalog, Reduction reduction, Context context) {
    this.reduction = reduction;
    this.context = context;
    graph = reduction.graph();
    ProofChecker.requireSize(graph.size());
    builtIn = new Wiring(catalog, Settings.defaults());
    builtIn.chosen(ExactTspOracle.class);
    prover = builtIn.madeAs(Prover.class).orElseThrow();
    prover.requireSize(graph.size(), context);
  }

  /** The context of the run. Without a time limit a share would change its work. */
  public Context beforeTheProof() {
    return context.budget().isLimited() ? context.share(RUN_SHARE) : context;
  }

  /** Searches as far as the run needs, or as the time allows, and tells the run what it found. */
  public Proof complete(Run run) {
    Prover.Progress reached =
        graph.size() <= 3
            ? new OnlyTour(graph, run.tour())
            : prover
                .progress(graph, context)
                .filter(progress -> suffices(progress, run))
                .orElseGet(() -> context.timed("prove", () -> search(run.tour())));
    run.learn(reached);
    return new Written(reached, reduction.givenBound(reached.writtenBound()));
  }

  private boolean suffices(Prover.Progress progress, Run run) {
    return progress.bound() == progress.best().weight(graph)
        || (!context.budget().isLimited() && progress.bound() >= run.lowerBound());
  }

  private Prover.Progress search(Tour tour) {
    boolean begun = prover.progress(graph, context).isPresent();
    return prover.prove(graph, begun || context.expired() ? tour : improved(tour), context);
  }

  /** A very good tour keeps the search small. */
  private Tour improved(Tour tour) {
    return builtIn
        .chosen(TourImprover.class)
        .improve(
            graph,
            tour,
            TourImprover.Effort.FULL,
            context.withBudget(context.budget().share(0.5).withoutClock()));
  }

  private record Written(Prover.Progress progress, BigDecimal bound) implements Proof {
    @Override
    public void writeTo(Appendable out) throws IOException {
      progress.write(out);
    }
  }

  /** A graph of at most three vertices needs no search. */
  private record OnlyTour(Graph graph, Tour best) implements Prover.Progress {
    @Override
    public long bound() {
      return best.weight(graph);
    }

    @Override
    public long writtenBound() {
      return bound();
    }

    @Override
    public void write(Appendable out) throws IOException {
      out.append("nmtsp-proof 1\nvertices " + graph.size() + "\nweights " + Fingerprint.of(graph))
          .append("\nscale 1\nbound " + bound() + "\nleaf\nend\n");
    }
  }
}
