package org.nmtsp.algorithms.stretch;

import com.google.common.collect.ImmutableList;
import jakarta.inject.Inject;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.Option;
import org.nmtsp.api.spi.Parameter;

/** The factor that a table loses against its {@link StandIn}, on the worst cycle covers. */
@Id(
    value = StretchParameter.ID,
    description = "The factor by which tours can differ from those of a symmetric metric")
public final class StretchParameter implements Parameter {
  static final String ID = "stretch";

  private final int exempt;

  @Inject
  StretchParameter(
      @Option(
              key = "exempt",
              defaultValue = "0",
              description = "How many vertices may stay outside the stand-in's metric")
          int exempt) {
    this.exempt = checked(exempt);
  }

  static int checked(int exempt) {
    if (exempt < 0 || exempt > 100) {
      throw new InputException("stretch.exempt must be from 0 to 100, not " + exempt);
    }
    return exempt;
  }

  @Override
  public Traits traits() {
    return Traits.real(1).alsoDirected().measuredBeforeTheLift();
  }

  @Override
  public Measurement measure(Graph graph, Context context) {
    return graph.size() < 2
        ? Measurement.exactly(1)
        : context.timed("parameter", () -> StandIn.of(graph, exempt, context)).measurement();
  }

  @Override
  public boolean confirms(Graph graph, Measurement claimed, Context context) {
    // Exempting every vertex would make S = 1, so the checker says how many may be.
    int used = claimed.witness().getOrDefault(StandIn.EXEMPT, ImmutableList.of()).size();
    if (used > exempt) {
      throw new LimitException(
          "its witness exempts vertices; allow that with --option stretch.exempt=" + used);
    }
    return graph.size() < 2
        ? Parameter.super.confirms(graph, claimed, context)
        : StandIn.confirms(graph, claimed, context);
  }
}
