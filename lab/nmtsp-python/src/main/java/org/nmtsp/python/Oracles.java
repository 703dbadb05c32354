package org.nmtsp.python;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmtsp.api.Construction;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.InputException;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.OutOfTimeException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.spi.Approximation;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.ExactTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.core.graph.Graphs;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.plugin.Wiring;

/** The oracles that the user has chosen for a remote algorithm, and their replies to it. */
final class Oracles {

  private static final ImmutableList<Kind> KINDS =
      Arrays.stream(Kind.values())
          .filter(kind -> kind.isOracle() && kind != Kind.CUSTOM)
          .collect(ImmutableList.toImmutableList());

  private final RemoteFunction asker;
  private final Wiring wiring;
  private final Map<Kind, Extension> chosen = new EnumMap<>(Kind.class);

  /** Asks for them all at once, which makes them axes of an ablation. */
  Oracles(RemoteFunction asker, JsonNode uses, Wiring wiring) {
    this.asker = asker;
    this.wiring = wiring;
    for (JsonNode name : uses) {
      Kind kind = kind(name, KINDS);
      chosen.put(kind, wiring.chosen(kind.spi()));
    }
  }

  private Kind kind(JsonNode name, Collection<Kind> valid) {
    return valid.stream()
        .filter(kind -> kind.toString().equals(name.asText()))
        .findFirst()
        .orElseThrow(
            () -> new PluginException(asker.subject() + " may ask " + valid + ", and not " + name));
  }

  /** What each declares for graphs of up to n vertices. A string keeps every digit. */
  ObjectNode ratios(int n) {
    ObjectNode ratios = JsonNodeFactory.instance.objectNode();
    chosen.forEach((kind, oracle) -> ratios.put(kind.toString(), text(declared(oracle, n))));
    return ratios;
  }

  private static Optional<Ratio> declared(Extension oracle, int n) {
    if (oracle instanceof DirectedTspOracle directed) {
      return directed.ratioUpTo(n);
    }
    if (oracle instanceof Approximation approximation) {
      return approximation.ratio();
    }
    return oracle instanceof ExactTspOracle ? Optional.of(Ratio.EXACT) : Optional.empty();
  }

  private static @Nullable String text(Optional<Ratio> ratio) {
    return ratio.map(Ratio::toString).orElse(null);
  }

  /** The questions of one run of the algorithm. */
  final class Consultation {
    private final Graph instance;
    private final Context context;
    private final Set<Kind> misapplied = EnumSet.noneOf(Kind.class);
    private UnaryOperator<Construction> description = UnaryOperator.identity();

    Consultation(Graph instance, Context context) {
      this.instance = instance;
      this.context = context;
    }

    /** An oracle's answer, and the ratio that this very answer has. */
    ObjectNode reply(JsonNode question) {
      Kind kind = kind(question.path("oracle"), chosen.keySet());
      Extension oracle = requireNonNull(chosen.get(kind));
      MatrixGraph graph = asker.graph(question.path("weights"), instance.scale());
      int[][] ends = asker.lists(question.path("ends"));
      Context own = context.forgetful();
      fault(oracle, graph, ends, own)
          .ifPresent(
              fault -> {
                throw new PluginException(asker.subject() + " gave " + name(kind) + " " + fault);
              });
      Object value = answer(kind, oracle, graph, ends, own);
      Optional<Ratio> ratio =
          oracle instanceof DirectedTspOracle directed
              ? directed.ratio(graph, own)
              : declared(oracle, graph.size());
      return JsonNodeFactory.instance
          .objectNode()
          .put("ratio", text(context.ifInTime(ratio.filter(any -> applies(kind, graph, own)))))
          .putPOJO("value", value);
    }

    private Object answer(
        Kind kind, Extension oracle, MatrixGraph graph, int[][] ends, Context own) {
      return switch (kind) {
        case METRIC_ORACLE -> ((MetricTspOracle) oracle).tour(graph, own).toArray();
        case DIRECTED_ORACLE -> ((DirectedTspOracle) oracle).tour(graph, own).toArray();
        case EXACT_ORACLE -> ((ExactTspOracle) oracle).tour(graph, own).toArray();
        case MATCHER -> ((MatchingOracle) oracle).match(graph, own);
        case PATH_COVER -> ((PathCoverOracle) oracle).cover(graph, ends[0], ends[1], own);
        default -> badVertices((Parameter) oracle, graph, own);
      };
    }

    private boolean applies(Kind kind, MatrixGraph graph, Context own) {
      try {
        boolean applies = !kind.needsMetric() || graph.isMetric(own);
        if (!applies && misapplied.add(kind)) {
          context
              .monitor()
              .note(asker.subject() + " gave " + name(kind) + " no metric, so that has no ratio");
        }
        return applies;
      } catch (OutOfTimeException e) {
        return false;
      }
    }

    /** Out of time a parameter may give a larger set, which is still a violating one. */
    private int[] badVertices(Parameter parameter, MatrixGraph graph, Context own) {
      String name = name(Kind.PARAMETER);
      Measurement measured = own.timed("parameter", () -> parameter.measure(graph, own.share(0.3)));
      int[] bad =
          measured
              .violatingSet()
              .orElseThrow(() -> new InputException(name + " has no violating set; use p or q"))
              .stream()
              .sorted()
              .toArray();
      int[] good =
          IntStream.range(0, graph.size()).filter(v -> Arrays.binarySearch(bad, v) < 0).toArray();
      if (good.length >= 3 && !graph.induced(good).isMetric(own)) {
        throw new PluginException(name + " returned a set that is no violating set");
      }
      if (isTheInstance(graph)) {
        String id = wiring.chosenEntry(Kind.PARAMETER).id();
        description =
            built ->
                measured
                    .value()
                    .map(value -> built.withFact(id, value))
                    .orElse(built)
                    .withBadVertices(ImmutableIntArray.copyOf(bad));
      }
      return bad;
    }

    private boolean isTheInstance(Graph graph) {
      int n = instance.size();
      return graph.size() == n
          && IntStream.range(0, n * n)
              .allMatch(i -> graph.weight(i / n, i % n) == instance.weight(i / n, i % n));
    }

    /** Adds the instance's bad vertices and its parameter, if the algorithm asked for them. */
    Construction describe(Construction built) {
      return description.apply(built);
    }
  }

  private String name(Kind kind) {
    return wiring.chosenEntry(kind).toString();
  }

  /** Which of an oracle's preconditions a question breaks, in words that follow "gave it". */
  private static Optional<String> fault(
      Extension oracle, Graph graph, int[][] ends, Context context) {
    boolean takesArcs =
        oracle instanceof DirectedTspOracle
            || (oracle instanceof Parameter parameter && parameter.traits().directed());
    if (!takesArcs && Graphs.isDirected(graph, context)) {
      return Optional.of("a matrix that is not symmetric");
    }
    if (oracle instanceof MatchingOracle ? graph.size() % 2 == 1 : graph.size() == 0) {
      return Optional.of("a matrix of " + graph.size() + " vertices, which has no answer");
    }
    if (oracle instanceof PathCoverOracle) {
      return arePairs(ends, graph.size())
          ? Optional.empty()
          : Optional.of("no sources and as many targets that are all distinct vertices");
    }
    return ends.length == 0 ? Optional.empty() : Optional.of("more than a matrix");
  }

  private static boolean arePairs(int[][] ends, int n) {
    return ends.length == 2
        && ends[0].length > 0
        && ends[0].length == ends[1].length
        && Arrays.stream(Ints.concat(ends)).filter(v -> v >= 0 && v < n).distinct().count()
            == 2L * ends[0].length;
  }
}
