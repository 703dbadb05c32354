package org.nmtsp.core.run;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Step;
import org.nmtsp.api.Workings;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.reduce.Reduction;

/** Takes a construction on a {@link Reduction}'s graph back to the original vertices. */
final class Constructions {
  private Constructions() {}

  /**
   * Past an offset, only optimality means anything. Parameters such as p are left out where they
   * were measured on another graph.
   */
  static Construction decode(Reduction reduction, Construction built, boolean onArcs) {
    if (onArcs) {
      return built
          .withTour(reduction.decode(built.tour()))
          .withWorkings(
              reduction.isExact() ? built.workings() : built.workings().withoutInequalities());
    }
    int n = reduction.original().size();
    ImmutableMap<String, BigDecimal> facts =
        reduction.isPlain()
            ? built.facts()
            : ImmutableMap.copyOf(Maps.filterKeys(built.facts(), Lift.FACT::equals));
    boolean repaired = reduction.required().lackedBy(reduction.order(built.tour())).isPresent();
    return new Construction(
        reduction.decode(built.tour()),
        built
            .guarantee()
            .filter(
                claim -> reduction.obstacleToRatios().isEmpty() || claim.equals(Guarantee.OPTIMAL)),
        built.explanation()
            + remark(reduction, built, facts.equals(built.facts()))
            + (repaired ? " The required edges that it lacked were put in." : ""),
        built.search(),
        facts,
        ImmutableIntArray.copyOf(
            built.badVertices().stream()
                .map(reduction::placeOf)
                .filter(v -> v < n && reduction.reweighting().isEmpty())
                .sorted()),
        !reduction.hasOwnEdges()
            ? ImmutableList.of()
            : built.steps().stream()
                .map(step -> decode(reduction, step))
                .collect(toImmutableList()),
        built.smallCase(),
        decode(reduction, built.workings()));
  }

  private static Workings decode(Reduction reduction, Workings workings) {
    int n = reduction.original().size();
    Function<ImmutableIntArray, ImmutableIntArray> original =
        vertices ->
            ImmutableIntArray.copyOf(vertices.stream().map(reduction::placeOf).filter(v -> v < n));
    return new Workings(
        !reduction.hasOwnEdges()
            ? ImmutableMap.of()
            : ImmutableMap.copyOf(
                Maps.transformValues(
                    workings.guess(),
                    part -> part.stream().map(original).collect(toImmutableList()))),
        reduction.isPlain() && reduction.isExact() ? workings.inequalities() : ImmutableList.of(),
        workings.ofGivenTour(),
        reduction.isPlain() ? workings.parameters() : ImmutableMap.of());
  }

  /** Without the edges at the vertex that closes a path. */
  private static Step decode(Reduction reduction, Step step) {
    int n = reduction.original().size();
    int[] ends = step.ends().stream().map(reduction::placeOf).toArray();
    return new Step(
        step.name(),
        ImmutableIntArray.copyOf(
            IntStream.range(0, ends.length)
                .filter(i -> ends[i] < n && ends[i ^ 1] < n)
                .map(i -> ends[i])));
  }

  private static String remark(Reduction reduction, Construction built, boolean factsHold) {
    if (reduction.reweighting().isPresent()) {
      return built.guarantee().isEmpty() && factsHold
          ? ""
          : " The search ran on weights that were shifted for "
              + reduction.reweighting().get()
              + ", so no ratio carries over.";
    }
    return reduction
        .addition()
        .filter(any -> !factsHold)
        .map(what -> " That speaks of the graph with " + what + ".")
        .orElse("");
  }
}
