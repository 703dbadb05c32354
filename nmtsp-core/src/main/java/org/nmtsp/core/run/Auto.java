package org.nmtsp.core.run;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Id;
import org.nmtsp.api.spi.TspAlgorithm;
import org.nmtsp.core.engine.Engine;
import org.nmtsp.core.engine.Incumbent;
import org.nmtsp.core.engine.Problem;
import org.nmtsp.core.engine.Workshop;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;

/**
 * The engine as an algorithm, for an extension that asks for one: the best of the built-in offers.
 */
@Id(
    value = Settings.AUTO,
    description = "Improves, bounds and proves a tour, and takes any offer of a better guarantee")
final class Auto implements TspAlgorithm {
  private final Wiring wiring;

  @Inject
  Auto(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  public boolean takesDirectedTables() {
    return true;
  }

  @Override
  public Construction solve(Graph graph, Context context) {
    MatrixGraph matrix = MatrixGraph.of(graph);
    Engine engine =
        new Engine(
            Problem.of(matrix),
            new Workshop(
                new Incumbent(matrix, finder -> {}), wiring, Workshop.Goal.GUARANTEE, context),
            wiring.bidders().stream().filter(Catalog.Entry::isBuiltIn).toList(),
            BigDecimal.ZERO);
    engine.run();
    return engine.construction();
  }
}
