package org.nmtsp.exact.branch;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.nmtsp.api.Context;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.exact.branch.EdgeChoices.Verdict;
import org.nmtsp.exact.branch.OneTreeRelaxation.Node;

/**
 * Best-first search with strong branching on edges. While its queue is full, it goes depth first.
 */
final class BestFirstSearch {
  private static final int ROOT_STEPS = 150;
  private static final int ROOT_ROUNDS = 20;
  private static final int NODE_STEPS = 30;

  /** The queue holds about this many edges and potentials, at 8 to 16 bytes each. */
  private static final long CAPACITY = 8_000_000;

  private record Entry(Node node, long bound, long serial) {}

  private final MatrixGraph graph;
  private final Context context;
  private final OneTreeRelaxation relaxation;
  private final long capacity;

  /** Among equal bounds the newest comes first, which dives through ties to a tour. */
  private final PriorityQueue<Entry> queue =
      new PriorityQueue<>(
          (a, b) ->
              a.bound() != b.bound()
                  ? Long.compare(a.bound(), b.bound())
                  : Long.compare(b.serial(), a.serial()));

  private final Deque<Node> dive = new ArrayDeque<>();
  private long stored;
  private long nodes;

  /** No tour that is still to be found weighs less. */
  private long lowerBound;

  BestFirstSearch(
      MatrixGraph graph, EdgeChoices root, long[] potentials, Tour known, Context context) {
    this(graph, root, potentials, known, CAPACITY, context);
  }

  BestFirstSearch(
      MatrixGraph graph,
      EdgeChoices root,
      long[] potentials,
      Tour known,
      long capacity,
      Context context) {
    this.graph = graph;
    this.context = context;
    this.capacity = capacity;
    relaxation = new OneTreeRelaxation(graph, known, context);
    relaxation.tighten(root, potentials, 0).ifPresent(dive::push);
  }

  /** Bounds the root for as long as that pays, or until the work reaches a limit. */
  void tightenRoot(long limit) {
    for (int round = 0; round < ROOT_ROUNDS && !dive.isEmpty() && work() < limit; round++) {
      Node old = dive.pop();
      Optional<Node> next =
          relaxation.tighten(old.problem(), old.potentials().toArray(), ROOT_STEPS);
      next.ifPresent(dive::push);
      if (next.isPresent()) {
        lowerBound = relaxation.bound(next.get());
        if (next.get().value() - old.value() <= (relaxation.cutoff() - old.value()) / 50) {
          return;
        }
      }
    }
  }

  /** Searches until it has finished, the work reaches a limit, or the budget ends. */
  void advance(long limit) {
    while (!finished() && work() < limit && !context.expired()) {
      Node node = dive.isEmpty() ? dequeue() : dive.pop();
      if (node.value() <= relaxation.cutoff()) {
        branch(node).forEach(this::enqueue);
      }
    }
  }

  private Node dequeue() {
    Entry entry = queue.remove();
    stored -= size(entry.node());
    lowerBound = Math.max(lowerBound, entry.bound());
    return entry.node();
  }

  private void enqueue(Node node) {
    nodes++;
    if (stored >= capacity) {
      dive.push(node);
      return;
    }
    stored += size(node);
    queue.add(new Entry(node, relaxation.bound(node), nodes));
  }

  private long size(Node node) {
    return node.problem().free().size() + 2L * graph.size();
  }

  /**
   * Tries both verdicts on each doubtful edge, and keeps the pair of children whose gains have the
   * largest product.
   */
  private List<Node> branch(Node node) {
    List<Node> best = List.of();
    double bestScore = -1;
    double slight = 1 + 1e-3 * (double) (relaxation.cutoff() - node.value());
    for (int edge : node.doubtful().toArray()) {
      List<Node> children = new ArrayList<>(2);
      double score = 1;
      for (Verdict verdict : Verdict.values()) {
        Optional<Node> child =
            node.problem()
                .with(edge, verdict)
                .flatMap(part -> relaxation.tighten(part, node.potentials().toArray(), NODE_STEPS));
        if (child.isPresent()) {
          children.add(child.get());
          score *= Math.max(slight, (double) (child.get().value() - node.value()));
        }
      }
      if (children.size() < 2) {
        return children;
      }
      if (score > bestScore) {
        bestScore = score;
        best = children;
      }
    }
    return best.get(0).value() >= best.get(1).value() ? best : Lists.reverse(best);
  }

  /** Whether {@link #best} is proved optimal. */
  boolean finished() {
    return dive.isEmpty() && queue.isEmpty();
  }

  Tour best() {
    return relaxation.best();
  }

  long work() {
    return relaxation.work();
  }

  /** By how much a tour might still be better than the best one. */
  long gap() {
    return finished() ? 0 : Math.max(0, best().weight(graph) - lowerBound);
  }

  void report() {
    context
        .monitor()
        .progress(
            "branch and bound",
            Double.NaN,
            nodes + " nodes, gap " + graph.toUnits(gap()).toPlainString());
  }
}
