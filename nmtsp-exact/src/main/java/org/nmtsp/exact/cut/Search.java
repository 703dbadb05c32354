package org.nmtsp.exact.cut;

import com.google.common.math.LongMath;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.bound.Prover;
import org.nmtsp.core.concurrent.Parallel;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.exact.cut.Frontier.Open;
import org.nmtsp.lp.separate.Cut;
import org.nmtsp.lp.subtour.Domain;
import org.nmtsp.lp.subtour.Duals;
import org.nmtsp.lp.subtour.ReferenceDuals;
import org.nmtsp.lp.subtour.Relaxation;
import org.nmtsp.lp.subtour.Subproblem;
import org.nmtsp.lp.subtour.Weights;

/**
 * The search tree. Nodes are worked on in batches that see only what earlier batches found, so the
 * number of threads changes nothing.
 */
final class Search implements Prover.Progress {

  private static final int BATCH = 8;
  private static final int POOL = 4000;

  /** The work, for each vertex, between two tours that are made of fractional solutions. */
  private static final long WORK_PER_ROUNDING = 2_000_000;

  private final Weights weights;
  private final Node root = new Node(0);
  private final BiFunction<Tour, Context, Tour> polish;
  private final Frontier frontier = new Frontier();

  /** The cuts that were needed last come last. */
  private final Set<Cut> pool = new LinkedHashSet<>();

  private Tour best;
  private long weight;

  /** The least bound of the nodes that rounding errors kept open with all their edges fixed. */
  private long stuck = Long.MAX_VALUE;

  private long nodes;
  private long work;
  private long nextRounding;

  /** The bytes that the duals may still take, and the bound at which they ran out. */
  private long room = Runtime.getRuntime().maxMemory() / 4;

  private OptionalLong recorded = OptionalLong.empty();

  /** Starts from a good tour of a domain. The function makes such a tour of any other. */
  Search(
      Graph graph,
      Domain domain,
      Tour known,
      BiFunction<Tour, Context, Tour> polish,
      Context context) {
    this.polish = polish;
    weights = new Weights(MatrixGraph.of(graph));
    best = known;
    weight = known.weight(graph);
    OneTree tree = OneTree.heldKarp(graph, context);
    Subproblem whole = Subproblem.root(domain, ReferenceDuals.first(weights), known, tree, context);
    frontier.add(new Open(root, () -> whole, nodes++));
  }

  @Override
  public Tour best() {
    return best;
  }

  @Override
  public long bound() {
    return Math.min(weight, Math.min(stuck, frontier.bound()));
  }

  @Override
  public long writtenBound() {
    return recorded.orElse(bound());
  }

  @Override
  public void write(Appendable out) throws IOException {
    ProofWriter.write(root, writtenBound(), weights, out);
  }

  void offer(Tour tour) {
    if (tour.weight(weights.graph) < weight) {
      best = tour;
      weight = tour.weight(weights.graph);
    }
  }

  boolean isFinished() {
    return bound() == weight;
  }

  /** Whether no amount of work would finish it. */
  boolean isStuck() {
    return stuck < weight && frontier.bound() >= weight;
  }

  /** Works until nothing is open, the budget ends, or so much more work is done. */
  synchronized void run(long moreWork, Context context) {
    long mostWork = LongMath.saturatedAdd(work, moreWork);
    while (work < mostWork && frontier.bound() < weight && !context.expired()) {
      advance(mostWork - work, context);
      String figures =
          weights.graph.toUnits(bound()).toPlainString()
              + " to "
              + weights.graph.toUnits(weight).toPlainString();
      context.monitor().progress("branch and cut", Double.NaN, figures);
    }
  }

  /** Works on one batch. */
  private void advance(long mostWork, Context context) {
    List<Open> batch = frontier.take(BATCH, weight);
    List<Cut> known = List.copyOf(pool);
    Context each = context.withThreads((context.threads() + batch.size() - 1) / batch.size());
    boolean rounds = work >= nextRounding;
    List<CuttingLoop> loops =
        Parallel.map(
            context.threads(),
            batch,
            open ->
                solve(
                    open, known, rounds && open.number() == batch.get(0).number(), mostWork, each));

    for (int k = 0; k < batch.size(); k++) {

      collect(batch.get(k), loops.get(k));
    }
    nextRounding = rounds ? work + WORK_PER_ROUNDING * best.size() : nextRounding;
    if (room < 0 && recorded.isEmpty()) {
      recorded = OptionalLong.of(bound());
    }
  }

  private CuttingLoop solve(
      Open open, List<Cut> known, boolean rounds, long mostWork, Context context) {
    Node node = open.node();
    CuttingLoop loop =
        new CuttingLoop(
            node, open.subproblem().get(), best, weights, context.seed() + open.number(), context);
    loop.run(known, open.number() == 0 ? Patience.AT_THE_ROOT : Patience.BELOW, mostWork);
    if (rounds && !loop.isClosed() && !loop.isOutOfTime()) {
      Relaxation last = loop.relaxation;
      loop.solve();
      loop.offer(
          polish.apply(TourRounding.of(weights.graph, last.columns, last.solution()), context));
    }
    if (!loop.isOutOfTime() && !loop.isClosed() && loop.work() <= mostWork) {
      node.split = StrongBranching.choose(loop, weights, context.threads());
    }
    return loop;
  }

  private void collect(Open open, CuttingLoop loop) {
    offer(loop.best);
    work += loop.work();
    pool.removeAll(loop.useful);
    pool.addAll(loop.useful);
    while (pool.size() > POOL) {
      pool.remove(pool.iterator().next());
    }
    Node node = open.node();
    room -= node.duals.stream().mapToLong(Duals::bytes).sum();
    if (loop.isClosed()) {
      return;
    }
    Subproblem reached = loop.relaxation.frozen();
    if (node.split.isPresent()) {
      Branching split = node.split.get();
      List<Node> children = List.of(new Node(node.bound), new Node(node.bound));
      node.children = recorded.isEmpty() ? children : List.of();
      frontier.add(new Open(children.get(0), () -> split.side(reached, false), nodes++));
      frontier.add(new Open(children.get(1), () -> split.side(reached, true), nodes++));
    } else if (reached.domain.isFixed()) {
      stuck = Math.min(stuck, node.bound);
    } else {
      frontier.add(new Open(node, () -> reached, open.number()));
    }
  }
}
