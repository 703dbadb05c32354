package org.nmtsp.core.plugin;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.InstanceReader;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.graph.WorkingGraph;
import org.nmtsp.core.io.Sources;

/** The guards of the extensions that read, make or measure an instance. */
final class InstanceGuards {
  private InstanceGuards() {}

  static final class Reading extends Guard implements InstanceReader {
    private final InstanceReader inner;

    Reading(Guard guard, InstanceReader inner) {
      super(guard);
      this.inner = inner;
    }

    @Override
    public boolean recognises(Source source) {
      return ask(() -> inner.recognises(source));
    }

    @Override
    public boolean isLastResort() {
      return ask(inner::isLastResort);
    }

    @Override
    public Instance read(Source source, Monitor monitor) {
      return ask(
          () -> {
            try {
              return inner.read(source, monitor);
            } catch (IOException e) {
              throw Sources.unreadable(source.name(), e);
            }
          });
    }
  }

  static final class Generating extends Guard implements InstanceGenerator {
    private final InstanceGenerator inner;

    Generating(Guard guard, InstanceGenerator inner) {
      super(guard);
      this.inner = inner;
    }

    @Override
    public Instance generate(int n, int k, long seed) {
      return generate(n, BigDecimal.valueOf(k), seed);
    }

    @Override
    public boolean isDirected() {
      return ask(inner::isDirected);
    }

    @Override
    public boolean needsMatrix() {
      return ask(inner::needsMatrix);
    }

    @Override
    public Instance generate(int n, BigDecimal k, long seed) {
      Instance made =
          call(
              () -> inner.generate(n, k, seed),
              one -> Faults.ofGraph(n, one.graph(), isDirected()));
      return ask(() -> made.withGraph(WorkingGraph.checked(made.graph())));
    }

    @Override
    public Optional<String> parameter() {
      return ask(inner::parameter);
    }

    @Override
    public String group(int n, int k, long seed) {
      return ask(() -> inner.group(n, k, seed));
    }
  }

  static final class Measuring extends Guard implements Parameter {
    private final Parameter inner;

    Measuring(Guard guard, Parameter inner) {
      super(guard);
      this.inner = inner;
    }

    @Override
    public Measurement measure(Graph graph, Context context) {
      Measurement measured =
          call(() -> inner.measure(graph, context), answer -> Faults.ofMeasurement(graph, answer));
      if (measured.value().isEmpty() && context.expired()) {
        ledger.late.add(entry);
      }
      return measured;
    }

    @Override
    public Traits traits() {
      return ask(inner::traits);
    }

    @Override
    public Optional<String> whyNever(int n, BigDecimal value) {
      return ask(() -> inner.whyNever(n, value));
    }

    @Override
    public boolean confirms(Graph graph, Measurement claimed, Context context) {
      return ask(() -> inner.confirms(graph, claimed, context));
    }
  }
}
