package org.nmtsp.core;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.util.function.Supplier;
import org.nmtsp.api.Context;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.LimitException;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.Settings;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.lift.Lift;
import org.nmtsp.core.plugin.Catalog;
import org.nmtsp.core.plugin.Wiring;
import org.nmtsp.core.reduce.TableReduction;
import org.nmtsp.core.verify.Verdict;

/** Lets each parameter check what a result states of it. */
final class ParameterClaims {
  private final Wiring wiring;
  private final Supplier<MatrixGraph> matrix;
  private final BigDecimal tolerance;
  private final Context context = Context.create();

  ParameterClaims(Catalog catalog, Instance instance, Settings settings) {
    wiring = new Wiring(catalog, settings);
    matrix = Suppliers.memoize(() -> TableReduction.workingTable(instance, Monitor.SILENT));
    tolerance = settings.tolerance();
  }

  Verdict check(String id, Measurement value) {
    String lifted = tolerance.signum() > 0 ? " at the tolerance " + tolerance.toPlainString() : "";
    String claim = id + " = " + value.lower() + lifted;
    if (wiring.catalog().all(Kind.PARAMETER).stream().noneMatch(entry -> entry.id().equals(id))) {
      return Verdict.ofUnchecked(claim + ": no parameter has this id; load its plugin");
    }
    Parameter parameter = wiring.named(Parameter.class, id);
    try {
      MatrixGraph table = matrix.get();
      if (table.hasMissingPairs()
          || (Graphs.isDirected(table, context) && !parameter.traits().directed())) {
        return Verdict.ofUnchecked(claim + ": it is not measured on such a table");
      }
      return parameter.confirms(Lift.of(table, tolerance, context).graph(), value, context)
          ? Verdict.ofChecked(claim)
          : Verdict.ofFault(claim + " is false, or its witness is");
    } catch (OutOfTimeException | LimitException e) {
      return Verdict.ofUnchecked(claim + ": " + e.getMessage());
    }
  }
}
