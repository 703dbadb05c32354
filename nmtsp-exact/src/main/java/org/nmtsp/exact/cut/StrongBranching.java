package org.nmtsp.exact.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.separate.IncidenceLists;
import org.nmtsp.lp.separate.OddSets;
import org.nmtsp.lp.separate.Support;
import org.nmtsp.lp.subtour.Relaxation;
import org.nmtsp.lp.subtour.Weights;

/** Chooses a split by trying many for a few simplex steps, and the best of those for more. */
final class StrongBranching {
  private static final int EDGES = 15;
  private static final int SETS = 15;
  private static final int FIRST_STEPS = 10;
  private static final int FINALISTS = 6;
  private static final int FINAL_STEPS = 60;
  private static final double LENGTH_EXPONENT = 0.3;

  /** The objective on one side of a split after so many steps. */
  private interface Probe {
    double objective(boolean second, int steps);
  }

  private record Candidate(Branching split, Probe probe) {}

  private StrongBranching() {}

  /** A split of the loop's node, unless all its edges are fixed. */
  static Optional<Branching> choose(CuttingLoop loop, Weights weights, int threads) {
    Relaxation relaxation = loop.relaxation;
    loop.solve();
    relaxation.removeSlackCuts();
    double cutoff = relaxation.cutoff(loop.weight);
    double[] x = relaxation.solution();
    List<Candidate> candidates = new ArrayList<>(edges(relaxation, x, weights, cutoff));
    if (candidates.isEmpty() || relaxation.program.objective() >= cutoff) {
      return anyFreeEdge(relaxation, x);
    }
    for (Cut set : OddSets.of(Support.of(relaxation.columns, x), loop.best, SETS)) {
      Relaxation.Line line = relaxation.add(set);
      Branching.OnSet split = new Branching.OnSet(set);
      candidates.add(
          new Candidate(split, (second, steps) -> line.probe(split.row(second), cutoff, steps)));
    }
    loop.solve();
    double base = relaxation.program.objective();
    List<Candidate> finalists = ranked(candidates, FIRST_STEPS, base, threads);
    Branching chosen =
        ranked(
                finalists.subList(0, Math.min(FINALISTS, finalists.size())),
                FINAL_STEPS,
                base,
                threads)
            .get(0)
            .split();
    relaxation.removeSlackCuts();
    return Optional.of(chosen);
  }

  /** Long edges near one half tend to move the bound most. */
  private static List<Candidate> edges(
      Relaxation relaxation, double[] x, Weights weights, double cutoff) {
    IncidenceLists columns = relaxation.columns;
    return IntStream.range(0, x.length)
        .filter(c -> Math.min(x[c], 1 - x[c]) > 1e-5)
        .filter(c -> relaxation.domain.isFree(columns.from(c), columns.to(c)))
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                c ->
                    -x[c]
                        * (1 - x[c])
                        * Math.pow(
                            1.0 + (double) weights.graph.weight(columns.from(c), columns.to(c)),
                            LENGTH_EXPONENT)))
        .limit(EDGES)
        .map(
            c ->
                new Candidate(
                    new Branching.OnEdge(columns.from(c), columns.to(c)),
                    (second, steps) -> relaxation.probe(c, second ? 1 : 0, cutoff, steps)))
        .toList();
  }

  /** Where rounding errors keep the bound short, fixing edges ends the search all the same. */
  private static Optional<Branching> anyFreeEdge(Relaxation relaxation, double[] x) {
    IncidenceLists live = relaxation.domain.edges;
    return IntStream.range(0, live.size())
        .filter(e -> !relaxation.domain.required.get(e))
        .boxed()
        .max(
            Comparator.comparingDouble(
                e -> {
                  int column = relaxation.columns.find(live.from(e), live.to(e));
                  return column < 0 ? -1 : x[column];
                }))
        .map(e -> new Branching.OnEdge(live.from(e), live.to(e)));
  }

  /** By the product of the two gains. */
  private static List<Candidate> ranked(
      List<Candidate> candidates, int steps, double base, int threads) {
    double[] gains = new double[2 * candidates.size()];
    Parallel.forEach(
        threads,
        gains.length,
        (worker, k) ->
            gains[k] =
                Math.max(1e-7, candidates.get(k / 2).probe().objective(k % 2 == 1, steps) - base));
    return IntStream.range(0, candidates.size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -gains[2 * k] * gains[2 * k + 1]))
        .map(candidates::get)
        .toList();
  }
}
