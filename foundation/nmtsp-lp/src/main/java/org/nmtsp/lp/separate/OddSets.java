package org.nmtsp.lp.separate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nmtsp.api.Tour;

/** Sets to branch on: those whose boundary is near 3, which is far from what a tour can have. */
public final class OddSets {
  private static final double NEAR = 0.4;

  private record Stretch(int first, int length, double distance) {}

  private OddSets() {}

  /** The best stretches of a good tour, as subtour inequalities. No two end near each other. */
  public static List<Cut> of(Support support, Tour tour, int most) {
    Support shrunk = support.shrunk();
    int[] order = Arrays.stream(tour.toArray()).map(shrunk::nodeOf).distinct().toArray();
    int n = order.length;
    int[] position = new int[n];
    for (int i = 0; i < n; i++) {
      position[order[i]] = i;
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int first = 0; first < n; first++) {
      double boundary = 2;
      for (int length = 2; length <= n / 2; length++) {
        int v = order[(first + length - 1) % n];
        boundary += 2;
        for (int k = shrunk.edges.start[v]; k < shrunk.edges.start[v + 1]; k++) {
          int offset = position[shrunk.edges.neighbor[k]] - first;
          boundary -=
              (offset < 0 ? offset + n : offset) < length ? 2 * shrunk.x[shrunk.edges.edge[k]] : 0;
        }
        if (length > 2 && Math.abs(boundary - 3) < NEAR) {
          stretches.add(new Stretch(first, length, Math.abs(boundary - 3)));
        }
      }
    }
    stretches.sort(Comparator.comparingDouble(Stretch::distance));
    boolean[] used = new boolean[n];
    List<Cut> sets = new ArrayList<>();
    for (int k = 0; k < stretches.size() && sets.size() < most; k++) {
      Stretch stretch = stretches.get(k);
      int end = (stretch.first() + stretch.length()) % n;
      if (!used[stretch.first()] && !used[end]) {
        used[stretch.first()] = true;
        used[end] = true;
        int[] nodes = new int[stretch.length()];
        Arrays.setAll(nodes, i -> order[(stretch.first() + i) % n]);
        shrunk.subtour(nodes).ifPresent(sets::add);
      }
    }
    return sets;
  }
}
