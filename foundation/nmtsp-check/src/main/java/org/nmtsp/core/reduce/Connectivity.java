package org.nmtsp.core.reduce;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.NoTourException;
import org.nmtsp.api.Route;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.tree.DisjointSets;

/** Says which places have too few links for a tour. */
public final class Connectivity {
  private static final int MOST_NAMES = 8;
  private static final String REMEDY = "; add links, or use --missing shortest-path";

  private final Instance instance;
  private final Route route;

  /** For each vertex: the others that it can be reached from, that it can reach, and either. */
  private final int[] in;

  private final int[] out;
  private final int[] either;
  private final DisjointSets parts;

  public Connectivity(Instance instance, Route route) {
    this.instance = instance;
    this.route = route;
    Graph graph = instance.graph();
    in = new int[graph.size()];
    out = new int[graph.size()];
    either = new int[graph.size()];
    parts = new DisjointSets(graph.size());
    Graphs.forEachPair(
        graph.size(),
        (u, v) -> {
          count(u, v);
          count(v, u);
        });
  }

  private void count(int u, int v) {
    boolean forth = !instance.graph().isMissing(u, v);
    if (forth) {
      out[u]++;
      in[v]++;
      parts.union(u, v);
    }
    either[u] += forth || !instance.graph().isMissing(v, u) ? 1 : 0;
  }

  /** Fails at once where counting shows that there is no answer that visits every place. */
  public void requireEnough() {
    if (!route.on(instance).penalties().isEmpty()) {
      return;
    }
    int n = in.length;
    int[] stranded =
        IntStream.range(0, n)
            .filter(v -> n > 1 && (in[v] == 0 || out[v] == 0 || (n > 2 && either[v] < 2)))
            .toArray();
    if (stranded.length > (route.open() ? 2 : 0)) {
      throw new NoTourException(
          "there is no "
              + shape()
              + ", because these places have too few links: "
              + names(Arrays.stream(stranded))
              + REMEDY);
    }
    OptionalInt apart = IntStream.range(0, n).filter(v -> parts.find(v) != 0).findFirst();
    if (apart.isPresent()) {
      throw new NoTourException(
          "there is no "
              + shape()
              + ", because no chain of links joins "
              + instance.label(0)
              + " and "
              + instance.label(apart.getAsInt())
              + "; add links");
    }
  }

  /** The failure of a search. */
  public NoTourException notFound(boolean proved) {
    IntStream fewest =
        IntStream.range(0, in.length)
            .boxed()
            .sorted(Comparator.comparingInt(v -> either[v]))
            .limit(MOST_NAMES)
            .mapToInt(v -> v);
    return new NoTourException(
        (proved
                ? "there is no " + shape() + " that avoids"
                : "no " + shape() + " was found that avoids")
            + " the missing pairs"
            + (route.required().isEmpty() ? "" : " and uses the required edges")
            + "; the places with the fewest links are "
            + names(fewest)
            + REMEDY);
  }

  private String shape() {
    return route.open() ? "path" : "tour";
  }

  private String names(IntStream vertices) {
    List<String> names =
        vertices
            .mapToObj(
                v ->
                    instance.label(v)
                        + " ("
                        + (in[v] == either[v] && out[v] == either[v]
                            ? String.valueOf(either[v])
                            : in[v] + " in, " + out[v] + " out")
                        + ")")
            .toList();
    return String.join(", ", Iterables.limit(names, MOST_NAMES))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }
}
