package org.nmtsp.algorithms.search;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.Audit;
import org.nmtsp.api.Context;
import org.nmtsp.api.FallbackLog;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.SearchMode;
import org.nmtsp.api.SearchReport;
import org.nmtsp.core.concurrent.Parallel;

/**
 * Depth-first search in waves. The guesses of a wave are examined in parallel against the bounds
 * that held when it began, and their results are merged in order. The number of threads therefore
 * changes neither the tour nor the counts.
 */
final class Waves {
  private static final int WIDEST = 256;

  /** A tree of fewer guesses is never given up for a short list. */
  private static final int SMALL_TREE = 10_000;

  /** With so many guesses waiting, the search goes strictly depth first, to bound its memory. */
  private static final int CROWDED = 200_000;

  /** A guess, the best bound of its ancestors, and its estimated part of the whole tree. */
  private record Node(Guess guess, long bound, double part) {}

  /** What examining a node showed. */
  private record Verdict(Node node, boolean skip, List<Node> children, Optional<Guess.Rank> rank) {}

  /** A guess's tour, and what fell back on the way to it. */
  private record Built(Guess.Candidate candidate, List<Audit.Finding> fallbacks) {}

  private final Graph graph;
  private final GuessSpace space;
  private final SearchMode mode;
  private final Ratio ratio;
  private final long mostBuilt;
  private final Context context;
  private final Context worker;
  private final Deque<Node> stack = new ArrayDeque<>();
  private final Map<Integer, Long> bestScores = new HashMap<>();
  private Optional<Built> best = Optional.empty();
  private long builtCount;
  private long bestWeight = Long.MAX_VALUE;
  private long floor;

  /** A guess whose lower bound reaches this is skipped. */
  private long cutoff = Long.MAX_VALUE;

  private long guesses;
  private long skipped;
  private double done;
  private boolean onTheShortList;

  Waves(
      Graph graph,
      GuessSpace space,
      SearchMode mode,
      Ratio ratio,
      long mostBuilt,
      Context context) {
    this.mostBuilt = mostBuilt;
    this.graph = graph;
    this.space = space;
    this.mode = mode;
    this.ratio = ratio;
    this.context = context;
    this.worker = context.withThreads(1).withMonitor(Monitor.SILENT);
  }

  /** Takes note of a lower bound on the optimum. */
  void atLeast(long lowerBound) {
    floor = lowerBound;
  }

  /** Tries a first guess, and takes note of an upper bound on the optimum. */
  void begin(Guess.Whole first, long upperBound) {
    cutoff = upperBound + 1;
    guesses++;
    offer(build(first, context));
  }

  private static Built build(Guess.Whole guess, Context context) {
    FallbackLog log = new FallbackLog(context.monitor());
    return new Built(guess.build(context.withMonitor(log)), log.fallbacks());
  }

  Optional<Guess.Candidate> best() {
    return best.map(Built::candidate);
  }

  /** Those of the best guess. */
  List<Audit.Finding> fallbacks() {
    return best.map(Built::fallbacks).orElse(List.of());
  }

  /** Whether it has built as many guesses as it may, and others still wait. */
  boolean gaveUp() {
    return builtCount >= mostBuilt && !stack.isEmpty();
  }

  SearchReport search() {
    if (floor < cutoff) {
      stack.push(
          new Node(
              mode == SearchMode.REPRESENTATIVE
                  ? space.representatives().orElseThrow().root().apply(context)
                  : space.root(),
              floor,
              1));
    } else {
      skipped++;
    }
    // Narrow waves come first, so that an early tour can still spare the later ones.
    for (int width = 1;
        !stack.isEmpty() && !gaveUp() && !context.expired();
        width = Math.min(WIDEST, width + 1)) {
      List<Node> wave = new ArrayList<>();
      int room = best.isEmpty() || stack.size() > CROWDED ? 1 : width;
      while (wave.size() < room && !stack.isEmpty()) {
        wave.add(stack.pop());
      }
      try {
        context.budget().spend((long) wave.size() * graph.size());
        advance(wave);
        turnToTheShortList();
      } catch (OutOfTimeException e) {
        return new SearchReport(mode, guesses, skipped, false);
      }
      context
          .monitor()
          .progress(
              "the " + mode + " search", done, guesses + " guesses tried, " + skipped + " skipped");
    }
    // An oracle that was called after the budget ended need not have kept its ratio.
    return new SearchReport(
        mode, guesses, skipped, (stack.isEmpty() || gaveUp()) && !context.expired());
  }

  /** A tree that has outgrown the short list gives way to it, which bounds the worst case. */
  private void turnToTheShortList() {
    if (mode.isGuided() && !onTheShortList && !stack.isEmpty() && guesses + skipped > SMALL_TREE) {
      space
          .representatives()
          .filter(list -> list.fits() && (double) (guesses + skipped) > list.size())
          .ifPresent(
              list -> {
                Guess root = list.root().apply(context);
                stack.clear();
                stack.push(new Node(root, floor, 1));
                done = 0;
                onTheShortList = true;
              });
    }
  }

  private void advance(List<Node> wave) {
    List<Verdict> verdicts = Parallel.map(context.threads(), wave, this::examine);
    List<Guess.Whole> toBuild = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      done += verdict.children().isEmpty() ? verdict.node().part() : 0;
      if (verdict.skip()) {
        skipped++;
      } else if (verdict.node().guess() instanceof Guess.Whole whole) {
        guesses++;
        if (verdict.rank().map(this::leadsItsGroup).orElse(true)) {
          toBuild.add(whole);
        }
      }
    }
    for (Verdict verdict : Lists.reverse(verdicts)) {
      Lists.reverse(verdict.children()).forEach(stack::push);
    }
    List<Optional<Built>> built =
        Parallel.map(
            context.threads(),
            toBuild,
            whole ->
                best.isPresent() && context.expired()
                    ? Optional.empty()
                    : Optional.of(build(whole, worker)));
    guesses -= built.stream().filter(Optional::isEmpty).count();
    built.forEach(candidate -> candidate.ifPresent(this::offer));
  }

  private Verdict examine(Node node) {
    if (context.expired()) {
      throw new OutOfTimeException("the search");
    }
    Guess guess = node.guess();
    long bound =
        prunes() && node.bound() < cutoff
            ? Math.max(node.bound(), guess.lowerBound())
            : node.bound();
    // Until there is a tour, any whole guess is better than a long hunt for an undominated one.
    if (bound >= cutoff || (prunes() && best.isPresent() && guess.dominated(worker))) {
      return new Verdict(node, true, List.of(), Optional.empty());
    }
    if (guess instanceof Guess.Whole whole) {
      return new Verdict(
          node, false, List.of(), mode.isGuided() ? whole.rank(worker) : Optional.empty());
    }
    return new Verdict(
        node,
        false,
        children(((Guess.Partial) guess).refinements(), bound, node.part()),
        Optional.empty());
  }

  /** Whether bounds and dominance may skip a guess. */
  private boolean prunes() {
    return mode.isGuided() || (mode == SearchMode.EXHAUSTIVE && space.boundsBuiltTours());
  }

  /** A search that has no tour yet follows the lowest bounds to its first. */
  private List<Node> children(List<Guess> refinements, long bound, double part) {
    double each = part / refinements.size();
    if (best.isPresent() || !prunes()) {
      return refinements.stream().map(guess -> new Node(guess, bound, each)).toList();
    }
    return refinements.stream()
        .map(guess -> new Node(guess, Math.max(bound, guess.lowerBound()), each))
        .sorted(Comparator.comparingLong(Node::bound))
        .toList();
  }

  private boolean leadsItsGroup(Guess.Rank rank) {
    boolean leads = rank.score() < bestScores.getOrDefault(rank.group(), Long.MAX_VALUE);
    if (leads) {
      bestScores.put(rank.group(), rank.score());
    }
    return leads;
  }

  private void offer(Built built) {
    builtCount++;
    long weight = built.candidate().tour().weight(graph);
    if (weight < bestWeight) {
      bestWeight = weight;
      best = Optional.of(built);
      cutoff = Math.min(cutoff, cutoffFor(weight));
    }
  }

  private long cutoffFor(long weight) {
    return switch (mode) {
      case CERTIFIED -> ratio.boundThatProves(weight);
      case BOUNDED -> weight + 1;
      case EXHAUSTIVE, REPRESENTATIVE -> prunes() ? weight : Long.MAX_VALUE;
    };
  }
}
