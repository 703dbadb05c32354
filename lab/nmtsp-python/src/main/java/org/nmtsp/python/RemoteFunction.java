package org.nmtsp.python;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.Streams;
import com.google.common.io.BaseEncoding;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmtsp.api.Budget;
import org.nmtsp.api.Context;
import org.nmtsp.api.Graph;
import org.nmtsp.api.Measurement;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.Tour;
import org.nmtsp.core.graph.MatrixGraph;
import org.nmtsp.core.io.tsplib.TourFile;

/** One function of a peer, with the options of a run. */
record RemoteFunction(String subject, int index, Supplier<Peer> peer, Map<String, String> options) {
  JsonNode ask(ObjectNode arguments, long seed, Budget budget) {
    options.forEach(arguments.putObject("options")::put);
    arguments
        .put("extension", index)
        .put("seed", seed)
        .put(
            "seconds",
            Double.isFinite(budget.secondsLeft()) ? Double.valueOf(budget.secondsLeft()) : null);
    return peer.get().ask(subject, arguments, budget);
  }

  JsonNode ask(ObjectNode arguments, Context context) {
    return ask(arguments, context.seed(), context.budget());
  }

  /** The whole weights, each row as little-endian 64-bit numbers. */
  static ObjectNode arguments(Graph graph) {
    ObjectNode arguments = JsonNodeFactory.instance.objectNode().put("scale", graph.scale());
    ArrayNode rows = arguments.putArray("weights");
    for (int u = 0; u < graph.size(); u++) {
      ByteBuffer row =
          ByteBuffer.allocate(Long.BYTES * graph.size()).order(ByteOrder.LITTLE_ENDIAN);
      for (int v = 0; v < graph.size(); v++) {
        row.putLong(u == v ? 0 : graph.weight(u, v));
      }
      rows.add(row.array());
    }
    return arguments;
  }

  /** The graph of such rows, which the function has made for an oracle. */
  MatrixGraph graph(JsonNode rows, int scale) {
    int n = rows.size();
    LongBuffer[] cells = Streams.stream(rows).map(row -> row(row, n)).toArray(LongBuffer[]::new);
    // As much as a lifted instance may weigh.
    long most = 4 * MatrixGraph.weightLimit(n);
    return MatrixGraph.tabulate(
        n,
        scale,
        (u, v) -> {
          long weight = cells[u].get(v);
          if (weight < 0 || weight > most) {
            throw new PluginException(
                subject
                    + " gave an oracle the weight "
                    + weight
                    + ", and not one from 0 to "
                    + most);
          }
          return weight;
        });
  }

  private LongBuffer row(JsonNode text, int n) {
    byte[] bytes =
        BaseEncoding.base64().canDecode(text.asText())
            ? BaseEncoding.base64().decode(text.asText())
            : new byte[0];
    if (bytes.length != Long.BYTES * n) {
      throw new PluginException(subject + " gave an oracle no square of 64-bit numbers in Base64");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  }

  int[] vertices(JsonNode list) {
    if (!list.isArray() || !Streams.stream(list).allMatch(JsonNode::isInt)) {
      throw new PluginException(subject + " returned no list of vertices");
    }
    return Streams.stream(list).mapToInt(JsonNode::intValue).toArray();
  }

  int[][] lists(JsonNode lists) {
    return Streams.stream(lists).map(this::vertices).toArray(int[][]::new);
  }

  /** As JSON should show it: 20, and neither 20.0 nor 2E+1. */
  static BigDecimal plain(BigDecimal value) {
    return new BigDecimal(value.stripTrailingZeros().toPlainString());
  }

  /** A parameter's value, unless that is infinite. */
  Optional<Measurement> measurement(JsonNode found) {
    if (found.path("infinite").asBoolean()) {
      return Optional.empty();
    }
    if (!found.path("value").isNumber()) {
      throw new PluginException(subject + " returned no number");
    }
    Measurement value = Measurement.exactly(plain(found.get("value").decimalValue()));
    return Optional.of(
        found.hasNonNull("violatingSet")
            ? value.withViolatingSet(vertices(found.get("violatingSet")))
            : value);
  }

  Tour tour(ObjectNode arguments, Context context) {
    return tour(ask(arguments, context), arguments.path("weights").size());
  }

  Tour tour(JsonNode list, int n) {
    int[] order = vertices(list);
    TourFile.fault(order, n)
        .ifPresent(
            fault -> {
              throw new PluginException(
                  subject
                      + " returned a non-tour: "
                      + Ascii.truncate(Arrays.toString(order), 60, "...")
                      + " does not hold each of 0 to "
                      + (n - 1)
                      + " once");
            });
    return Tour.of(order);
  }
}
