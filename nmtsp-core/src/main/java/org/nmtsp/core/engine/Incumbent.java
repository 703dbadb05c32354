package org.nmtsp.core.engine;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Tour;
import org.nmtsp.core.bound.OneTree;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.plugin.Catalog;

/** The best tour and the best bound of a run. Each only gets better. */
public final class Incumbent {
  public static final Finder NEAREST_NEIGHBOR =
      new Finder("nearest-neighbor", "the nearest-neighbour rule");
  public static final Finder REGIONS =
      new Finder("regions", "visiting the points region by region");
  public static final Finder GREEDY = new Finder("greedy-edges", "the greedy rule");
  public static final Finder PATCHING =
      new Finder("patching", "patching the cycles of a cheapest assignment");
  public static final Finder INITIAL = new Finder("initial", "your initial tour");
  public static final Finder ONE_TREE =
      new Finder("one-tree", "spanning trees (the Held-Karp bound)");

  /**
   * Where a tour or a bound came from: an id, and plain words.
   *
   * @param audited whether it is a plugin, whose word the audit may yet refute
   */
  public record Finder(String id, String words, boolean audited) {
    Finder(String id, String words) {
      this(id, words, false);
    }

    /** Whether it is a problem's rule for the tour of last resort. */
    public boolean isLastResort() {
      return is(NEAREST_NEIGHBOR) || is(REGIONS);
    }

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
          },
          !entry.isBuiltIn());
    }
  }

  private final WorkingGraph graph;
  private final Consumer<Finder> listener;
  private @Nullable Tour tour;
  private long weight = Long.MAX_VALUE;
  private long bound;
  private Finder ofTour = NEAREST_NEIGHBOR;
  private Optional<Finder> ofBound = Optional.empty();
  private long claim;
  private Optional<Finder> claimant = Optional.empty();
  private Optional<OneTree> oneTree = Optional.empty();

  private boolean closeEnough;

  /** The listener hears of each gain. */
  public Incumbent(WorkingGraph graph, Consumer<Finder> listener) {
    this.graph = graph;
    this.listener = listener;
  }

  public WorkingGraph graph() {
    return graph;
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

  /** The bound, if an extension's word is taken. */
  public long claimedBound() {
    return claimant.isPresent() ? Math.max(bound, claim) : bound;
  }

  public Optional<OneTree> oneTree() {
    return oneTree;
  }

  public Finder ofTour() {
    return ofTour;
  }

  public Optional<Finder> ofBound() {
    return claimedBound() > bound ? claimant : ofBound;
  }

  /** Takes a tour if it is lighter. */
  public void offer(Tour other, Finder finder) {
    if (other.weight(graph) < weight) {
      adopt(other, finder);
    }
  }

  /** Takes a tour unless it is heavier. */
  public void adopt(Tour other, Finder finder) {
    long offered = other.weight(graph);
    if (offered <= weight) {
      boolean lighter = offered < weight;
      tour = other;
      weight = offered;
      ofTour = finder;
      claimant = claimant.filter(any -> claim <= offered);
      if (lighter) {
        listener.accept(finder);
      }
    }
  }

  /** Takes an extension's word that no tour weighs less, unless a lighter one is known. */
  public void claim(long other, Finder finder) {
    if (other > claimedBound() && other <= weight) {
      claim = other;
      claimant = Optional.of(finder);
    }
  }

  /** Says that the tour is proved within the gap that the user accepts. */
  public void markCloseEnough() {
    closeEnough = true;
  }

  public boolean isCloseEnough() {
    return closeEnough;
  }

  public void dropClaim() {
    claimant = Optional.empty();
  }

  /** Takes a bound. That of a plugin is kept apart, as a {@link #claim}. */
  public void raise(long other, Finder finder) {
    if (finder.audited()) {
      claim(other, finder);
    } else if (other > bound) {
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
