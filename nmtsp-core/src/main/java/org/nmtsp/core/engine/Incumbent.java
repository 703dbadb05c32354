package org.nmtsp.core.engine;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Catalog;

/** The best tour and the best bound of a run. Each only gets better. */
public final class Incumbent {
  public static final Finder NEAREST_NEIGHBOR =
      new Finder("nearest-neighbor", "the nearest-neighbour rule");
  public static final Finder REGIONS =
      new Finder("regions", "visiting the points region by region");
  public static final Finder AROUND_A_TREE =
      new Finder("tree-walk", "a walk around a spanning tree");
  public static final Finder INITIAL = new Finder("initial", "your initial tour");
  public static final Finder ONE_TREE =
      new Finder("one-tree", "spanning trees (the Held-Karp bound)");

  /** Where a tour or a bound came from: an id, and plain words. */
  public record Finder(String id, String words) {
    public boolean is(Finder other) {
      return words.equals(other.words);
    }

    public static Finder of(Catalog.Entry entry) {
      return new Finder(
          entry.id(),
          switch (entry.kind()) {
            case IMPROVER -> "local search (" + entry.id() + ")";
            case EXACT_ORACLE -> "an exact search (" + entry.id() + ")";
            default -> "the " + entry;
          });
    }
  }

  private final Graph graph;
  private final Consumer<Finder> listener;
  private @Nullable Tour tour;
  private long weight = Long.MAX_VALUE;
  private long bound;
  private Finder ofTour = NEAREST_NEIGHBOR;
  private Optional<Finder> ofBound = Optional.empty();
  private Optional<Finder> claimant = Optional.empty();
  private Optional<OneTree> oneTree = Optional.empty();

  /** The listener hears of each gain. */
  public Incumbent(Graph graph, Consumer<Finder> listener) {
    this.graph = graph;
    this.listener = listener;
  }

  /** Only for a run on a matrix. */
  public MatrixGraph graph() {
    return (MatrixGraph) graph;
  }

  public boolean hasTour() {
    return tour != null;
  }

  public Tour tour() {
    return requireNonNull(tour);
  }

  public long weight() {
    return weight;
  }

  /** The bound that rests on no plugin's word. */
  public long bound() {
    return bound;
  }

  /** The bound, if an extension's word that the tour is optimal is taken. */
  public long claimedBound() {
    return claimant.isPresent() ? weight : bound;
  }

  public Optional<OneTree> oneTree() {
    return oneTree;
  }

  public Finder ofTour() {
    return ofTour;
  }

  public Optional<Finder> ofBound() {
    return bound < weight ? claimant.or(() -> ofBound) : ofBound;
  }

  /** Takes a tour if it is lighter. */
  public void offer(Tour other, Finder finder) {
    if (other.weight(graph) < weight) {
      adopt(other, finder);
    }
  }

  /** Takes a tour unless it is heavier. */
  public void adopt(Tour other, Finder finder) {
    long before = weight;
    if (other.weight(graph) <= before) {
      tour = other;
      weight = other.weight(graph);
      ofTour = finder;
      if (weight < before) {
        claimant = Optional.empty();
        listener.accept(finder);
      }
    }
  }

  /** Takes an extension's word that a tour is optimal, unless a lighter one is known. */
  public void claimOptimal(Tour optimal, Finder finder) {
    offer(optimal, finder);
    if (optimal.weight(graph) == weight) {
      claimant = Optional.of(finder);
    }
  }

  public void dropClaim() {
    claimant = Optional.empty();
  }

  public void raise(long other, Finder finder) {
    if (other > bound) {
      bound = other;
      ofBound = Optional.of(finder);
      listener.accept(finder);
    }
  }

  public void raise(OneTree tree) {
    oneTree = Optional.of(tree);
    raise(tree.bound(), ONE_TREE);
  }
}
