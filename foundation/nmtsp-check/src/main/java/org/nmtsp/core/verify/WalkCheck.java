package org.nmtsp.core.verify;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Route;
import org.nmtsp.core.graph.Graphs;

/** Checks a walk against the given weights alone. */
public final class WalkCheck {
  private WalkCheck() {}

  /**
   * Whether it follows existing roads, passes the tour's places in their order, and has the weight.
   */
  public static Verdict of(Instance instance, Route route, Claims claims, ImmutableIntArray walk) {
    return fault(instance, route, claims, walk)
        .map(Verdict::ofFault)
        .orElse(Verdict.ofChecked("the walk, on the given weights"));
  }

  private static Optional<String> fault(
      Instance instance, Route route, Claims claims, ImmutableIntArray walk) {
    if (instance.network().isEmpty()) {
      return Optional.of("there is a walk, but neither --stops nor --revisit, which allow one");
    }
    Instance map = instance.network().get().map();
    ImmutableIntArray stops = instance.network().get().stops();
    Graph roads = map.graph();
    if (walk.isEmpty()
        || claims.tour().isEmpty()
        || claims.tour().stream().anyMatch(v -> v < 0 || v >= stops.length())
        || walk.stream().anyMatch(v -> v < 0 || v >= roads.size())) {
      return Optional.of("the walk is empty, or has a vertex that the instance lacks");
    }
    ImmutableIntArray tour = ImmutableIntArray.copyOf(claims.tour().stream().map(stops::get));
    int met = 0;
    for (int v : walk.asList()) {
      met += met < tour.length() && tour.get(met) == v ? 1 : 0;
    }
    if (met < tour.length()
        || walk.get(0) != tour.get(0)
        || (route.open() && walk.get(walk.length() - 1) != tour.get(met - 1))) {
      return Optional.of(
          "the walk does not pass the tour's places in their order, from its start to its end");
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < route.legs(walk.length()); i++) {
      int u = walk.get(i);
      int v = walk.get((i + 1) % walk.length());
      if (u == v || roads.isMissing(u, v)) {
        return Optional.of(
            "the walk goes from "
                + map.label(u)
                + " to "
                + map.label(v)
                + ", where there is no weight");
      }
      sum = sum.add(Graphs.givenWeight(roads, u, v));
    }
    BigDecimal total = sum;
    BigDecimal penalty =
        route.on(instance).penalties().entrySet().stream()
            .filter(place -> !claims.tour().contains(place.getKey()))
            .map(Map.Entry::getValue)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return claims
        .weight()
        .map(weight -> weight.subtract(penalty))
        .filter(weight -> weight.compareTo(total) != 0)
        .map(
            weight ->
                "the walk weighs " + total.toPlainString() + ", not " + weight.toPlainString());
  }
}
