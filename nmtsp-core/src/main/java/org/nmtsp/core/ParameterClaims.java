package org.nmtsp.core;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.Map;
import java.util.Optional;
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
  private ParameterClaims() {}

  static Verdict check(
      Catalog catalog, Instance instance, Map<String, Measurement> claimed, Settings settings) {
    Supplier<MatrixGraph> matrix =
        Suppliers.memoize(() -> TableReduction.workingTable(instance, Monitor.SILENT));
    String lifted = " at the tolerance " + settings.tolerance().toPlainString();
    ImmutableList.Builder<String> checked = ImmutableList.builder();
    ImmutableList.Builder<String> unchecked = ImmutableList.builder();
    ImmutableList.Builder<String> faults = ImmutableList.builder();
    Context context = Context.create();
    Wiring wiring = new Wiring(catalog, settings);
    claimed.forEach(
        (id, value) -> {
          String claim =
              id + " = " + value.lower() + (settings.tolerance().signum() > 0 ? lifted : "");
          if (catalog.all(Kind.PARAMETER).stream().noneMatch(entry -> entry.id().equals(id))) {
            unchecked.add(claim + ": no parameter has this id; load its plugin");
            return;
          }
          Parameter parameter = wiring.named(Parameter.class, id);
          try {
            MatrixGraph table = matrix.get();
            if (table.hasMissingPairs()
                || (Graphs.isDirected(table, context) && !parameter.traits().directed())) {
              unchecked.add(claim + ": it is not measured on such a table");
            } else if (parameter.confirms(
                Lift.of(table, settings.tolerance(), context).graph(), value, context)) {
              checked.add(claim);
            } else {
              faults.add(claim + " is false, or its witness is");
            }
          } catch (OutOfTimeException | LimitException e) {
            unchecked.add(claim + ": " + e.getMessage());
          }
        });
    return new Verdict(
        Optional.empty(), Optional.empty(), checked.build(), unchecked.build(), faults.build());
  }
}
