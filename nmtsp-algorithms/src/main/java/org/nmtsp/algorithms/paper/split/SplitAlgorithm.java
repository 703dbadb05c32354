package org.nmtsp.algorithms.paper.split;

import java.util.Optional;
import java.util.function.BiFunction;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Outlook;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.TspAlgorithm;

/**
 * An algorithm that splits the vertices into bad and good ones, and leaves Appendix A's cases to
 * others.
 */
public abstract class SplitAlgorithm implements TspAlgorithm {
  private final SmallCases smallCases;
  private final BiFunction<Graph, Context, Split> splitter;

  protected SplitAlgorithm(SmallCases smallCases, BiFunction<Graph, Context, Split> splitter) {
    this.smallCases = smallCases;
    this.splitter = splitter;
  }

  /** What {@link #general} proves with the oracles at hand. */
  protected abstract Optional<Ratio> ratio();

  /** The algorithm itself, given a bad vertex and three good ones. */
  protected abstract Construction general(Split split, Context context);

  @Override
  public final Construction solve(Graph graph, Context context) {
    Split split = splitter.apply(graph, context);
    return smallCases.orElse(split, context, () -> general(split, context));
  }

  @Override
  public final Optional<Outlook> outlook(Graph graph, Context context) {
    return smallCases.outlook(splitter.apply(graph, context), ratio());
  }
}
