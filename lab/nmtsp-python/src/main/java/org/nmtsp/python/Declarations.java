package org.nmtsp.python;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Instance;
import org.nmtsp.api.Kind;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.Monitor;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Ratio;
import org.nmtsp.api.Tour;
import org.nmtsp.api.Traits;
import org.nmtsp.api.spi.Approximation;
import org.nmtsp.api.spi.Definition;
import org.nmtsp.api.spi.DirectedTspOracle;
import org.nmtsp.api.spi.Extension;
import org.nmtsp.api.spi.InstanceGenerator;
import org.nmtsp.api.spi.MatchingOracle;
import org.nmtsp.api.spi.MetricTspOracle;
import org.nmtsp.api.spi.Parameter;
import org.nmtsp.api.spi.PathCoverOracle;
import org.nmtsp.api.spi.TourImprover;
import org.nmtsp.core.graph.WeightTable;
import org.nmtsp.core.plugin.WiredFactory;
import org.nmtsp.core.plugin.Wiring;

/** Turns what a peer declares of its functions into extensions. */
public final class Declarations {
  private static final ImmutableMap<String, Class<?>> TYPES =
      ImmutableMap.of("bool", boolean.class, "int", long.class, "float", double.class);

  private static final ImmutableMap<Kind, Maker> KINDS =
      ImmutableMap.<Kind, Maker>builder()
          .put(Kind.ALGORITHM, RemoteAlgorithm::new)
          .put(Kind.METRIC_ORACLE, alone(Metric::new))
          .put(Kind.DIRECTED_ORACLE, alone(Directed::new))
          .put(Kind.MATCHER, alone(Matching::new))
          .put(Kind.EXACT_ORACLE, (function, declared, wiring) -> new RemoteExactOracle(function))
          .put(Kind.PATH_COVER, alone(Covering::new))
          .put(Kind.IMPROVER, alone(Improving::new))
          .put(Kind.PARAMETER, alone(Measuring::new))
          .put(Kind.GENERATOR, alone(Generating::new))
          .buildOrThrow();

  private interface Maker {
    Extension make(RemoteFunction function, JsonNode declared, Wiring wiring);
  }

  private Declarations() {}

  private static Maker alone(BiFunction<RemoteFunction, JsonNode, Extension> constructor) {
    return (function, declared, wiring) -> constructor.apply(function, declared);
  }

  /** A call names its function by its place in this list. */
  public static List<Definition> of(JsonNode list, Supplier<Peer> peer) {
    return IntStream.range(0, list.size())
        .mapToObj(index -> of(list.path(index), index, peer))
        .toList();
  }

  private static Definition of(JsonNode declared, int index, Supplier<Peer> peer) {
    String id = declared.path("id").asText();
    Map.Entry<Kind, Maker> kind =
        KINDS.entrySet().stream()
            .filter(each -> each.getKey().toString().equals(declared.path("kind").asText()))
            .findFirst()
            .orElseThrow(
                () -> new PluginException("'" + id + "' needs a kind among " + KINDS.keySet()));
    String subject = kind.getKey() + " '" + id + "'";
    if (declared.hasNonNull("ratio")
        && declared.get("ratio").decimalValue().compareTo(BigDecimal.ONE) < 0) {
      throw new PluginException(
          subject + " needs a ratio of at least 1, not " + declared.get("ratio"));
    }
    WiredFactory factory =
        new WiredFactory() {
          @Override
          protected Extension make(Map<String, String> options, Wiring wiring) {
            RemoteFunction function = new RemoteFunction(subject, index, peer, options);
            return kind.getValue().make(function, declared, wiring);
          }
        };
    return new Definition(
        kind.getKey().spi(),
        id,
        declared.path("description").asText(),
        factory,
        declared.path("options").properties().stream()
            .map(
                option ->
                    new Definition.Setting(
                        option.getKey(),
                        TYPES.getOrDefault(option.getValue().path("type").asText(), String.class),
                        option.getValue().path("default").asText(),
                        ""))
            .collect(toImmutableList()),
        "");
  }

  private interface Rated extends Approximation {
    JsonNode declared();

    @Override
    default Optional<Ratio> ratio() {
      return Optional.of(declared().path("ratio"))
          .filter(JsonNode::isNumber)
          .map(ratio -> new Ratio(ratio.decimalValue()));
    }
  }

  private record Metric(RemoteFunction function, JsonNode declared)
      implements Rated, MetricTspOracle {
    @Override
    public Tour tour(Graph graph, Context context) {
      return function.tour(RemoteFunction.arguments(graph), context);
    }
  }

  private record Directed(RemoteFunction function, JsonNode declared)
      implements Rated, DirectedTspOracle {
    @Override
    public Tour tour(Graph graph, Context context) {
      return function.tour(RemoteFunction.arguments(graph), context);
    }
  }

  private record Matching(RemoteFunction function, JsonNode declared)
      implements Rated, MatchingOracle {
    @Override
    public int[] match(Graph graph, Context context) {
      return function.vertices(function.ask(RemoteFunction.arguments(graph), context));
    }
  }

  private record Covering(RemoteFunction function, JsonNode declared)
      implements Rated, PathCoverOracle {
    @Override
    public int[][] cover(Graph graph, int[] sources, int[] targets, Context context) {
      ObjectNode arguments =
          RemoteFunction.arguments(graph).putPOJO("sources", sources).putPOJO("targets", targets);
      return function.lists(function.ask(arguments, context));
    }
  }

  private record Improving(RemoteFunction function, JsonNode declared) implements TourImprover {
    @Override
    public Tour improve(Graph graph, Tour start, Effort effort, Context context) {
      return function.tour(
          RemoteFunction.arguments(graph).putPOJO("tour", start.toArray()), context);
    }
  }

  private record Measuring(RemoteFunction function, JsonNode declared) implements Parameter {
    @Override
    public Measurement measure(Graph graph, Context context) {
      return function
          .measurement(function.ask(RemoteFunction.arguments(graph), context))
          .orElseGet(
              () -> new Measurement(traits().onAMetric(), Optional.empty(), Optional.empty()));
    }

    @Override
    public Traits traits() {
      return new Traits(
          declared.path("count").asBoolean(true),
          RemoteFunction.plain(declared.path("onAMetric").decimalValue()),
          declared.path("directed").asBoolean(),
          false,
          false);
    }
  }

  private record Generating(RemoteFunction function, JsonNode declared)
      implements InstanceGenerator {
    @Override
    public Instance generate(int n, int k, long seed) {
      return generate(n, BigDecimal.valueOf(k), seed);
    }

    @Override
    public Instance generate(int n, BigDecimal k, long seed) {
      JsonNode rows =
          function.ask(
              JsonNodeFactory.instance.objectNode().put("n", n).put("k", RemoteFunction.plain(k)),
              seed,
              Budget.unlimited());
      WeightTable table = new WeightTable(function.subject(), rows.size());
      for (int u = 0; u < rows.size(); u++) {
        if (rows.get(u).size() != rows.size()
            || !Streams.stream(rows.get(u)).allMatch(JsonNode::isNumber)) {
          throw new PluginException(function.subject() + " returned no square of numbers");
        }
        for (int v = 0; v < rows.size(); v++) {
          table.set(u, v, rows.get(u).get(v).decimalValue());
        }
      }
      return Instance.of(
          declared.path("id").asText() + "-" + n + "-" + k, table.build(Monitor.SILENT));
    }

    @Override
    public boolean isDirected() {
      return declared.path("directed").asBoolean();
    }

    @Override
    public Optional<String> parameter() {
      return Optional.ofNullable(declared.path("parameter").textValue());
    }
  }
}
