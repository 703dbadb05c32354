package org.nmtsp.lp.separate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nmtsp.core.concurrent.Parallel;

/** One round of separation. The threads share fixed tasks, so their number changes nothing. */
public final class Separator {
  /** About the work of a round, as the programme counts it. */
  public static final long WORK_PER_VERTEX = 50_000;

  private static final double LEAST_VIOLATION = 0.005;
  private static final int CONTRACTIONS = 10;
  private static final int BASES = 8;
  private static final double CONTRACTION_NOISE = 1.5;
  private static final double BASIS_NOISE = 2;
  private static final int DOMINOES_PER_NODE = 12;

  /** With so many violated subtour inequalities, the solution is too raw for finer cuts. */
  private static final int MANY_SUBTOURS = 20;

  private final Support whole;
  private final Support shrunk;
  private final List<Cut> active;
  private final int most;

  private record Found(Cut cut, double violation) {
    /** A small cut makes a sparse row, which is worth a little violation. */
    double merit() {
      return violation / Math.sqrt(Math.sqrt((20.0 + cut.size()) * Math.max(3, cut.dominoes())));
    }
  }

  /** For a solution, and the cuts that are in its programme. */
  public Separator(Support support, List<Cut> active) {
    whole = support;
    shrunk = support.shrunk();
    this.active = active;
    most = 20 + shrunk.size / 3;
  }

  /** The subtour inequalities of the components, if there are several. */
  public List<Cut> components() {
    return MinimumCuts.components(shrunk);
  }

  /** Violated subtour inequalities, of which it finds one if there is any. */
  public List<Cut> subtours() {
    List<Cut> components = components();
    return components.isEmpty() ? MinimumCuts.violated(shrunk) : components;
  }

  /**
   * The best violated cuts of a connected solution. If there are none, no subtour inequality is
   * violated.
   */
  public List<Cut> cuts(List<Cut> pool, SplittableRandom random, int threads) {
    List<Cut> subtours = MinimumCuts.violated(shrunk);
    if (subtours.size() >= MANY_SUBTOURS) {
      return subtours;
    }
    SplittableRandom one = random.split();
    SplittableRandom another = random.split();
    List<Supplier<List<Found>>> tasks =
        List.of(() -> decoded(one), () -> decoded(another), this::tightened, () -> violated(pool));
    List<Found> found =
        Parallel.map(threads, tasks, Supplier::get).stream().flatMap(List::stream).toList();
    return Stream.concat(subtours.stream(), best(found).stream()).toList();
  }

  private List<Found> violated(List<Cut> cuts) {
    long[] scratch = new long[whole.size];
    List<Found> found = new ArrayList<>();
    for (Cut cut : cuts) {
      double violation = cut.least() - cut.activity(whole, scratch);
      if (violation > LEAST_VIOLATION) {
        found.add(new Found(cut, violation));
      }
    }
    return found;
  }

  private List<Found> tightened() {
    return finished(
        active.stream()
            .filter(cut -> cut.dominoes() > 0)
            .map(cut -> new Draft(shrunk, cut.dominoes(), shrunk.rolesIn(cut)))
            .toList());
  }

  private List<Found> decoded(SplittableRandom random) {
    CycleSpace space = new CycleSpace(shrunk, random);
    Dominoes dominoes = new Dominoes(shrunk, space);
    for (Cut cut : active) {
      if (cut.dominoes() > 0) {
        dominoes.takeFrom(cut.dominoes(), shrunk.rolesIn(cut));
      }
    }
    for (int k = 0; k < CONTRACTIONS; k++) {
      long[] guide =
          k % 2 == 0 || active.isEmpty()
              ? new long[0]
              : shrunk.rolesIn(active.get(random.nextInt(active.size())));
      dominoes.contract(CONTRACTION_NOISE * random.nextDouble(), guide, random);
    }
    OddCircuits circuits =
        new OddCircuits(shrunk, space, dominoes.lightest(DOMINOES_PER_NODE * shrunk.size), random);
    for (int k = 0; k < BASES; k++) {
      circuits.search(k == 0 ? 0 : BASIS_NOISE);
    }
    return finished(circuits.lightest(most));
  }

  private static List<Found> finished(List<Draft> drafts) {
    List<Found> found = new ArrayList<>();
    for (Draft draft : drafts) {
      draft.tighten();
      double violation = draft.violation();
      if (violation > LEAST_VIOLATION) {
        draft.cut().ifPresent(cut -> found.add(new Found(cut, violation)));
      }
    }
    return found;
  }

  /** Cuts with the same violation in the same place are most likely the same but for tight sets. */
  private List<Cut> best(List<Found> found) {
    Set<Long> seen = new HashSet<>();
    return found.stream()
        .sorted(Comparator.comparingDouble(Found::merit).reversed())
        .filter(
            one -> seen.add(Math.round(one.violation() * 1e7) * whole.size + one.cut().vertex(0)))
        .limit(most)
        .map(Found::cut)
        .toList();
  }
}
