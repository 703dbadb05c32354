package org.nmtsp.algorithms.steps;

import java.util.Optional;
import java.util.function.BiFunction;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Guarantee;
import org.nmtsp.api.Offer;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.triangle.Noise;
import org.nmtsp.core.triangle.TriangleCensus;

/**
 * An algorithm that splits the vertices into bad and good ones, and leaves Appendix A's cases to
 * others.
 */
public abstract class SplitAlgorithm implements TspAlgorithm {
  private final SmallCases smallCases;
  private final boolean byTriangles;
  private final BiFunction<Graph, Context, Split> splitter;

  /** An algorithm whose bad vertices are those of violating triangles. */
  protected SplitAlgorithm(SmallCases smallCases) {
    this.smallCases = smallCases;
    splitter = Split::byTriangles;
    byTriangles = true;
  }

  /** An algorithm whose bad vertices are a violating set. */
  protected SplitAlgorithm(SmallCases smallCases, ViolatingSet violatingSet) {
    this.smallCases = smallCases;
    splitter = violatingSet::split;
    byTriangles = false;
  }

  /** What {@link #general} proves with the oracles at hand. */
  protected abstract Optional<Ratio> ratio();

  /** The algorithm itself, given a bad vertex and three good ones. */
  protected abstract Construction general(Split split, Context context);

  @Override
  public Construction solve(Graph graph, Context context) {
    Noise.report(graph, context);
    Split split = splitter.apply(graph, context);
    return smallCases.orElse(split, context, () -> general(split, context));
  }

  @Override
  public Optional<Outlook> outlook(Graph graph, Context context) {
    return smallCases.outlook(splitter.apply(graph, context), ratio());
  }

  /** Once the triangles are counted. A metric graph is left to the metric oracle. */
  @Override
  public Optional<Offer> offer(Graph graph, Context context) {
    return context
        .known(graph, TriangleCensus.class)
        .filter(census -> census.p() > 0 && (!byTriangles || graph.size() - census.p() >= 3))
        .flatMap(census -> ratio())
        .map(
            ratio ->
                new Offer(
                    Guarantee.of(ratio),
                    (byTriangles ? 100L : 300L) * graph.size() * graph.size()));
  }
}
